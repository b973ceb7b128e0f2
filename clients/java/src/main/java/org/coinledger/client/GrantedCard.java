package org.coinledger.client;

import java.util.Optional;

/** The card that a player approved, perhaps with lower terms than were asked for. */
public final class GrantedCard {

  private final Json json;

  GrantedCard(Json json) {
    this.json = json;
  }

  /** A secret, for {@link CoinClient#withCard}. */
  public String cardCode() {
    return json.text("cardCode");
  }

  public String userId() {
    return json.text("userId");
  }

  public Optional<Amount> dailyLimit() {
    return json.optional("dailyLimit").map(Amount::of);
  }

  public Optional<Amount> perPaymentLimit() {
    return json.optional("perPaymentLimit").map(Amount::of);
  }

  public boolean allows(Scope scope) {
    return json.list("scopes", String.class).contains(scope.label());
  }

  @Override
  public String toString() {
    return json.with("cardCode", null).toString();
  }
}
