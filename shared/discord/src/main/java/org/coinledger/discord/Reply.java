package org.coinledger.discord;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.coinledger.http.Json;

/** The first answer to an interaction. */
record Reply(ObjectNode json) {
  /** The flag of a message that only the user who asked can see. */
  static final int EPHEMERAL = 64;

  private static final int PONG = 1;
  private static final int MESSAGE = 4;
  private static final int DEFERRED_MESSAGE = 5;
  private static final int UPDATE = 7;
  private static final int MODAL = 9;

  static Reply pong() {
    return new Reply(Json.object().put("type", PONG));
  }

  static Reply privately(String text) {
    return privately(new Message(text));
  }

  static Reply privately(Message message) {
    return of(MESSAGE, message.json().put("flags", EPHEMERAL));
  }

  static Reply publicly(Message message) {
    return of(MESSAGE, message.json());
  }

  /** Replaces the message whose button was clicked. */
  static Reply inPlace(Message message) {
    return of(UPDATE, message.json());
  }

  /** Promises a private message. An edit cannot change who sees it. */
  static Reply deferred() {
    return of(DEFERRED_MESSAGE, Json.object().put("flags", EPHEMERAL));
  }

  static Reply form(ObjectNode form) {
    return of(MODAL, form);
  }

  private static Reply of(int type, ObjectNode data) {
    return new Reply(Json.object().put("type", type).set("data", data));
  }
}
