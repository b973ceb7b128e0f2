package org.coinledger.client;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Asking for payments, and paying what others ask. */
public final class Bills {
  private static final long LONGEST_WAIT_SECONDS = 25;
  private static final long PAUSE_MS = 250;

  private final Transport transport;

  Bills(Transport transport) {
    this.transport = transport;
  }

  /** Makes a bill that pays this account. A card needs the scope receive. */
  public CompletableFuture<NewBill> create(BillRequest bill) {
    return transport
        .card()
        .map(card -> make("/api/bill/create/card", "toCard", card, bill))
        .orElseGet(
            () ->
                Account.of(transport)
                    .thenCompose(me -> make("/api/bill/create", "toId", me.userId(), bill)));
  }

  /** It needs no credential. */
  public CompletableFuture<Bill> get(String billId) {
    return transport.call(Request.get(path(billId))).thenApply(Bill::new);
  }

  /** The bill once it is no longer open, or as it is after the timeout. Cancel to stop waiting. */
  public CompletableFuture<Bill> await(String billId, Duration timeout) {
    String path = path(billId);
    Deadline deadline = new Deadline(timeout);
    return Polling.until(() -> poll(path, deadline), PAUSE_MS);
  }

  public CompletableFuture<Bill> cancel(String billId) {
    return transport.call(Request.delete(path(billId))).thenApply(Bill::new);
  }

  public CompletableFuture<Receipt> pay(String billId) {
    return pay(billId, null);
  }

  public CompletableFuture<Receipt> pay(String billId, @Nullable String key) {
    return transport.pay("/api/bill/pay", Json.EMPTY.with("billId", billId), key);
  }

  private CompletableFuture<NewBill> make(
      String path, String field, String payee, BillRequest bill) {
    return transport
        .call(Request.once(path, bill.body.with(field, payee), bill.key))
        .thenApply(NewBill::new);
  }

  private CompletableFuture<Optional<Bill>> poll(String path, Deadline deadline) {
    long seconds = Math.max(0, Math.min(deadline.remainingMs() / 1000, LONGEST_WAIT_SECONDS));
    return transport
        .longPoll(Request.get(path + "?wait=" + seconds))
        .thenApply(
            reply ->
                Optional.of(new Bill(reply))
                    .filter(
                        bill -> bill.status() != Bill.Status.OPEN || deadline.remainingMs() <= 0));
  }

  private static String path(String billId) {
    return "/api/bills/" + Request.segment(billId);
  }
}
