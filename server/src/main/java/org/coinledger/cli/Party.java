package org.coinledger.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coinledger.accounts.AccountId;
import org.coinledger.problems.SetupException;
import org.coinledger.text.Pasted;
import org.jspecify.annotations.Nullable;

/** An account, as an operator names it and reads of it. */
record Party(String id, @Nullable String name) {
  static final String HELP = "A name in any case, or an id. Digits are always an id.";

  private static final Pattern NUMBER = Pattern.compile("[0-9]+|<@!?[0-9]+>");

  /** The one account that exists under this id or name. */
  static Party find(RunningServer server, String typed) {
    return lookUp(server, typed)
        .orElseThrow(
            () ->
                new SetupException(
                    "No account has the %s %s."
                        .formatted(
                            number(typed).isPresent() ? "id" : "name", Terminal.harmless(typed))));
  }

  /** As {@link #find}, for what opens an account. A mistyped id must not do that unasked. */
  static Party findOrNew(RunningServer server, String typed, boolean mayBeNew) {
    Optional<String> number = number(typed);
    if (number.isEmpty()) {
      return find(server, typed);
    }
    return lookUp(server, typed)
        .or(() -> number.filter(id -> mayBeNew).map(id -> new Party(id, null)))
        .orElseThrow(
            () ->
                new SetupException(
                    "No account has the id " + number.get() + ". Pass --new to open it."));
  }

  /** A party to a payment, which may be the bank. */
  static Party withId(RunningServer server, String id) {
    return matches(server, id).stream()
        .filter(party -> party.id.equals(id))
        .findAny()
        .orElse(new Party(id, null));
  }

  static Party of(JsonNode account) {
    return new Party(account.path("userId").asText(), account.path("username").textValue());
  }

  /** The account with this id, and those with this name in any case. */
  static JsonNode search(RunningServer server, String text) {
    if (Pasted.trim(text).isEmpty()) {
      throw new SetupException("Pass a name or an id.");
    }
    return server
        .call("GET", "/api/admin/accounts?q=" + RunningServer.encode(text))
        .path("accounts");
  }

  String path() {
    return "/api/admin/accounts/" + RunningServer.encode(id);
  }

  boolean isBank() {
    return id.equals(AccountId.SYSTEM.value());
  }

  @Override
  public String toString() {
    if (isBank()) {
      return "the bank";
    }
    return name == null ? "account " + id : name + " (" + id + ")";
  }

  /** Digits are never a name, or a player could take another's id for one and be paid instead. */
  private static Optional<Party> lookUp(RunningServer server, String typed) {
    Optional<String> number = number(typed);
    String text = number.orElse(Pasted.trim(typed));
    List<Party> found = matches(server, text);
    Optional<Party> byId = found.stream().filter(party -> party.id.equals(text)).findAny();
    if (byId.isPresent() || number.isPresent()) {
      return byId;
    }
    if (found.size() <= 1) {
      return found.stream().findAny();
    }
    return Optional.of(
        found.stream()
            .filter(party -> text.equals(party.name))
            .findAny()
            .orElseThrow(
                () ->
                    new SetupException(
                        Terminal.harmless("Several accounts have this name: " + found)
                            + ". Use an id.")));
  }

  private static List<Party> matches(RunningServer server, String text) {
    List<Party> found = new ArrayList<>();
    search(server, text).forEach(account -> found.add(of(account)));
    return found;
  }

  /** An id that is digits, plain or as a mention from Discord. */
  private static Optional<String> number(String typed) {
    return Optional.of(Pasted.trim(typed))
        .filter(NUMBER.asMatchPredicate())
        .map(text -> text.replaceAll("[^0-9]", ""));
  }
}
