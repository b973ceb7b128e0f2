package org.coinledger.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.coinledger.money.Amount;
import org.coinledger.problems.SetupException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A mixin that sends an operator's payment under an id, so that sending it again is safe. */
final class MoneyOrder {
  /** The exit status while it is not known whether the coins will move. */
  private static final int UNKNOWN = 3;

  private static final Pattern TOO_FINE = Pattern.compile("[.,][0-9]{8}0*[1-9]");

  @Mixin private final Terminal terminal = new Terminal();

  @Option(
      names = "--txid",
      paramLabel = "ID",
      description = "The new row's id. However often it is sent, it acts once. Default: random.")
  private String txId = UUID.randomUUID().toString();

  /** The API would cut a ninth decimal. Here it is refused, so that what is typed is what moves. */
  static String amount(String typed) {
    if (TOO_FINE.matcher(typed).find()) {
      throw new SetupException("The amount can have at most 8 decimals.");
    }
    return Amount.parse("The amount", typed).toString();
  }

  /**
   * Returns the exit status.
   *
   * @param sentence says what was done, given the reply
   */
  int send(
      RunningServer server, String path, ObjectNode body, Function<JsonNode, String> sentence) {
    // Said first, for whoever interrupts the wait.
    terminal.remark("Sending it as txId " + txId);
    RunningServer.Reply reply;
    try {
      reply = server.exchange("POST", path, body.put("txId", txId).removeNulls());
    } catch (SetupException unanswered) {
      return unknown(String.valueOf(unanswered.getMessage()));
    }
    if (reply.status() == 202 || reply.body().path("code").asText().equals("QUEUE_TIMEOUT")) {
      return unknown("It is waiting in the queue, and may still go through.");
    }
    if (reply.status() >= 500) {
      return unknown(reply.problem());
    }
    terminal.say(sentence.apply(reply.orThrow()));
    if (reply.replay()) {
      terminal.say("That was done before under this txId. Nothing more has moved.");
    }
    return 0;
  }

  private int unknown(String why) {
    terminal.remark("coin: " + why);
    terminal.remark(
        "To learn the outcome, run the same command with --txid "
            + txId
            + ". Without it, the coins could move twice.");
    return UNKNOWN;
  }
}
