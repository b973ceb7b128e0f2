package org.coinledger.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.Callable;
import org.coinledger.http.Json;
import org.coinledger.settings.Environment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** coin mint. */
@Command(name = "mint", description = "Makes new coins for an account of a running bank.")
final class MintCommand implements Callable<Integer> {
  @Mixin private final RunningServer server;
  @Mixin private final MoneyOrder order = new MoneyOrder();

  @Parameters(index = "0", paramLabel = "ACCOUNT", description = Party.HELP)
  private String account = "";

  @Parameters(index = "1", paramLabel = "AMOUNT", description = "In coins.")
  private String amount = "";

  @Option(names = "--reason", paramLabel = "TEXT", description = Reason.HELP)
  private @Nullable String reason;

  @Option(names = "--new", description = "Opens the account if no account has this id.")
  private boolean mayBeNew;

  MintCommand(Environment environment) {
    server = new RunningServer(environment);
  }

  @Override
  public Integer call() {
    ObjectNode body = Json.object().put("amount", MoneyOrder.amount(amount)).put("reason", reason);
    Party to = Party.findOrNew(server, account, mayBeNew);
    return order.send(
        server,
        "/api/admin/mint",
        body.put("toId", to.id()),
        done -> "Minted " + Terminal.coins(body.path("amount")) + " for " + to + ".");
  }
}
