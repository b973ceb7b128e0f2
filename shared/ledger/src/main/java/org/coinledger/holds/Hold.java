package org.coinledger.holds;

import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.accounts.Movement;
import org.coinledger.cards.CardUse;
import org.coinledger.money.Amount;
import org.coinledger.operations.Settlement;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Kind;
import org.coinledger.store.Partition;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * Coins on hold. Whatever ends it writes this item, so it ends once.
 *
 * @param id that of the operation which placed it
 * @param checkAtMs when the timer next sees to its expiry
 * @param end null while it is open
 */
public record Hold(
    String id,
    AccountId payer,
    PlaceHold terms,
    @Nullable CardUse card,
    long createdAtMs,
    long checkAtMs,
    @Nullable End end)
    implements Stored {
  public static final Kind<Hold> KIND = new Kind<>("hold", Hold.class);

  static final Partition BY_CHECK = Index.GLOBAL.partition("holds");

  /** Where a hold stands. */
  public enum Stage {
    OPEN,
    CAPTURED,
    RELEASED,
    EXPIRED
  }

  /** How it ended, by which operation, and what the payee got. */
  public record End(Stage stage, TxId txId, Amount captured) {}

  /** An account's holds: in {@link Index#OWNER} those that it placed, in the other those for it. */
  static Partition of(Index index, AccountId account, boolean open) {
    return index.partition((open ? "holds/" : "past-holds/") + account);
  }

  static Rejection notFound() {
    return Code.HOLD_NOT_FOUND.because("You have no hold with this id.");
  }

  /** The hold, for its payee or for the bank. */
  static Hold endableBy(Transaction tx, String id, AccountId owner) {
    Hold hold = tx.find(KIND.ref(id)).orElseThrow(Hold::notFound);
    if (owner.equals(hold.payee()) || owner.equals(AccountId.SYSTEM)) {
      return hold;
    }
    throw owner.equals(hold.payer)
        ? Code.FORBIDDEN.because(
            "Only the payee can end a hold. It comes back by itself when it expires.")
        : notFound();
  }

  public AccountId payee() {
    return terms.to();
  }

  public long expiresAtMs() {
    return createdAtMs + terms.lifeMs();
  }

  /**
   * One that is past its time has expired, although its coins may be a tick away from the balance.
   */
  public Stage stageAt(long nowMs) {
    if (end != null) {
      return end.stage();
    }
    return nowMs < expiresAtMs() ? Stage.OPEN : Stage.EXPIRED;
  }

  /** Ends it, and puts all of its coins back in the payer's balance. */
  Movement close(Settlement settlement, Stage stage, Amount captured) {
    Transaction tx = settlement.tx();
    if (end != null || (stage != Stage.EXPIRED && stageAt(tx.nowMs()) != Stage.OPEN)) {
      throw Code.HOLD_CLOSED.because(
          "The hold has already been "
              + (stageAt(tx.nowMs()) == Stage.CAPTURED
                  ? "captured."
                  : "released, or has expired."));
    }
    tx.put(
        new Hold(
            id,
            payer,
            terms,
            card,
            createdAtMs,
            checkAtMs,
            new End(stage, settlement.operation().id(), captured)));
    return Book.release(tx, payer, terms.amount());
  }

  Hold checkedAgainAt(long atMs) {
    return new Hold(id, payer, terms, card, createdAtMs, atMs, end);
  }

  @Override
  public Ref<Hold> ref() {
    return KIND.ref(id);
  }

  @Override
  public List<IndexKey> indexKeys() {
    boolean open = end == null;
    IndexKey placed = of(Index.OWNER, payer, open).at(createdAtMs, id);
    IndexKey offered = of(Index.OTHER, payee(), open).at(createdAtMs, id);
    return open ? List.of(placed, offered, BY_CHECK.at(checkAtMs, id)) : List.of(placed, offered);
  }
}
