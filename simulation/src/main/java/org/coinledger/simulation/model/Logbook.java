package org.coinledger.simulation.model;

import static org.coinledger.simulation.model.Guarantee.LOG;

import java.util.ArrayList;
import java.util.List;

/** Holds the operators' log to one entry for each change, written in the change's own commit. */
final class Logbook {
  private final List<String> expected = new ArrayList<>();

  /** The commit that is being judged does an operator's bidding to this txId or account. */
  void expect(String subject) {
    expected.add(subject);
  }

  void logged(String subject, Visit visit) {
    Change change = visit.change();
    LOG.require(
        expected.remove(subject) || change instanceof Change.Other,
        "the log names '%s', to which nothing was done",
        subject);
    LOG.require(change == null || visit.countLogEntry() == 1, "%s was logged twice", change);
  }

  void endCommit() {
    LOG.require(expected.isEmpty(), "what was done to %s is not in the log", expected);
  }
}
