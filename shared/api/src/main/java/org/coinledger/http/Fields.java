package org.coinledger.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coinledger.accounts.AccountId;
import org.coinledger.money.Amount;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.text.Line;
import org.coinledger.text.Pasted;

/**
 * Typed fields of a JSON object. Every refusal names the field. A null counts as absent, and a
 * number or a truth value may come in quotes.
 */
public final class Fields {
  /** Above this a JavaScript client has already rounded the number. */
  private static final BigInteger MAX_SAFE_INTEGER = BigInteger.ONE.shiftLeft(53);

  private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,20}(\\.[0-9]{1,20})?");
  private static final Pattern GROUPED = Pattern.compile("[1-9][0-9]{0,2}\\.[0-9]{3}");

  private final Members members;

  Fields(JsonNode object, String prefix) {
    this(new Members(object, prefix));
  }

  private Fields(Members members) {
    this.members = members;
  }

  public Optional<JsonNode> raw(String name) {
    return members.find(name);
  }

  public boolean has(String name) {
    return raw(name).isPresent();
  }

  /** Text, or the digits of a whole number. An empty text counts as absent. */
  public Optional<String> optionalText(String name) {
    return raw(name)
        .map(
            node -> {
              if (!node.isTextual() && !node.isIntegralNumber()) {
                throw invalid(name, "must be text");
              }
              return node.asText();
            })
        .filter(text -> !text.isEmpty());
  }

  public String text(String name) {
    if (raw(name).filter(Fields::isFalsy).isPresent()) {
      throw missing(name);
    }
    return optionalText(name).orElseThrow(() -> missing(name));
  }

  /** One line of text for people to read. */
  public Optional<String> line(String name, int maxLength) {
    return optionalText(name).flatMap(text -> Line.parse(members.path(name), text, maxLength));
  }

  public Optional<Amount> optionalAmount(String name) {
    return raw(name)
        .map(
            node ->
                node.isNumber()
                    ? Amount.ofNumber(members.path(name), node.decimalValue())
                    : Amount.parse(members.path(name), node.isTextual() ? node.asText() : ""));
  }

  public Amount amount(String name) {
    return optionalAmount(name)
        .orElseThrow(() -> Code.INVALID_AMOUNT.because(members.path(name) + " is required."));
  }

  /** An id sent as a large JSON number may have lost digits, so it must name a known account. */
  public Optional<AccountId> optionalAccount(String name, Predicate<AccountId> exists) {
    return raw(name)
        .filter(node -> !isFalsy(node))
        .map(
            node -> {
              boolean readable =
                  node.isTextual()
                      || (node.isIntegralNumber() && node.bigIntegerValue().signum() > 0);
              AccountId id =
                  AccountId.parse(members.path(name), readable ? Pasted.trim(node.asText()) : "");
              if (node.isNumber()
                  && node.bigIntegerValue().compareTo(MAX_SAFE_INTEGER) > 0
                  && !exists.test(id)) {
                throw Code.INVALID_TARGET.because(
                    members.path(name)
                        + " is a number too large to be exact, and no account has it. Send it as a"
                        + " string.");
              }
              return id;
            });
  }

  public AccountId account(String name, Predicate<AccountId> exists) {
    return optionalAccount(name, exists)
        .orElseThrow(() -> Code.INVALID_TARGET.because(members.path(name) + " is required."));
  }

  public Optional<Long> integer(String name, long min, long max) {
    // In much of the world "5.000" is five thousand.
    return raw(name)
        .map(
            node ->
                numberWithin(node, min, max)
                    .filter(number -> number.stripTrailingZeros().scale() <= 0)
                    .filter(
                        number ->
                            !node.isTextual()
                                || !GROUPED.matcher(Pasted.trim(node.asText())).matches())
                    .orElseThrow(
                        () -> invalid(name, "must be a whole number from " + min + " to " + max))
                    .longValue());
  }

  /** A number from 0 to 1, in thousandths. */
  public Optional<Integer> perMille(String name) {
    return raw(name)
        .map(
            node ->
                numberWithin(node, 0, 1)
                    .orElseThrow(() -> invalid(name, "must be a number from 0 to 1")))
        .map(
            share ->
                share.compareTo(BigDecimal.valueOf(1, 3)) < 0
                    ? 0
                    : share.movePointRight(3).intValue());
  }

  public boolean flag(String name) {
    String word =
        raw(name).map(node -> node.isBoolean() ? node.asText() : word(node)).orElse("false");
    if (!word.equals("true") && !word.equals("false")) {
      throw invalid(name, "must be true or false");
    }
    return word.equals("true");
  }

  public Optional<String> choice(String name, String... allowed) {
    Optional<String> word = raw(name).map(Fields::word);
    if (word.filter(chosen -> !List.of(allowed).contains(chosen)).isPresent()) {
      throw invalid(name, "must be one of: " + String.join(", ", allowed));
    }
    return word;
  }

  /** Epoch milliseconds, given as such or as an ISO 8601 time with an offset. */
  public Optional<Long> instant(String name) {
    return raw(name)
        .map(
            node ->
                node.isNumber()
                    ? Instants.ofEpoch(members.path(name), node.decimalValue())
                    : Instants.parse(members.path(name), node.isTextual() ? node.asText() : ""));
  }

  public Optional<Fields> object(String name) {
    return raw(name).map(node -> nested(name, node));
  }

  public List<Fields> objects(String name, int max) {
    List<JsonNode> nodes = elements(name, max).orElseThrow(() -> missing(name));
    return IntStream.range(0, nodes.size())
        .mapToObj(i -> nested(name + "[" + i + "]", nodes.get(i)))
        .toList();
  }

  /** A list of texts. Repeats are dropped. */
  public Optional<List<String>> texts(String name, int max) {
    Optional<List<JsonNode>> nodes = elements(name, max);
    if (nodes.stream().flatMap(List::stream).anyMatch(node -> !node.isTextual())) {
      throw invalid(name, "may hold only text");
    }
    return nodes.map(
        list -> list.stream().map(node -> Pasted.trim(node.asText())).distinct().toList());
  }

  /** A list of texts, each one of those allowed. Repeats are dropped. */
  public Optional<List<String>> choices(String name, List<String> allowed) {
    Optional<List<String>> words =
        elements(name, 100).map(list -> list.stream().map(Fields::word).distinct().toList());
    if (words.filter(chosen -> !allowed.containsAll(chosen)).isPresent()) {
      throw invalid(name, "may hold only: " + String.join(", ", allowed));
    }
    return words;
  }

  /** For an object in which a misspelt name would silently drop a safeguard. */
  public void allowOnly(String... names) {
    Optional<String> unknown = members.otherThan(List.of(names)).stream().findFirst();
    if (unknown.isPresent()) {
      throw Code.INVALID_FIELD.because(
          "The body has an unknown field, "
              + Spelling.quoted(unknown.get())
              + ". It takes"
              + (names.length == 0 ? " none." : ": " + String.join(", ", names) + "."));
    }
  }

  /** Refuses fields that mean something elsewhere, and that it would do harm to ignore here. */
  public void forbid(List<String> names, String rule) {
    for (String name : names) {
      if (has(name)) {
        throw invalid(name, rule);
      }
    }
  }

  /** A field's name from the top of the body, as in transfers[2].amount. */
  public String path(String name) {
    return members.path(name);
  }

  public Rejection invalid(String name, String rule) {
    return Code.INVALID_FIELD.because(members.path(name) + " " + rule + ".");
  }

  /** The fields that nothing has asked for, at any depth. */
  List<String> ignored() {
    return members.unasked();
  }

  /** The Coin API takes these for a missing field, and its clients may send them as one. */
  private static boolean isFalsy(JsonNode node) {
    return switch (node.getNodeType()) {
      case STRING -> node.asText().isEmpty();
      case NUMBER -> node.decimalValue().signum() == 0;
      case BOOLEAN -> !node.booleanValue();
      default -> false;
    };
  }

  private Rejection missing(String name) {
    return Code.MISSING_FIELD.because(members.path(name) + " is required.");
  }

  private Optional<List<JsonNode>> elements(String name, int max) {
    return raw(name)
        .map(
            node -> {
              if (!node.isArray() || node.isEmpty() || node.size() > max) {
                throw invalid(name, "must be a list of 1 to " + max + " entries");
              }
              return node.valueStream().toList();
            });
  }

  private Fields nested(String name, JsonNode node) {
    if (!node.isObject()) {
      throw invalid(name, "must be an object");
    }
    return new Fields(members.enter(name, node));
  }

  private static String word(JsonNode node) {
    return node.isTextual() ? Pasted.trim(node.asText()).toLowerCase(Locale.ROOT) : "";
  }

  private static Optional<BigDecimal> numberWithin(JsonNode node, long min, long max) {
    Optional<BigDecimal> number =
        node.isNumber()
            ? Optional.of(node.decimalValue())
            : Optional.of(word(node)).filter(NUMBER.asMatchPredicate()).map(BigDecimal::new);
    return number.filter(
        n ->
            n.compareTo(BigDecimal.valueOf(min)) >= 0 && n.compareTo(BigDecimal.valueOf(max)) <= 0);
  }
}
