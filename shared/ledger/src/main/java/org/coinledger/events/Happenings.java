package org.coinledger.events;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Movement;
import org.coinledger.bills.Bill;
import org.coinledger.bills.PayBill;
import org.coinledger.holds.Hold;
import org.coinledger.holds.PlaceHold;
import org.coinledger.holds.ReleaseHold;
import org.coinledger.money.Amount;
import org.coinledger.operations.Command;
import org.coinledger.operations.LedgerRow;
import org.coinledger.operations.Note;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Order;
import org.coinledger.operations.State;
import org.coinledger.operations.Status;
import org.coinledger.refunds.Refund;
import org.coinledger.transfers.Batch;
import org.coinledger.transfers.Transfer;
import org.jspecify.annotations.Nullable;

/** Works out the events of an operation or a bill. */
public final class Happenings {
  private Happenings() {}

  /** For every account concerned, subscribed or not. */
  public static List<Event> of(Operation operation) {
    return operation
        .row()
        .map(row -> held(operation, row).orElseGet(() -> moved(operation, row)))
        .orElseGet(() -> failed(operation).stream().toList())
        .stream()
        .map(event -> event.with(noteFor(operation, event.account())))
        .toList();
  }

  /** An operation's note, as one of its parties may see it. */
  public static Note noteFor(Operation operation, AccountId reader) {
    Command command = operation.order().command();
    Note note =
        command instanceof PlaceHold
            ? command.note().ofHold(operation.id().value())
            : command.note();
    return note.reference() != null && reader.equals(operation.owner())
        ? note.withReference(null)
        : note;
  }

  /**
   * Whether an event needs a {@link Notice}: its account did not order it, and finds no row or
   * refusal for it in its inbox.
   */
  static boolean needsNotice(Operation operation, Event event) {
    AccountId owner = operation.owner();
    return operation
        .row()
        .map(row -> !event.account().equals(owner) && !row.touches(event.account(), owner))
        .orElse(event.type() != EventType.PAYMENT_REFUSED);
  }

  static Event billCreated(Bill bill, AccountId account, long nowMs) {
    return Event.of(
            EventType.BILL_CREATED,
            account,
            nowMs,
            new Event.Subject(null, bill.id(), null, null),
            new Event.Payment(bill.from(), bill.to(), bill.amount()),
            null)
        .with(bill.noteFor(account));
  }

  /**
   * Empty unless the row places or releases a hold. A capture is told as the payment that it is.
   */
  private static Optional<List<Event>> held(Operation operation, LedgerRow row) {
    Command command = operation.order().command();
    Movement movement = row.movement();
    if (command instanceof PlaceHold terms) {
      return Optional.of(toBoth(EventType.HOLD_CREATED, row, movement.sender(), terms));
    }
    if (command instanceof ReleaseHold release) {
      return Optional.of(
          release.stage() == Hold.Stage.CAPTURED
              ? List.of()
              : toBoth(
                  EventType.HOLD_RELEASED,
                  row,
                  movement.recipient(),
                  requireNonNull(release.terms())));
    }
    return Optional.empty();
  }

  private static List<Event> toBoth(
      EventType type, LedgerRow row, AccountId payer, PlaceHold terms) {
    Event.Subject subject = new Event.Subject(row.id(), null, null, null);
    Event.Payment payment = new Event.Payment(payer, terms.to(), terms.amount());
    return Stream.of(payer, terms.to())
        .map(account -> Event.of(type, account, row.movement().atMs(), subject, payment, null))
        .toList();
  }

  private static List<Event> moved(Operation operation, LedgerRow row) {
    Movement movement = row.movement();
    Event.Payment payment =
        new Event.Payment(movement.sender(), movement.recipient(), movement.amount());
    // A schedule is its owner's business alone.
    Event.Subject payees = new Event.Subject(row.id(), billId(operation), null, null);
    List<Event> events = new ArrayList<>();
    if (movement.from() != null) {
      events.add(
          Event.of(
              EventType.PAYMENT_SENT,
              movement.sender(),
              movement.atMs(),
              owners(operation, row.id()),
              payment,
              null));
    }
    if (movement.leavesBalances()) {
      return events;
    }
    events.add(
        Event.of(
            EventType.PAYMENT_RECEIVED,
            movement.recipient(),
            movement.atMs(),
            payees,
            payment,
            null));
    if (payees.billId() != null) {
      events.add(
          Event.of(
              EventType.BILL_PAID, movement.recipient(), movement.atMs(), payees, payment, null));
    }
    return events;
  }

  private static Optional<Event> failed(Operation operation) {
    Command command = operation.order().command();
    Optional<EventType> type = failure(operation);
    if (type.isEmpty()) {
      return Optional.empty();
    }
    Amount amount = command.amountAsked().orElse(null);
    return Optional.of(
        Event.of(
            type.get(),
            operation.owner(),
            operation.status().atMs(),
            owners(operation, operation.id().value()),
            new Event.Payment(operation.owner(), command.payee().orElse(null), amount),
            operation.problem().orElseThrow()));
  }

  private static Optional<EventType> failure(Operation operation) {
    Order order = operation.order();
    Command command = order.command();
    boolean pays =
        command instanceof Transfer
            || command instanceof PayBill
            || command instanceof Batch
            || command instanceof Refund
            || command instanceof PlaceHold;
    if (operation.status() instanceof Status.Cancelled cancelled) {
      if (order.schedule() != null) {
        return Optional.of(EventType.SCHEDULE_FAILED)
            .filter(type -> cancelled.reason() == Status.Cancelled.Reason.OPERATOR);
      }
      return Optional.of(EventType.PAYMENT_CANCELLED)
          .filter(
              type ->
                  pays
                      && order.parent() == null
                      && cancelled.reason() == Status.Cancelled.Reason.EXPIRED);
    }
    return Optional.of(
            order.schedule() != null ? EventType.SCHEDULE_FAILED : EventType.PAYMENT_REFUSED)
        .filter(type -> pays && operation.state() == State.REFUSED);
  }

  private static Event.Subject owners(Operation operation, String txId) {
    return new Event.Subject(txId, billId(operation), operation.order().schedule(), null);
  }

  public static @Nullable String billId(Operation operation) {
    return operation.order().command() instanceof PayBill payment ? payment.billId() : null;
  }
}
