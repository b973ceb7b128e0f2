package org.coinledger.simulation.model;

import static org.coinledger.simulation.model.Guarantee.CANCELLATION;
import static org.coinledger.simulation.model.Guarantee.RULES;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which bills have been paid or cancelled. Each is one or the other, once. */
public final class BillRules {
  private static final String PAID = "paid";
  private static final String CANCELLED = "cancelled";

  private final Map<String, String> closed = new HashMap<>();

  /** When the timer marked a bill as expired, which stands even if its clock was ahead. */
  private final Map<String, Span> marked = new HashMap<>();

  BillRules() {}

  /** Judges the reply to a cancel: TOO_LATE, or else the bill's status. */
  public void withdrawn(Action.Settle bill, String reply, Span span) {
    String stage = closed.get(bill.billId());
    CANCELLATION.require(
        reply.equals("expired")
            ? stage == null && mayHaveExpired(bill, span)
            : reply.equals(PAID.equals(stage) ? "TOO_LATE" : stage),
        "%s is %s, but its cancel got %s",
        bill,
        stage,
        reply);
  }

  /** Null if the payee itself pays, which cancels the bill. */
  @Nullable Move pay(Intent intent, Action.Settle bill, Span span) {
    boolean own = bill.pay().to().equals(intent.payer());
    RULES.require(!exceedsScope(intent, bill), "%s cancelled its owner's bill", intent.card());
    RULES.require(span.mayBeBefore(bill.expiry()), "%s was paid after its expiry", bill);
    close(bill.billId(), own ? CANCELLED : PAID);
    return own ? null : new Move(intent.payer(), bill.pay().to(), bill.pay().sats());
  }

  void ended(Commit.BillEnded fact, Visit visit, Span span) {
    String id = fact.billId();
    if (!fact.cancelled()) {
      RULES.require(!closed.containsKey(id), "the closed bill %s expired", id);
      marked.put(id, span);
    } else if (new Change.Withdraw(id).equals(visit.change())) {
      close(id, CANCELLED);
    } else {
      RULES.require(CANCELLED.equals(closed.get(id)), "nobody cancelled the bill %s", id);
    }
  }

  boolean mayRefuse(Intent intent, Action.Settle bill, String code, Span span) {
    return switch (code) {
      case "BILL_NOT_FOUND" -> closed.containsKey(bill.billId());
      case "BILL_EXPIRED" -> mayHaveExpired(bill, span);
      case "CARD_SCOPE" -> exceedsScope(intent, bill);
      default -> false;
    };
  }

  private void close(String id, String stage) {
    String before = closed.put(id, stage);
    RULES.require(before == null, "the bill %s was %s, and then %s", id, before, stage);
  }

  private boolean mayHaveExpired(Action.Settle bill, Span span) {
    return span.mayBeAfter(bill.expiry())
        || marked.getOrDefault(bill.billId(), span).mayBeAfter(bill.expiry());
  }

  private static boolean exceedsScope(Intent intent, Action.Settle bill) {
    return intent.byLimitedCard() && bill.pay().to().equals(intent.payer());
  }
}
