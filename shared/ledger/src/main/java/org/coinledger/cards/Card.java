package org.coinledger.cards;

import java.util.List;
import java.util.Objects;
import org.coinledger.accounts.AccountId;
import org.coinledger.money.Amount;
import org.coinledger.problems.Code;
import org.coinledger.secrets.Vault;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Kind;
import org.coinledger.store.Partition;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/**
 * A code that acts for an account.
 *
 * @param id the keyed hash of the code, which is safe to store and to show
 * @param terms null for a main card, which may do everything but read history
 * @param spent what it paid on the epoch day {@code spentOnDay}
 */
public record Card(
    String id,
    AccountId owner,
    String sealedCode,
    long createdAtMs,
    @Nullable Terms terms,
    long spentOnDay,
    Amount spent)
    implements Stored {

  public static final Kind<Card> KIND = new Kind<>("card", Card.class);

  public static Card issue(
      Vault vault, String code, AccountId owner, long nowMs, @Nullable Terms terms) {
    return new Card(idOf(vault, code), owner, vault.seal(code), nowMs, terms, 0, Amount.ZERO);
  }

  static String idOf(Vault vault, String code) {
    return vault.hash("card", code);
  }

  static Partition limitedCardsOf(AccountId owner) {
    return Index.OWNER.partition("cards/" + owner);
  }

  public CardUse use() {
    return new CardUse(id, terms != null);
  }

  public boolean allows(Scope scope) {
    return terms == null ? scope != Scope.HISTORY : terms.scopes().contains(scope);
  }

  public Card require(Scope scope) {
    if (!allows(scope)) {
      throw Code.CARD_SCOPE.because("This card lacks the scope '" + scope.label() + "'.");
    }
    return this;
  }

  public boolean expiredAt(long nowMs) {
    return terms != null && terms.expiresAtMs() != null && terms.expiresAtMs() <= nowMs;
  }

  public Card requireUnexpired(long nowMs) {
    if (expiredAt(nowMs)) {
      throw Code.CARD_EXPIRED.because("This card has expired.");
    }
    return this;
  }

  /** A clock that is behind does not start yesterday afresh. */
  public Amount spentToday(long nowMs) {
    return nowMs / Millis.DAY > spentOnDay ? Amount.ZERO : spent;
  }

  /** This card after a payment, which must be within its limits. */
  Card charged(Amount amount, long nowMs) {
    if (terms == null) {
      return this;
    }
    if (terms.perPaymentLimit() != null && amount.exceeds(terms.perPaymentLimit())) {
      throw Code.CARD_LIMIT.because(
          "This card pays at most " + terms.perPaymentLimit() + " at a time.");
    }
    Amount dailyLimit = Objects.requireNonNullElse(terms.dailyLimit(), Amount.MAX);
    Amount before = spentToday(nowMs);
    if (amount.exceeds(dailyLimit.minus(before))) {
      throw Code.CARD_LIMIT.because("This card pays at most " + dailyLimit + " a day (UTC).");
    }
    long day = Math.max(spentOnDay, nowMs / Millis.DAY);
    return new Card(id, owner, sealedCode, createdAtMs, terms, day, before.plus(amount));
  }

  @Override
  public Ref<Card> ref() {
    return KIND.ref(id);
  }

  @Override
  public List<IndexKey> indexKeys() {
    return terms == null ? List.of() : List.of(limitedCardsOf(owner).at(createdAtMs, id));
  }
}
