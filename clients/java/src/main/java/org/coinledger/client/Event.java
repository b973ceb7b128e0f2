package org.coinledger.client;

import java.time.Instant;
import java.util.Optional;

/** What a webhook reports. */
public final class Event {

  private final Json json;

  Event(Json json) {
    this.json = json;
  }

  /** The same in every delivery of this event. */
  public String id() {
    return json.text("id");
  }

  /** Such as payment.received or bill.paid. */
  public String type() {
    return json.text("type");
  }

  public Instant date() {
    return json.instant("date");
  }

  public String accountId() {
    return json.text("accountId");
  }

  public Optional<String> txId() {
    return json.optional("txId");
  }

  public Optional<String> fromId() {
    return json.optional("fromId");
  }

  public Optional<String> toId() {
    return json.optional("toId");
  }

  public Optional<Amount> amount() {
    return json.optional("amount").map(Amount::of);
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

  public Optional<String> refundOf() {
    return json.optional("refundOf");
  }

  @Override
  public String toString() {
    return json.toString();
  }
}
