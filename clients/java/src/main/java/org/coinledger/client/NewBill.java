package org.coinledger.client;

/** A bill that has just been made. */
public final class NewBill {

  private final Json json;

  NewBill(Json json) {
    this.json = json;
  }

  public String billId() {
    return json.text("billId");
  }

  /** The page on which it is paid. */
  public String url() {
    return json.text("url");
  }

  @Override
  public String toString() {
    return json.toString();
  }
}
