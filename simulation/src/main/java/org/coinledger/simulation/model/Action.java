package org.coinledger.simulation.model;

import java.util.List;

/** What a caller wants done with money. Accounts are named by their ids, and amounts are sats. */
public sealed interface Action {
  /** In place of an amount: all that there is. */
  long ALL = 0;

  /** Its name in a report. */
  String label();

  /** A transfer. */
  record Pay(String to, long sats) implements Action {
    @Override
    public String label() {
      return "transfer";
    }
  }

  /** New coins from the operator. */
  record Issue(String to, long sats) implements Action {
    @Override
    public String label() {
      return "mint";
    }
  }

  /** The operator destroys coins. */
  record Burn(String from, long sats) implements Action {
    @Override
    public String label() {
      return "burn";
    }
  }

  /** A claim from the faucet. */
  record Draw() implements Action {
    @Override
    public String label() {
      return "claim";
    }
  }

  /** The payment of a bill, which for the payee itself is its withdrawal. */
  record Settle(String billId, Pay pay, Span expiry) implements Action {
    @Override
    public String label() {
      return "bill";
    }
  }

  /** Taking over the balance behind a backup code. */
  record Inherit(String id, String code, String from) implements Action {
    @Override
    public String label() {
      return "restore";
    }
  }

  /** A batch. */
  record Basket(List<Pay> parts, boolean atomic) implements Action {
    @Override
    public String label() {
      return atomic ? "atomic batch" : "bulk batch";
    }
  }

  /** A row goes back: its payee's refund, or the operator's reversal. */
  record GiveBack(String rowId, long sats, boolean reversal) implements Action {
    @Override
    public String label() {
      return reversal ? "reversal" : "refund";
    }
  }

  /** Placing a hold. */
  record Reserve(Pay pay, long lifeMs) implements Action {
    @Override
    public String label() {
      return "hold";
    }
  }

  /** Taking coins that are on hold. */
  record Capture(String holdId, long sats) implements Action {
    @Override
    public String label() {
      return "capture";
    }
  }

  /** Giving a hold back. */
  record Release(String holdId) implements Action {
    @Override
    public String label() {
      return "release";
    }
  }

  /** The bank gives back a hold that has expired. */
  record Lapse(String holdId) implements Action {
    @Override
    public String label() {
      return "expiry of a hold";
    }
  }

  /** The first of a capture's two rows, which frees the whole hold. */
  record Unlock(String holdId, String captureId) implements Action {
    @Override
    public String label() {
      return "release for a capture";
    }
  }
}
