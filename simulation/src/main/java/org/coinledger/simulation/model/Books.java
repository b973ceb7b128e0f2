package org.coinledger.simulation.model;

/** The model's state, apart from its operations. */
public record Books(
    Balances balances,
    Keys keys,
    HoldRules holds,
    RefundRules refunds,
    BillRules bills,
    Deliveries deliveries) {
  static Books empty() {
    Balances balances = new Balances();
    Keys keys = new Keys();
    return new Books(
        balances,
        keys,
        new HoldRules(balances),
        new RefundRules(),
        new BillRules(),
        new Deliveries(keys));
  }
}
