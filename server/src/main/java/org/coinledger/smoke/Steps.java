package org.coinledger.smoke;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.coinledger.doctor.Finding;
import org.coinledger.http.Json;
import org.coinledger.senders.Lazy;
import org.coinledger.smoke.Sandbox.Account;

/** Each step builds on the one before. It says what it found, or throws a {@link Failure}. */
final class Steps {
  private static final long MINTED = 10;
  private static final String TRANSFER = "/api/transfer";

  private final Remote admin;
  private final Sandbox sandbox;
  private final BooleanSupplier stopped;
  private final Supplier<Account> payer;
  private final Supplier<Account> payee;

  Steps(Remote admin, Sandbox sandbox, BooleanSupplier stopped) {
    this.admin = admin;
    this.sandbox = sandbox;
    this.stopped = stopped;
    payer = new Lazy<>(() -> sandbox.open("payer"));
    payee = new Lazy<>(() -> sandbox.open("payee"));
  }

  String ready() {
    admin.as("").get("/ready").expect(200);
    boolean paused = admin.get("/api/admin/queue").expect(200).body().path("paused").asBoolean();
    Failure.unless(!paused, "the queue is paused");
    // An empty order is refused as such only by a bank that can burn, and lets this token do so.
    Answer burn = admin.post("/api/admin/burn", Json.object());
    Failure.unless(
        burn.status() == 400,
        "nothing is minted, since it could not be burned again (" + burn.summary() + ")");
    return "the store answers, and the queue runs";
  }

  String accounts() {
    return "opened " + payer.get().id() + " and " + payee.get().id();
  }

  String mint() {
    sandbox.mint(payer.get(), MINTED);
    return balancesAfterPaying(0);
  }

  String pay() {
    transfer(payment("pay", 1)).expect(200);
    return balancesAfterPaying(1);
  }

  String replay() {
    Failure.unless(transfer(payment("pay", 1)).expect(200).replay(), "it was not called a replay");
    transfer(payment("pay", 2)).expect(409, "TXID_CONFLICT");
    return balancesAfterPaying(1);
  }

  String refuse() {
    transfer(payment("refuse", MINTED)).expect(400, "INSUFFICIENT_FUNDS");
    return balancesAfterPaying(1);
  }

  String poll() {
    Answer accepted = payer.get().session().postWithoutWaiting(TRANSFER, payment("poll", 2));
    awaitDone("poll", accepted, "Is the consumer running?");
    return balancesAfterPaying(3);
  }

  String delay() {
    awaitDone("delay", transfer(payment("delay", 3).put("delay", 1_000)), "Is the timer running?");
    return balancesAfterPaying(6);
  }

  /** The list comes from an index, which may lag. */
  String history() {
    Remote session = payee.get().session();
    Answer page =
        session.until(
            answer -> answer.body().path("transactions").size() >= 3,
            () -> session.get("/api/transactions").expect(200));
    int rows = page.body().path("transactions").size();
    Failure.unless(rows == 3, "the payee has " + rows + " rows, and should have 3");
    return "the payee sees its 3 payments";
  }

  String audit() {
    Answer audit = admin.getOnce("/api/admin/audit");
    if (audit.status() == 503 || audit.status() == 504 || audit.status() == 0) {
      throw new Failure(
          Finding.Grade.WARN,
          "no verdict (" + audit.summary() + "). For a large or busy bank, use ./coin audit");
    }
    Failure.unless(
        audit.expect(200).body().path("ok").asBoolean(),
        "the books do not balance: " + audit.body());
    return "the books balance";
  }

  private void awaitDone(String step, Answer accepted, String hint) {
    if (!accepted.replay()) {
      accepted.expect(202);
    }
    Remote session = payer.get().session();
    String state =
        session
            .until(
                answer -> stopped.getAsBoolean() || !answer.text("state").matches("queued|delayed"),
                () -> session.get("/api/operations/" + sandbox.txId(step) + "?wait=1").expect(200))
            .text("state");
    Failure.unless(
        state.equals("done"),
        "the payment is "
            + state
            + ". "
            + (stopped.getAsBoolean() ? "The run was stopped." : hint));
  }

  private ObjectNode payment(String step, long sats) {
    return sandbox.payment(step, payee.get(), sats);
  }

  private Answer transfer(ObjectNode payment) {
    return payer.get().session().post(TRANSFER, payment);
  }

  private String balancesAfterPaying(long paid) {
    String form = "%d and %d sats";
    String found = form.formatted(sandbox.balanceOf(payer.get()), sandbox.balanceOf(payee.get()));
    String wanted = form.formatted(MINTED - paid, paid);
    Failure.unless(found.equals(wanted), "the balances are " + found + ", and should be " + wanted);
    return "the balances are " + found;
  }
}
