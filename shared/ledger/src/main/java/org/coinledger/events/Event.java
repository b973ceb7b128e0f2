package org.coinledger.events;

import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.money.Amount;
import org.coinledger.operations.Note;
import org.coinledger.problems.Problem;
import org.coinledger.secrets.Digests;
import org.coinledger.secrets.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened, as one account is told of it.
 *
 * @param id follows from what happened, so it is the same wherever and whenever it is worked out
 */
public record Event(
    String id,
    EventType type,
    AccountId account,
    long atMs,
    Subject subject,
    Payment payment,
    @Nullable Problem problem,
    @Nullable Note noted) {
  public Event(
      String id,
      EventType type,
      AccountId account,
      long atMs,
      Subject subject,
      Payment payment,
      @Nullable Problem problem) {
    this(id, type, account, atMs, subject, payment, problem, null);
  }

  /** The ids of what the event is about. */
  public record Subject(
      @Nullable String txId,
      @Nullable String billId,
      @Nullable String scheduleId,
      @Nullable String webhookId) {
    public static Subject webhook(String id) {
      return new Subject(null, null, null, id);
    }
  }

  /** As much as is known of the money that moved, or was to move. */
  public record Payment(@Nullable AccountId from, @Nullable AccountId to, @Nullable Amount amount) {
    public static final Payment NONE = new Payment(null, null, null);
  }

  /** The instant is part of the id, because a refused operation's txId can be used again. */
  public static Event of(
      EventType type,
      AccountId account,
      long atMs,
      Subject subject,
      Payment payment,
      @Nullable Problem problem) {
    String facts =
        String.join(
            "\n",
            type.label(),
            account.value(),
            Long.toString(atMs),
            subject.txId(),
            subject.billId(),
            subject.webhookId());
    String id = "evt_" + Digests.shorten(Digests.sha256(facts));
    return new Event(id, type, account, atMs, subject, payment, problem);
  }

  /** An event that its account asked for, and may ask for any number of times. */
  public static Event requested(
      EventType type, AccountId account, long atMs, @Nullable String webhookId, Tokens tokens) {
    Subject subject = new Subject(null, null, null, webhookId);
    return new Event(
        "evt_" + Digests.shorten(tokens.bytes(16)),
        type,
        account,
        atMs,
        subject,
        Payment.NONE,
        null);
  }

  /** What an operator did to an account. The id of the log's entry makes it unique. */
  public static Event ofOperator(
      EventType type,
      AccountId account,
      long atMs,
      String actionId,
      @Nullable String txId,
      Payment payment) {
    return new Event(
        "evt_" + Digests.shorten(Digests.sha256(actionId)),
        type,
        account,
        atMs,
        new Subject(txId, null, null, null),
        payment,
        null);
  }

  public Note note() {
    return noted == null ? Note.NONE : noted;
  }

  public Event with(Note note) {
    return new Event(
        id, type, account, atMs, subject, payment, problem, note.equals(Note.NONE) ? null : note);
  }

  /**
   * Whether it tells of coins leaving the account, or of an operator's doing. No stranger can cause
   * these.
   */
  public boolean isAlert() {
    boolean leaves =
        (type == EventType.PAYMENT_SENT || type == EventType.HOLD_CREATED)
            && account.equals(payment.from());
    return leaves || note().byOperator();
  }

  /** See {@link Stored#formatVersion}. */
  public int formatVersion() {
    return noted == null ? 1 : 2;
  }

  /** A person who hears that a bill was paid need not also hear that its money came in. */
  public boolean isNewsToReaderOf(List<EventType> wanted) {
    boolean repeats =
        type == EventType.PAYMENT_RECEIVED
            && subject.billId() != null
            && wanted.contains(EventType.BILL_PAID);
    return wanted.contains(type) && !repeats;
  }
}
