package org.coinledger.aws;

import java.util.List;
import org.coinledger.settings.Environment;
import org.coinledger.store.Index;

/** The DynamoDB table, as the stack deploys it and as aws-local creates it. */
public final class TableSpec {
  public static final String VARIABLE = "COIN_TABLE";

  public static final String KEY = "k";
  public static final String TTL = "ttl";
  static final String VERSION = "v";
  static final String BODY = "b";

  /** How many DynamoDB partitions stand behind a global one, by default and at least. */
  public static final int SHARDS = 8;

  /**
   * A global secondary index. It projects keys only, so it costs no write unless they change.
   * Attribute names are short because they count towards an item's size.
   */
  public record IndexSpec(Index index, String name, String partitionKey, String sortKey) {}

  public static final List<IndexSpec> INDEXES =
      List.of(
          new IndexSpec(Index.OWNER, "owner", "ap", "as"),
          new IndexSpec(Index.OTHER, "other", "bp", "bs"),
          new IndexSpec(Index.GLOBAL, "global", "gp", "gs"));

  private TableSpec() {}

  /** The setting behind {@link IndexShards}. */
  public static int shards(Environment environment) {
    return environment.integer("COIN_INDEX_SHARDS", SHARDS, SHARDS, 256);
  }

  static IndexSpec of(Index index) {
    return INDEXES.stream().filter(spec -> spec.index() == index).findFirst().orElseThrow();
  }
}
