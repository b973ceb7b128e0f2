package org.coinledger.discord;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.coinledger.http.Call;
import org.coinledger.http.Json;

/** A button. It says what to do and never for whom, since it acts for whoever clicks it. */
record Button(String label, Action action, String argument, boolean enabled) {
  private static final int TYPE = 2;
  private static final int PRIMARY = 1;
  private static final int SECONDARY = 2;
  private static final int MAX_ID_LENGTH = 100;

  /** The names stand in messages that stay in Discord for good, so none is renamed. */
  enum Action {
    BALANCE,
    CLAIM,
    PAY,
    PAY_BILL,
    CANCEL_BILL,
    SHOW_BILL,
    BILLS,
    HISTORY,
    RANK;

    String customId(String argument) {
      return name().toLowerCase(Locale.ROOT) + ":" + argument;
    }

    static Optional<Action> of(String customId) {
      return Arrays.stream(values())
          .filter(action -> customId.startsWith(action.customId("")))
          .findFirst();
    }
  }

  Button(String label, Action action, String argument) {
    this(label, action, argument, true);
  }

  static String argumentOf(String customId) {
    return Call.id(customId.substring(customId.indexOf(':') + 1));
  }

  /** An imported bill's id may be too long for a button. */
  boolean fits() {
    return action.customId(argument).length() <= MAX_ID_LENGTH;
  }

  JsonNode json() {
    boolean pays = action == Action.PAY || action == Action.PAY_BILL;
    return Json.object()
        .put("type", TYPE)
        .put("style", pays ? PRIMARY : SECONDARY)
        .put("label", label)
        .put("custom_id", action.customId(argument))
        .put("disabled", !enabled);
  }
}
