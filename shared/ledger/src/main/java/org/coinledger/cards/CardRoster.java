package org.coinledger.cards;

import java.util.List;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;

/**
 * The ids of an account's limited cards. Unlike an index it is exact, so that securing the account
 * misses none. Cards of format 1 are only in the index.
 */
record CardRoster(AccountId owner, List<String> ids) implements Stored {
  private static final Kind<CardRoster> KIND = new Kind<>("cards", CardRoster.class);

  static CardRoster of(Transaction tx, AccountId owner) {
    return tx.find(KIND.ref(owner)).orElseGet(() -> new CardRoster(owner, List.of()));
  }

  static CardRoster listing(AccountId owner, Stream<Card> cards) {
    return new CardRoster(owner, cards.map(Card::id).toList());
  }

  CardRoster without(String id) {
    return new CardRoster(owner, ids.stream().filter(other -> !other.equals(id)).toList());
  }

  @Override
  public Ref<CardRoster> ref() {
    return KIND.ref(owner);
  }
}
