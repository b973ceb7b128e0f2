package org.coinledger.routes;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.coinledger.cards.Card;
import org.coinledger.cards.Scope;
import org.coinledger.cards.Terms;
import org.coinledger.http.Fields;
import org.coinledger.http.Json;
import org.jspecify.annotations.Nullable;

/** The terms of a limited card, from a body and to JSON. */
final class CardTerms {
  private static final int MAX_LABEL_LENGTH = 64;
  private static final List<String> SCOPES =
      Arrays.stream(Scope.values()).map(Scope::label).toList();

  private CardTerms() {}

  static String label(Fields body, String field) {
    body.text(field);
    return body.line(field, MAX_LABEL_LENGTH)
        .orElseThrow(() -> body.invalid(field, "must not be blank"));
  }

  /** Scopes and limits that the body leaves out are those of {@code otherwise}. */
  static Terms read(Fields body, Terms otherwise) {
    return new Terms(
        otherwise.label(),
        body.choices("scopes", SCOPES)
            .map(
                chosen ->
                    Arrays.stream(Scope.values())
                        .filter(scope -> chosen.contains(scope.label()))
                        .toList())
            .orElse(otherwise.scopes()),
        body.optionalAmount("dailyLimit").orElse(otherwise.dailyLimit()),
        body.optionalAmount("perPaymentLimit").orElse(otherwise.perPaymentLimit()),
        otherwise.expiresAtMs());
  }

  static ObjectNode limits(Terms terms) {
    return Json.object()
        .put("dailyLimit", Objects.toString(terms.dailyLimit(), null))
        .put("perPaymentLimit", Objects.toString(terms.perPaymentLimit(), null))
        .set("scopes", Json.texts(terms.scopes().stream().map(Scope::label).toList()));
  }

  /** A limited card, with its code if that is given. */
  static ObjectNode view(Card card, @Nullable String code, long nowMs) {
    Terms terms = requireNonNull(card.terms());
    ObjectNode view =
        Json.object()
            .put("id", card.id())
            .put("cardCode", code)
            .removeNulls()
            .put("label", terms.label());
    ObjectNode limits = limits(terms);
    JsonNode scopes = limits.remove("scopes");
    view.setAll(limits);
    return view.put("spentToday", card.spentToday(nowMs).toString())
        .put("createdAt", Json.date(card.createdAtMs()))
        .put("expiresAt", terms.expiresAtMs() == null ? null : Json.date(terms.expiresAtMs()))
        .set("scopes", scopes);
  }
}
