package org.coinledger.discord;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import java.util.Objects;
import org.coinledger.deliveries.SendResult;
import org.coinledger.http.Json;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.coinledger.time.Clock;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** Installs the slash commands, in place of all that the application had. */
public final class Registration {
  private static final int MAX_ATTEMPTS = 3;
  private static final long MAX_WAIT_MS = Millis.MINUTE;

  private final DiscordClient client;
  private final String applicationId;

  public Registration(Environment environment) {
    DiscordSettings settings = DiscordSettings.from(environment);
    applicationId =
        settings
            .applicationId()
            .orElseGet(() -> environment.required(DiscordSettings.APPLICATION_ID));
    String botToken = environment.required(DiscordSettings.BOT_TOKEN);
    client = new DiscordClient(settings, () -> botToken);
  }

  /** What is sent. One server's commands cannot say where else they work. */
  public static ArrayNode commands(boolean forOneServer) {
    return Json.array(
        List.of(SlashCommand.values()),
        command -> forOneServer ? command.json().without("contexts") : command.json());
  }

  /** For one server, or else for all. Returns how many commands there are. */
  public int install(@Nullable String serverId) {
    if (serverId != null && !Interaction.isId(serverId)) {
      throw new SetupException("A server's id is a number. Discord copies it in developer mode.");
    }
    String path =
        "/applications/"
            + applicationId
            + (serverId == null ? "" : "/guilds/" + serverId)
            + "/commands";
    ArrayNode commands = commands(serverId != null);
    for (int attempt = 1; ; attempt++) {
      DiscordClient.Answer answer = client.asBot("PUT", path, commands);
      if (answer.result().succeeded()) {
        return commands.size();
      }
      long waitMs = answer.result().retryAfterMs();
      if (waitMs == 0 || waitMs > MAX_WAIT_MS || attempt == MAX_ATTEMPTS) {
        throw new SetupException(explain(answer));
      }
      Clock.SYSTEM.sleepMs(waitMs);
    }
  }

  /** The link with which a server's manager adds the bot. It asks for no permission. */
  public String inviteUrl() {
    return "https://discord.com/oauth2/authorize?client_id="
        + applicationId
        + "&scope=bot+applications.commands&permissions=0";
  }

  private static String explain(DiscordClient.Answer answer) {
    SendResult result = answer.result();
    return result.error()
        + switch (Objects.requireNonNullElse(result.status(), 0)) {
          case 400 -> " " + answer.body();
          case 403, 404 ->
              " Is "
                  + DiscordSettings.APPLICATION_ID
                  + " that of this bot, and is the bot in that server?";
          case 429 -> " Try again in " + (result.retryAfterMs() + 999) / Millis.SECOND + " s.";
          default -> "";
        };
  }
}
