package org.coinledger.accounts;

import java.util.stream.IntStream;
import org.coinledger.store.Database;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;

/** One stripe of the bank's totals. No plain transfer between known accounts writes any. */
public record Tally(int stripe, Totals totals) implements Stored {
  public static final Kind<Tally> KIND = new Kind<>("tally", Tally.class);

  private static final int STRIPES = 32;

  /** Changes the totals, in the stripe of the account that the change is about. */
  public static void add(Transaction tx, AccountId about, Totals change) {
    int stripe = stripeOf(about);
    Totals before = tx.find(KIND.ref(stripe)).map(Tally::totals).orElse(Totals.ZERO);
    tx.put(new Tally(stripe, before.plus(change)));
  }

  public static Ref<Tally> refFor(AccountId about) {
    return KIND.ref(stripeOf(about));
  }

  public static Totals sum(Database database) {
    return database.findAll(IntStream.range(0, STRIPES).mapToObj(KIND::ref).toList()).stream()
        .map(Tally::totals)
        .reduce(Totals.ZERO, Totals::plus);
  }

  private static int stripeOf(AccountId about) {
    return Math.floorMod(about.value().hashCode(), STRIPES);
  }

  @Override
  public Ref<Tally> ref() {
    return KIND.ref(stripe);
  }

  @Override
  public int formatVersion() {
    return totals.burnedSats().signum() == 0 ? 1 : 2;
  }
}
