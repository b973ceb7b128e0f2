package org.coinledger.discord;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.coinledger.operations.TxId;
import org.coinledger.text.Line;

/** An option of a command, or a field of the payment form. Required ones must come first. */
enum Option {
  AMOUNT("valor", "How many coins, such as 2.50", "Quantas moedas, como 2,50"),
  USER("usuario", "A Discord user", "Um usuário do Discord"),
  ACCOUNT(
      "conta",
      "An account's id or name, in place of a user",
      "O id ou o nome de uma conta, no lugar de um usuário"),
  MEMO("nota", "What it is for", "A que se refere"),
  ID("id", "Its id", "O id"),
  CODE("codigo", "The backup code", "O código de backup"),
  PAGE("pagina", "Which page", "Qual página"),
  ON("ligado", "Whether to get them", "Se você quer recebê-las");

  private static final int STRING_TYPE = 3;
  private static final int INTEGER_TYPE = 4;
  private static final int BOOLEAN_TYPE = 5;
  private static final int USER_TYPE = 6;

  private final String portugueseName;
  private final String english;
  private final String portuguese;

  Option(String portugueseName, String english, String portuguese) {
    this.portugueseName = portugueseName;
    this.english = english;
    this.portuguese = portuguese;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String description(Language language) {
    return language.pick(english, portuguese);
  }

  boolean isRequired() {
    return this == AMOUNT || this == ID || this == CODE;
  }

  /** For one that is a text. */
  int maxLength() {
    return switch (this) {
      case AMOUNT -> Amounts.MAX_LENGTH;
      case MEMO -> Line.MAX_MEMO_LENGTH;
      default -> TxId.MAX_LENGTH;
    };
  }

  /** An amount is a text, because Discord's numbers are doubles. */
  JsonNode json() {
    return switch (this) {
      case USER -> json(USER_TYPE);
      case ON -> json(BOOLEAN_TYPE);
      case PAGE -> json(INTEGER_TYPE).put("min_value", 1).put("max_value", ListCommands.MAX_PAGE);
      default -> json(STRING_TYPE).put("max_length", maxLength());
    };
  }

  private ObjectNode json(int type) {
    return SlashCommand.described(type, key(), portugueseName, english, portuguese)
        .put("required", isRequired());
  }
}
