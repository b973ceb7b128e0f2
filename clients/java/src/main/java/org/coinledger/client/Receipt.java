package org.coinledger.client;

/** Money has moved, for good. */
public final class Receipt {

  private final Json json;

  Receipt(Json json) {
    this.json = json;
  }

  /** The id by which the payment is looked up or refunded. */
  public String txId() {
    return json.text("txId");
  }

  @Override
  public String toString() {
    return json.toString();
  }
}
