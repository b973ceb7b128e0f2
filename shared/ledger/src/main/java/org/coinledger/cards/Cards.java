package org.coinledger.cards;

import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.accounts.Tally;
import org.coinledger.accounts.Totals;
import org.coinledger.problems.Code;
import org.coinledger.secrets.Tokens;
import org.coinledger.secrets.Vault;
import org.coinledger.store.Database;
import org.coinledger.store.Range;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;

/** Issues, shows and ends cards. */
public final class Cards {
  public static final int MAX_LIMITED_CARDS = 50;

  static final int CODE_LENGTH = 32;

  private final Database database;
  private final Vault vault;
  private final Tokens tokens;

  public Cards(Database database, Vault vault, Tokens tokens) {
    this.database = database;
    this.vault = vault;
    this.tokens = tokens;
  }

  /** The code of the account's main card, which is made if there is none. */
  public String mainCode(AccountId owner) {
    return database.transact(
        tx -> {
          String id = Book.open(tx, owner).mainCard();
          Optional<Card> card = Optional.ofNullable(id).flatMap(i -> tx.find(Card.KIND.ref(i)));
          // A card that is missing was reset between the two reads: the commit then conflicts.
          return codeOf(card.orElseGet(() -> replaceMain(tx, owner)));
        });
  }

  /** Ends the main card, and returns the code of its successor. */
  public String reset(AccountId owner) {
    return codeOf(database.transact(tx -> replaceMain(tx, owner)));
  }

  public Card replaceMain(Transaction tx, AccountId owner) {
    Account account = Book.open(tx, owner);
    if (account.mainCard() == null) {
      Tally.add(tx, owner, Totals.ofCards(1));
    } else {
      tx.find(Card.KIND.ref(account.mainCard())).ifPresent(old -> end(tx, old));
    }
    Card card = Card.issue(vault, tokens.hex(CODE_LENGTH), owner, tx.nowMs(), null);
    tx.insert(card);
    tx.put(account.withMainCard(card.id()));
    return card;
  }

  public Card issueLimited(AccountId owner, Terms terms) {
    if (database.count(Card.limitedCardsOf(owner).ascending(MAX_LIMITED_CARDS))
        == MAX_LIMITED_CARDS) {
      throw Code.LIMIT_REACHED.because(
          "An account has at most " + MAX_LIMITED_CARDS + " limited cards. Revoke one first.");
    }
    Card card = Card.issue(vault, tokens.hex(CODE_LENGTH), owner, database.clock().nowMs(), terms);
    database.update(
        tx -> {
          if (tx.find(card.ref()).isEmpty()) {
            tx.put(card);
            Tally.add(tx, owner, Totals.ofCards(1));
          }
        });
    return card;
  }

  /** Newest first. Requests that race can pass the cap, so the list reads beyond it. */
  public List<Card> limited(AccountId owner) {
    Range range = Card.limitedCardsOf(owner).descending(20 * MAX_LIMITED_CARDS);
    return database.load(Card.KIND, database.query(range));
  }

  public void revoke(AccountId owner, String id) {
    Ref<Card> ref = Card.KIND.ref(id);
    if (database.find(ref).filter(c -> c.owner().equals(owner) && c.terms() != null).isEmpty()) {
      throw Code.CARD_NOT_FOUND.because("You have no limited card with this id.");
    }
    database.update(
        tx -> {
          if (tx.find(ref).isPresent()) {
            tx.delete(ref);
            Tally.add(tx, owner, Totals.ofCards(-1));
          }
        });
  }

  public String codeOf(Card card) {
    return vault.open(card.sealedCode());
  }

  private void end(Transaction tx, Card card) {
    tx.delete(card.ref());
    if (codeOf(card).length() < CODE_LENGTH) {
      CardReader.retire(tx, card.id());
    }
  }
}
