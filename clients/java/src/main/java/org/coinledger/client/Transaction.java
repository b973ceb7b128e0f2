package org.coinledger.client;

import java.time.Instant;
import java.util.Optional;

/** A row of the ledger. */
public final class Transaction {

  private final Json json;

  Transaction(Json json) {
    this.json = json;
  }

  public String txId() {
    return json.text("id");
  }

  public Instant date() {
    return json.instant("date");
  }

  public String fromId() {
    return json.text("from_id");
  }

  public String toId() {
    return json.text("to_id");
  }

  public Amount amount() {
    return json.amount("amount");
  }

  /** Such as bill, claim or refund. A plain transfer has none. */
  public Optional<String> kind() {
    return json.optional("kind");
  }

  public Optional<String> memo() {
    return json.optional("memo");
  }

  public Optional<String> billId() {
    return json.optional("billId");
  }

  public Optional<String> reference() {
    return json.optional("reference");
  }

  public Optional<String> holdId() {
    return json.optional("holdId");
  }

  /** The payment that this one gives back. */
  public Optional<String> refundOf() {
    return json.optional("refundOf");
  }

  /** How much of this payment has gone back. */
  public Optional<Amount> refunded() {
    return json.optional("refunded").map(Amount::of);
  }

  @Override
  public String toString() {
    return json.toString();
  }
}
