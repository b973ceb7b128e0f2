package org.coinledger.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.Callable;
import org.coinledger.settings.Environment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** coin reverse. */
@Command(
    name = "reverse",
    description = "Moves a payment back, or burns a mint, in a running bank.")
final class ReverseCommand implements Callable<Integer> {
  @Mixin private final RunningServer server;
  @Mixin private final MoneyOrder order = new MoneyOrder();
  @Mixin private final Reason reason = new Reason();

  @Parameters(paramLabel = "PAYMENT", description = "Its txId, or the id of the bill that it paid.")
  private String payment = "";

  @Option(
      names = "--amount",
      paramLabel = "COINS",
      description = "Default: all that has not gone back yet.")
  private @Nullable String amount;

  ReverseCommand(Environment environment) {
    server = new RunningServer(environment);
  }

  @Override
  public Integer call() {
    ObjectNode body =
        reason.body().put("amount", amount == null ? null : MoneyOrder.amount(amount));
    String path = "/api/admin/tx/" + RunningServer.encode(payment);
    JsonNode paid = server.call("GET", path).path("transaction");
    Party payer = Party.withId(server, paid.path("from_id").asText());
    Party payee = Party.withId(server, paid.path("to_id").asText());
    return order.send(
        server,
        path + "/reverse",
        body,
        done ->
            "Took %s from %s%s."
                .formatted(
                    Terminal.coins(done.path("amount")),
                    payee,
                    payer.isBank() ? " out of circulation" : " back to " + payer));
  }
}
