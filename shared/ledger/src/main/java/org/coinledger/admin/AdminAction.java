package org.coinledger.admin;

import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.money.Amount;
import org.coinledger.store.Database;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Kind;
import org.coinledger.store.Page;
import org.coinledger.store.Partition;
import org.coinledger.store.Ref;
import org.coinledger.store.Slice;
import org.coinledger.store.Stored;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/**
 * One change that an operator made. It is kept for a year.
 *
 * @param operator null in format 1, which knew only one
 */
public record AdminAction(
    String id,
    long atMs,
    String action,
    String address,
    @Nullable String txId,
    @Nullable String operator,
    @Nullable String reason,
    @Nullable Effect effect)
    implements Stored {

  public static final Kind<AdminAction> KIND = new Kind<>("action", AdminAction.class);

  private static final Partition BY_TIME = Index.GLOBAL.partition("actions");

  /**
   * Whom a change concerned, and how much.
   *
   * @param counterparty who got the coins that left the account
   * @param detail what else a reader needs, in a few words
   */
  public record Effect(
      @Nullable AccountId account,
      @Nullable AccountId counterparty,
      @Nullable Amount amount,
      @Nullable String detail) {
    public static Effect on(AccountId account) {
      return new Effect(account, null, null, null);
    }

    public static Effect described(String detail) {
      return new Effect(null, null, null, detail);
    }
  }

  public AdminAction(String id, long atMs, String action, String address, @Nullable String txId) {
    this(id, atMs, action, address, txId, null, null, null);
  }

  /** Newest first. */
  public static List<AdminAction> list(Database database, Page page) {
    return slice(database, page).items();
  }

  static Slice<AdminAction> slice(Database database, Page page) {
    return page.slice(database, KIND, BY_TIME.descending(page.end()));
  }

  @Override
  public Ref<AdminAction> ref() {
    return KIND.ref(id);
  }

  @Override
  public List<IndexKey> indexKeys() {
    return List.of(BY_TIME.at(atMs, id));
  }

  @Override
  public long discardAtMs() {
    return atMs + Millis.YEAR;
  }
}
