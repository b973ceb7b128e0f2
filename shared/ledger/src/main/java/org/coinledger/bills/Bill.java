package org.coinledger.bills;

import java.util.List;
import java.util.Objects;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Tally;
import org.coinledger.accounts.Totals;
import org.coinledger.money.Amount;
import org.coinledger.operations.Caller;
import org.coinledger.operations.Note;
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
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/**
 * A request to pay {@code to}.
 *
 * @param from who is expected to pay, which is only a label
 * @param paidBy the operation that paid it. A paid bill is kept for good, to lead to that row.
 * @param filed null for a bill of format 1; see {@link #filing}
 */
public record Bill(
    String id,
    @Nullable AccountId from,
    AccountId to,
    Amount amount,
    BillTime time,
    Stage stage,
    @Nullable TxId paidBy,
    Checkout checkout,
    @Nullable BillMetadata filed)
    implements Stored {

  public static final Kind<Bill> KIND = new Kind<>("bill", Bill.class);

  /** Open bills, by expiry. */
  static final Partition BY_EXPIRY = Index.GLOBAL.partition("bills");

  /** For this long an expired bill says so. After that it is unknown. */
  private static final long EXPIRED_RETENTION_MS = 90 * Millis.DAY;

  /** An open bill past its expiry is expired too; the timer only marks it so. */
  public enum Stage {
    OPEN,
    PAID,
    CANCELLED,
    EXPIRED
  }

  public Bill {
    checkout = Objects.requireNonNullElse(checkout, Checkout.NONE); // Format 1 has none.
  }

  public Bill(
      String id,
      @Nullable AccountId from,
      AccountId to,
      Amount amount,
      BillTime time,
      Stage stage,
      @Nullable TxId paidBy) {
    this(id, from, to, amount, time, stage, paidBy, Checkout.NONE, null);
  }

  public static Bill open(
      String id, @Nullable AccountId from, AccountId to, Amount amount, BillTime time) {
    return new Bill(id, from, to, amount, time, Stage.OPEN, null);
  }

  static Partition owedBy(AccountId account) {
    return Index.OTHER.partition("bills/" + account);
  }

  static Partition owedTo(AccountId account) {
    return Index.OWNER.partition("bills/" + account);
  }

  /** This bill, as an account makes it now. */
  public Bill madeBy(Caller maker, Checkout details, long nowMs) {
    return new Bill(
        id,
        from,
        to,
        amount,
        time,
        stage,
        paidBy,
        details,
        new BillMetadata(maker.account(), maker.cardUse(), nowMs, false, 0));
  }

  public BillMetadata filing() {
    return filed == null ? new BillMetadata(null, null, time.dateMs(), false, 0) : filed;
  }

  /** The reference is for the payee alone. */
  public Note noteFor(AccountId reader) {
    return reader.equals(to) ? checkout.note() : Note.of(checkout.memo());
  }

  public Stage stageAt(long nowMs) {
    return stage == Stage.OPEN && !payableAt(nowMs) ? Stage.EXPIRED : stage;
  }

  /**
   * Whether a second request under one key asks for this bill. A duration ends later each time, so
   * the expiry does not count.
   */
  boolean asksTheSameAs(Bill other) {
    return Objects.equals(from, other.from)
        && to.equals(other.to)
        && amount.equals(other.amount)
        && checkout.equals(other.checkout)
        && Objects.equals(filing().maker(), other.filing().maker());
  }

  Bill dismissed() {
    return new Bill(id, from, to, amount, time, stage, paidBy, checkout, filing().asDismissed());
  }

  public boolean payableAt(long nowMs) {
    return stage == Stage.OPEN && nowMs < time.expiresAtMs();
  }

  Bill requirePayableAt(long nowMs) {
    if (stage == Stage.PAID || stage == Stage.CANCELLED) {
      throw notFound();
    }
    if (!payableAt(nowMs)) {
      throw Code.BILL_EXPIRED.because("The bill has expired.");
    }
    return this;
  }

  public static Rejection notFound() {
    return Code.BILL_NOT_FOUND.because("There is no open bill with this id.");
  }

  void close(Transaction tx, Stage end, @Nullable TxId payment) {
    tx.put(
        new Bill(
            id, from, to, amount, time, end, payment, checkout, filing().closedAt(tx.nowMs())));
    Tally.add(tx, to, Totals.ofOpenBills(-1));
    AccountId maker = filing().maker();
    if (maker != null) {
      OpenBills.add(tx, maker, -1);
    }
  }

  @Override
  public int formatVersion() {
    return filed == null ? 1 : 2;
  }

  @Override
  public Ref<Bill> ref() {
    return KIND.ref(id);
  }

  @Override
  public long discardAtMs() {
    if (stage == Stage.OPEN || stage == Stage.PAID) {
      return FOREVER;
    }
    long closedAtMs = filing().closedAtMs();
    return (stage == Stage.CANCELLED && closedAtMs != 0 ? closedAtMs : time.expiresAtMs())
        + EXPIRED_RETENTION_MS;
  }

  @Override
  public List<IndexKey> indexKeys() {
    if (stage != Stage.OPEN) {
      return List.of();
    }
    IndexKey expiry = BY_EXPIRY.at(time.expiresAtMs(), id);
    long createdAtMs = filing().createdAtMs();
    IndexKey payee = owedTo(to).at(createdAtMs, id);
    return from == null || filing().dismissed()
        ? List.of(expiry, payee)
        : List.of(expiry, payee, owedBy(from).at(createdAtMs, id));
  }
}
