package org.coinledger.discord;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coinledger.accounts.AccountId;
import org.coinledger.problems.Code;
import org.coinledger.text.Pasted;

/**
 * What a user did in Discord.
 *
 * @param name a command's name, or the custom id of a button or a form
 * @param inputs a command's options, or a form's fields
 * @param bots those of the users among the inputs who are bots
 * @param onPrivateMessage whether a button's message is seen by this user alone
 */
record Interaction(
    String id,
    Type type,
    Token token,
    AccountId user,
    Language language,
    String name,
    Map<String, String> inputs,
    Set<String> bots,
    boolean managesServer,
    boolean onPrivateMessage) {
  private static final Pattern ID = Pattern.compile("[1-9][0-9]{0,19}");

  /** The permissions Administrator and Manage Server. */
  private static final BigInteger MANAGING = BigInteger.valueOf(1 << 3 | 1 << 5);

  /** The kinds that the bank's commands lead to. */
  enum Type {
    COMMAND,
    BUTTON,
    FORM
  }

  /** What edits the reply, for 15 minutes. */
  record Token(String applicationId, String secret) {
    @Override
    public String toString() {
      return "Token[hidden]";
    }
  }

  static boolean isId(String text) {
    return ID.matcher(text).matches();
  }

  static Interaction parse(Function<String, JsonNode> field, DiscordSettings settings) {
    Type type =
        switch (field.apply("type").intValue()) {
          case 2 -> Type.COMMAND;
          case 3 -> Type.BUTTON;
          case 5 -> Type.FORM;
          default -> throw Code.INVALID_FIELD.because("type must be 1, 2, 3 or 5.");
        };
    JsonNode data = field.apply("data");
    JsonNode member = field.apply("member");
    JsonNode user = member.has("user") ? member.get("user") : field.apply("user");
    String permissions = member.path("permissions").asText();
    return new Interaction(
        id("id", field.apply("id")),
        type,
        new Token(
            settings
                .applicationId()
                .orElseGet(() -> id("application_id", field.apply("application_id"))),
            field.apply("token").asText()),
        new AccountId(id("user.id", user.path("id"))),
        Language.of(field.apply("locale").asText()),
        data.path(type == Type.COMMAND ? "name" : "custom_id").asText(),
        inputs(data),
        data.at("/resolved/users")
            .propertyStream()
            .filter(named -> named.getValue().path("bot").asBoolean())
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet()),
        permissions.matches("[0-9]{1,100}")
            && new BigInteger(permissions).and(MANAGING).signum() > 0,
        (field.apply("message").path("flags").asLong() & Reply.EPHEMERAL) != 0);
  }

  /** A blank one counts as absent. */
  Optional<String> input(Option option) {
    return Optional.ofNullable(inputs.get(option.key()))
        .filter(text -> !Pasted.trim(text).isEmpty());
  }

  private static Map<String, String> inputs(JsonNode data) {
    Map<String, String> inputs = new HashMap<>();
    for (JsonNode option : data.path("options")) {
      inputs.put(option.path("name").asText(), option.path("value").asText(""));
    }
    for (JsonNode input : data.path("components").findParents("custom_id")) {
      JsonNode value = input.has("values") ? input.at("/values/0") : input.path("value");
      inputs.put(input.get("custom_id").asText(), value.asText(""));
    }
    return inputs;
  }

  private static String id(String field, JsonNode value) {
    if (!value.isTextual() || !isId(value.asText())) {
      throw Code.INVALID_FIELD.because(field + " must be a Discord id.");
    }
    return value.asText();
  }
}
