package org.coinledger.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.coinledger.http.Json;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** coin account. */
@Command(
    name = "account",
    description = "Finds, freezes and recovers accounts of a running bank.",
    synopsisSubcommandLabel = "COMMAND")
final class AccountCommand {
  @Mixin private final RunningServer server;
  @Mixin private final Terminal terminal = new Terminal();

  AccountCommand(Environment environment) {
    server = new RunningServer(environment);
  }

  @Command(name = "find", description = "Lists the accounts that have an id or a name.")
  void find(
      @Parameters(paramLabel = "TEXT", description = "An id, or a whole name in any case.")
          String text) {
    JsonNode accounts = Party.search(server, text);
    if (accounts.isEmpty()) {
      throw new SetupException("No account has the id or name " + Terminal.harmless(text) + ".");
    }
    terminal.table(
        List.of("ID", "COINS", "STATE", "NAME"),
        accounts,
        account ->
            List.of(
                account.path("userId").asText(),
                Terminal.number(account.path("coins")),
                account.path("frozen").asBoolean() ? "frozen" : "active",
                account.path("username").asText("")));
  }

  @Command(name = "show", description = "Shows an account and its latest transactions.")
  void show(@Parameters(paramLabel = "ACCOUNT", description = Party.HELP) String account) {
    new AccountReport(server, terminal).print(Party.find(server, account));
  }

  @Command(name = "freeze", description = "Lets an account receive coins, but not pay.")
  void freeze(
      @Parameters(paramLabel = "ACCOUNT", description = Party.HELP) String account,
      @Mixin Reason reason) {
    Party party = Party.find(server, account);
    server.call("POST", party.path() + "/freeze", reason.body());
    terminal.say("Froze " + party + ". It can receive coins, but not pay.");
  }

  @Command(name = "unfreeze", description = "Lets a frozen account pay again.")
  void unfreeze(
      @Parameters(paramLabel = "ACCOUNT", description = Party.HELP) String account,
      @Option(names = "--reason", paramLabel = "TEXT", description = Reason.HELP)
          @Nullable String reason) {
    Party party = Party.find(server, account);
    server.call("POST", party.path() + "/unfreeze", Json.object().put("reason", reason));
    terminal.say("Unfroze " + party + ". It can pay.");
  }

  @Command(
      name = "secure",
      description =
          "Ends an account's password, sessions, cards, backup codes, delayed payments, schedules,"
              + " webhooks and mail address. The coins stay.")
  void secure(
      @Parameters(paramLabel = "ACCOUNT", description = Party.HELP) String account,
      @Mixin Reason reason) {
    Party party = Party.find(server, account);
    JsonNode ended = server.call("POST", party.path() + "/secure", reason.body()).path("ended");
    terminal.say("Secured " + party + ". Its password has ended, and so have these:");
    for (Map.Entry<String, JsonNode> kind : ended.properties()) {
      String words = kind.getKey().replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT);
      terminal.say("  " + words + ": " + kind.getValue());
    }
    terminal.say("Its owner gets back in with a link from: ./coin account link " + party.id());
  }

  @Command(name = "link", description = "Prints a link that logs in once, within 15 minutes.")
  void link(
      @Parameters(paramLabel = "ACCOUNT", description = Party.HELP) String account,
      @Option(names = "--reason", paramLabel = "TEXT", description = Reason.HELP)
          @Nullable String reason,
      @Option(names = "--new", description = "Opens the account if no account has this id.")
          boolean mayBeNew) {
    Party party = Party.findOrNew(server, account, mayBeNew);
    JsonNode link =
        server.call("POST", party.path() + "/login-link", Json.object().put("reason", reason));
    terminal.remark(
        "Whoever opens this link first, by %s, is logged in as %s. Send it in private."
            .formatted(Terminal.time(link.path("expiresAt")), party));
    terminal.say(link.path("url").asText());
  }
}
