package org.coinledger.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.coinledger.http.Json;
import org.coinledger.problems.SetupException;
import org.coinledger.text.Pasted;
import picocli.CommandLine.Option;

/** A mixin for commands that take something from a player, who is owed a reason. */
final class Reason {
  static final String HELP = "Why. The player reads it, and the log keeps it.";

  @Option(names = "--reason", paramLabel = "TEXT", required = true, description = HELP)
  private String text = "";

  /** A request's body with the reason in it. */
  ObjectNode body() {
    if (Pasted.trim(text).isEmpty()) {
      throw new SetupException("--reason must say something. The player reads it.");
    }
    return Json.object().put("reason", text);
  }
}
