package org.coinledger.cards;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.accounts.Tally;
import org.coinledger.accounts.Totals;
import org.coinledger.problems.Code;
import org.coinledger.secrets.Tokens;
import org.coinledger.secrets.Vault;
import org.coinledger.store.Database;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;

/** Issues, shows and ends cards. */
public final class Cards {
  public static final int MAX_LIMITED_CARDS = 50;

  static final int CODE_LENGTH = 32;
  private static final int REVOKED_AT_ONCE = 40;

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
    Card card = draftLimited(owner, terms);
    database.update(tx -> issue(tx, card));
    return card;
  }

  /** A card that is not stored yet. */
  public Card draftLimited(AccountId owner, Terms terms) {
    return Card.issue(vault, tokens.hex(CODE_LENGTH), owner, database.clock().nowMs(), terms);
  }

  /** Stores a {@link #draftLimited draft}, unless it is there. */
  public void issue(Transaction tx, Card card) {
    if (tx.find(card.ref()).isPresent()) {
      return;
    }
    List<Card> others = limited(tx, card.owner());
    if (others.size() >= MAX_LIMITED_CARDS) {
      throw Code.LIMIT_REACHED.because(
          "An account has at most " + MAX_LIMITED_CARDS + " limited cards. Revoke one first.");
    }
    tx.put(card);
    tx.put(CardRoster.listing(card.owner(), Stream.concat(Stream.of(card), others.stream())));
    Tally.add(tx, card.owner(), Totals.ofCards(1));
  }

  /** Newest first. */
  public List<Card> limited(AccountId owner) {
    return database.transact(tx -> limited(tx, owner));
  }

  /** Revokes every limited card, and returns how many there were. */
  public int revokeAll(AccountId owner) {
    List<Card> all = limited(owner);
    for (int from = 0; from < all.size(); from += REVOKED_AT_ONCE) {
      List<Ref<Card>> some = all.stream().skip(from).limit(REVOKED_AT_ONCE).map(Card::ref).toList();
      database.update(tx -> tx.findAll(some).forEach(card -> revoke(tx, card)));
    }
    return all.size();
  }

  public void revoke(AccountId owner, String id) {
    Ref<Card> ref = Card.KIND.ref(id);
    if (database.find(ref).filter(c -> c.owner().equals(owner) && c.terms() != null).isEmpty()) {
      throw Code.CARD_NOT_FOUND.because("You have no limited card with this id.");
    }
    database.update(tx -> tx.find(ref).ifPresent(card -> revoke(tx, card)));
  }

  public String codeOf(Card card) {
    return vault.open(card.sealedCode());
  }

  /** An import can leave more than the cap, so the index is read beyond it. */
  private List<Card> limited(Transaction tx, AccountId owner) {
    List<IndexEntry> indexed =
        database.query(Card.limitedCardsOf(owner).descending(20 * MAX_LIMITED_CARDS));
    Stream<String> ids =
        Stream.concat(
            CardRoster.of(tx, owner).ids().stream(),
            indexed.stream().map(entry -> entry.key().id()));
    return tx.findReadable(ids.distinct().map(Card.KIND::ref).toList());
  }

  private void revoke(Transaction tx, Card card) {
    end(tx, card);
    tx.put(CardRoster.of(tx, card.owner()).without(card.id()));
    Tally.add(tx, card.owner(), Totals.ofCards(-1));
  }

  private void end(Transaction tx, Card card) {
    tx.delete(card.ref());
    if (codeOf(card).length() < CODE_LENGTH) {
      CardReader.retire(tx, card.id());
    }
  }
}
