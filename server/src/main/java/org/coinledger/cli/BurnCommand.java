package org.coinledger.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.Callable;
import org.coinledger.settings.Environment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** coin burn. */
@Command(name = "burn", description = "Destroys coins of an account of a running bank.")
final class BurnCommand implements Callable<Integer> {
  @Mixin private final RunningServer server;
  @Mixin private final MoneyOrder order = new MoneyOrder();
  @Mixin private final Reason reason = new Reason();

  @Parameters(index = "0", paramLabel = "ACCOUNT", description = Party.HELP)
  private String account = "";

  @Parameters(index = "1", paramLabel = "AMOUNT", description = "In coins.")
  private String amount = "";

  BurnCommand(Environment environment) {
    server = new RunningServer(environment);
  }

  @Override
  public Integer call() {
    ObjectNode body = reason.body().put("amount", MoneyOrder.amount(amount));
    Party from = Party.find(server, account);
    return order.send(
        server,
        "/api/admin/burn",
        body.put("fromId", from.id()),
        done -> "Burnt " + Terminal.coins(done.path("amount")) + " of " + from + ".");
  }
}
