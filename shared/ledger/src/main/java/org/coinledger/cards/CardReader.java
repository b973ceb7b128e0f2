package org.coinledger.cards;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coinledger.limits.Lockout;
import org.coinledger.limits.Origin;
import org.coinledger.limits.SeenBefore;
import org.coinledger.limits.Strikes;
import org.coinledger.problems.Code;
import org.coinledger.secrets.Vault;
import org.coinledger.settings.Environment;
import org.coinledger.store.Database;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.coinledger.text.Pasted;
import org.coinledger.time.Millis;

/**
 * Finds the card behind a code. Imported codes are short enough to guess, so an address that tries
 * too many new wrong ones is locked out of short codes that it has not shown before. Long ones
 * always work.
 */
public final class CardReader {
  private static final long VALID_MEMORY_MS = 90 * Millis.DAY;

  private final Database database;
  private final Vault vault;
  private final Lockout guessing;

  public CardReader(Database database, Vault vault, Environment environment) {
    this.database = database;
    this.vault = vault;
    guessing =
        new Lockout(
            "card",
            environment.integer("COIN_CARD_MAX_GUESSES", 1_000, 1, 5_000),
            environment.number("COIN_CARD_LOCK_MS", 10 * Millis.MINUTE, 1, Millis.YEAR),
            leftMs ->
                Code.CARD_LOCKED.because("Too many wrong card codes from this address.", leftMs));
  }

  /** Whether finding this code may have to write, to count a strike. */
  public static boolean mayBeAGuess(String code, Origin origin) {
    return !origin.trusted() && code.length() < Cards.CODE_LENGTH;
  }

  /** Plugins go on sending a code after its reset. That is no guess, from any address. */
  static void retire(Transaction tx, String cardId) {
    SeenBefore.remember(tx, retired(cardId), Millis.YEAR);
  }

  public Optional<Card> find(String code, Origin origin) {
    // An imported code may have capitals of its own, so the spelling as sent comes first.
    String tidied = Pasted.code(code);
    List<Ref<Card>> spellings =
        tidied.equals(code) ? List.of(refOf(code)) : List.of(refOf(code), refOf(tidied));
    if (mayBeAGuess(code, origin)) {
      return database.transact(tx -> guess(tx, spellings, origin));
    }
    Optional<Card> card = database.find(spellings.get(0));
    return card.isPresent() || spellings.size() == 1 ? card : database.find(spellings.get(1));
  }

  private Optional<Card> guess(Transaction tx, List<Ref<Card>> spellings, Origin origin) {
    String id = spellings.get(spellings.size() - 1).key().id();
    Ref<SeenBefore> shown = SeenBefore.refOf("card " + id + " at " + origin.network());
    tx.prefetch(Stream.<Ref<?>>concat(spellings.stream(), Stream.of(shown)).toList());
    Optional<Card> card = tx.findAll(spellings).stream().findFirst();
    if (tx.find(shown).isEmpty()) {
      if (card.isEmpty() && tx.find(retired(id)).isPresent()) {
        return card;
      }
      guessing.check(tx, origin.network());
      if (card.isEmpty()) {
        guessing.strike(tx, origin.network(), new Strikes.Strike(id.substring(0, 8), ""));
      }
    }
    SeenBefore.remember(
        tx, shown, card.isPresent() ? VALID_MEMORY_MS : Math.max(Millis.HOUR, guessing.lockMs()));
    return card;
  }

  private Ref<Card> refOf(String code) {
    return Card.KIND.ref(Card.idOf(vault, code));
  }

  private static Ref<SeenBefore> retired(String cardId) {
    return SeenBefore.refOf("retired card " + cardId);
  }
}
