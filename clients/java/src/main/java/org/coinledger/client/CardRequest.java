package org.coinledger.client;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The card that an app asks for. Each method returns a copy. */
public final class CardRequest {
  final Json body;

  private CardRequest(Json body) {
    this.body = body;
  }

  public static CardRequest of(String appName, Scope... scopes) {
    List<String> labels = Arrays.stream(scopes).map(Scope::label).collect(Collectors.toList());
    return new CardRequest(Json.EMPTY.with("name", appName).with("scopes", labels));
  }

  public CardRequest dailyLimit(Amount limit) {
    return new CardRequest(body.with("dailyLimit", limit));
  }

  public CardRequest perPaymentLimit(Amount limit) {
    return new CardRequest(body.with("perPaymentLimit", limit));
  }
}
