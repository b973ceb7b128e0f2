package org.coinledger.migration.coinapi;

import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Tally;
import org.coinledger.accounts.Totals;
import org.coinledger.cards.Card;
import org.coinledger.cards.Scope;
import org.coinledger.cards.Terms;
import org.coinledger.migration.Arrival;
import org.coinledger.migration.Entry;
import org.coinledger.store.Ref;

/**
 * An account has one main card. Any other goes on working, and its owner can list and revoke it.
 */
record ExtraCard(String code, AccountId owner) implements Entry {
  private static final Terms UNLIMITED =
      new Terms("Imported", List.of(Scope.values()), null, null, null);

  static ExtraCard of(Row row) {
    return new ExtraCard(row.text("code"), new AccountId(row.text("owner")));
  }

  @Override
  public List<Ref<?>> reads() {
    return List.of(Tally.refFor(owner));
  }

  @Override
  public int weight() {
    return 2;
  }

  @Override
  public void write(Arrival arrival) {
    arrival.tx().insert(Card.issue(arrival.vault(), code, owner, arrival.startedAtMs(), UNLIMITED));
    Tally.add(arrival.tx(), owner, Totals.ofCards(1));
  }
}
