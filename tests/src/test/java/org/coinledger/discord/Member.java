package org.coinledger.discord;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.http.Json;
import org.coinledger.secrets.Digests;
import org.coinledger.testing.Client;
import org.coinledger.testing.Player;

/** A user in a server. */
record Member(StandInDiscord discord, String id, String locale, String permissions) {
  Member speaking(String other) {
    return new Member(discord, id, other, permissions);
  }

  Member permitted(String bits) {
    return new Member(discord, id, locale, bits);
  }

  String balance() {
    return discord.bank().balance(id);
  }

  /** With options as names and values in turn. */
  ObjectNode command(String name, Object... options) {
    ObjectNode data = Json.object().put("id", "1").put("type", 1).put("name", name);
    ArrayNode given = data.putArray("options");
    for (int i = 0; i < options.length; i += 2) {
      given.add(Client.json("name", options[i], "value", options[i + 1]));
    }
    return interaction(2, data);
  }

  Answer run(String name, Object... options) {
    return discord.send(command(name, options)).served();
  }

  Answer pay(Member payee, String amount) {
    return run("pay", "user", payee.id, "amount", amount);
  }

  ObjectNode button(JsonNode message, String label) {
    String customId =
        message.findParents("label").stream()
            .filter(
                button ->
                    button.get("label").asText().equals(label)
                        && !button.get("disabled").asBoolean())
            .findFirst()
            .orElseThrow(() -> new AssertionError("No button " + label + " in " + message))
            .get("custom_id")
            .asText();
    return interaction(3, Json.object().put("custom_id", customId).put("component_type", 2))
        .set("message", Json.object().put("flags", message.path("flags").asInt()));
  }

  Answer click(Answer message, String label) {
    return discord.send(button(message.data(), label)).served();
  }

  Answer submit(Answer form, Map<String, String> values) {
    ObjectNode data = Json.object().put("custom_id", form.data().get("custom_id").asText());
    ArrayNode labels = data.putArray("components");
    for (JsonNode label : form.data().get("components")) {
      String name = label.at("/component/custom_id").asText();
      int type = label.at("/component/type").asInt();
      ObjectNode input =
          labels
              .addObject()
              .put("type", 18)
              .putObject("component")
              .put("type", type)
              .put("custom_id", name);
      if (type == 4) {
        input.put("value", values.getOrDefault(name, ""));
      } else {
        input.set("values", Json.texts(Stream.ofNullable(values.get(name)).toList()));
      }
    }
    return discord.send(interaction(5, data));
  }

  List<String> directMessages() {
    return discord.texts(channel());
  }

  String channel() {
    return "/channels/" + id + "/messages";
  }

  /** By way of /login. */
  Player inTheWallet() {
    String code = run("login").find("#/link\\?code=(\\w+)>");
    Client anonymous = discord.bank().anonymous();
    return new Player(
        anonymous, "", id, anonymous.post("/api/login/link", "code", code).ok().text("sessionId"));
  }

  private ObjectNode interaction(int type, JsonNode data) {
    String interactionId = StandInDiscord.newId();
    ObjectNode interaction =
        Json.object()
            .put("id", interactionId)
            .put("application_id", StandInDiscord.APPLICATION)
            .put("type", type)
            .put("token", "secret-" + Digests.sha256Hex(interactionId))
            .put("version", 1)
            .put("locale", locale)
            .put("guild_id", "7")
            .put("guild_locale", "de");
    interaction.putObject("member").put("permissions", permissions).putObject("user").put("id", id);
    return interaction.set("data", data);
  }
}
