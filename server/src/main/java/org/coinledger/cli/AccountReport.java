package org.coinledger.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Prints an account for a person to read. */
final class AccountReport {
  private final RunningServer server;
  private final Terminal terminal;

  AccountReport(RunningServer server, Terminal terminal) {
    this.server = server;
    this.terminal = terminal;
  }

  void print(Party party) {
    JsonNode account = server.call("GET", party.path());
    line("Account", party.id());
    line("Name", account.path("username").asText("none"));
    line("Balance", Terminal.coins(account.path("coins")));
    line("On hold", Terminal.coins(account.path("held")));
    line("Frozen", account.path("frozen").asBoolean() ? frozen(account) : "no");
    line("Password", account.path("hasPassword").asBoolean() ? "set" : "none");
    line("Main card", account.path("hasMainCard").asBoolean() ? "issued" : "none");
    line("Limited cards", each(account.path("cards"), "label"));
    line("Schedules", each(account.path("schedules"), "id"));
    line("Webhooks", each(account.path("webhooks"), "host"));
    line("Transactions", account.path("totalTransactions").asText());
    if (!account.path("transactions").isEmpty()) {
      terminal.say("");
      history(party, account.path("transactions"));
    }
  }

  private void history(Party party, JsonNode rows) {
    Map<String, Party> others = new HashMap<>();
    terminal.table(
        List.of("DATE", "COINS", "KIND", "TXID", "WITH", "NOTE"),
        rows,
        row -> {
          boolean received = row.path("to_id").asText().equals(party.id());
          String other = row.path(received ? "from_id" : "to_id").asText();
          String sign = received ? "+" : "-";
          return List.of(
              Terminal.time(row.path("date")),
              (other.equals(party.id()) ? "" : sign) + Terminal.number(row.path("amount")),
              row.path("kind").asText("transfer"),
              row.path("id").asText(),
              others.computeIfAbsent(other, id -> Party.withId(server, id)).toString(),
              row.path("memo").asText(row.path("reason").asText()));
        });
  }

  private void line(String label, String value) {
    terminal.say("%-15s%s".formatted(label, value));
  }

  private static String frozen(JsonNode account) {
    return account.hasNonNull("frozenReason")
        ? "yes: " + account.path("frozenReason").asText()
        : "yes";
  }

  private static String each(JsonNode items, String field) {
    return items.isEmpty() ? "none" : String.join(", ", items.findValuesAsText(field));
  }
}
