package org.coinledger.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.coinledger.http.Json;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** coin token. */
@Command(
    name = "token",
    description = "Makes, lists and revokes operators' tokens in a running bank.",
    synopsisSubcommandLabel = "COMMAND")
final class TokenCommand {
  private static final String ROUTE = "/api/admin/tokens";

  @Mixin private final RunningServer server;
  @Mixin private final Terminal terminal = new Terminal();

  TokenCommand(Environment environment) {
    server = new RunningServer(environment);
  }

  @Command(name = "create", description = "Prints a new token, which is not shown again.")
  void create(
      @Parameters(paramLabel = "NAME", description = "Who holds it, as the log will say.")
          String name,
      @Option(
              names = "--role",
              paramLabel = "ROLE",
              required = true,
              description =
                  "viewer reads, moderator also freezes and steers the queue, owner does all.")
          String role) {
    if (!called(name).isEmpty()) {
      throw new SetupException("A token has this name already. Revoke it, or choose another name.");
    }
    JsonNode made = server.call("POST", ROUTE, Json.object().put("name", name).put("role", role));
    terminal.remark("Made " + describe(made) + ". Copy it now: it is not shown again.");
    terminal.say(made.path("token").asText());
  }

  @Command(name = "list", description = "Lists the named tokens, oldest first.")
  void list() {
    JsonNode tokens = all();
    if (tokens.isEmpty()) {
      terminal.say("There are no named tokens.");
      return;
    }
    terminal.table(
        List.of("ID", "ROLE", "MADE", "NAME"),
        tokens,
        token ->
            List.of(
                token.path("id").asText(),
                token.path("role").asText(),
                Terminal.time(token.path("createdAt")),
                token.path("name").asText()));
  }

  @Command(name = "revoke", description = "Locks a token out at once.")
  void revoke(@Parameters(paramLabel = "TOKEN", description = "Its name or id.") String token) {
    List<JsonNode> found = called(token);
    if (found.size() != 1) {
      throw new SetupException(
          (found.isEmpty() ? "No token has this name or id." : "Several tokens have this name.")
              + " ./coin token list shows the ids.");
    }
    server.call("DELETE", ROUTE + "/" + RunningServer.encode(found.get(0).path("id").asText()));
    terminal.say("Revoked " + describe(found.get(0)) + ".");
  }

  private JsonNode all() {
    return server.call("GET", ROUTE).path("tokens");
  }

  private List<JsonNode> called(String nameOrId) {
    String text = nameOrId.strip();
    return all()
        .valueStream()
        .filter(
            token ->
                token.path("name").asText().equals(text) || token.path("id").asText().equals(text))
        .toList();
  }

  private static String describe(JsonNode token) {
    return "the %s token %s (%s)"
        .formatted(
            token.path("role").asText(), token.path("name").asText(), token.path("id").asText());
  }
}
