package org.coinledger.cli;

import java.util.concurrent.Callable;
import org.coinledger.accounts.Audit;
import org.coinledger.bank.Databases;
import org.coinledger.http.Json;
import org.coinledger.migration.Bookmark;
import org.coinledger.settings.Environment;
import org.coinledger.store.Database;
import picocli.CommandLine;

/** coin audit. */
@CommandLine.Command(
    name = "audit",
    description =
        "Checks that the balances add up to what was minted, and exits with 1 if not. The server"
            + " may be running.")
final class AuditCommand implements Callable<Integer> {
  private final Environment environment;

  @CommandLine.Spec
  private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

  @CommandLine.Mixin private StoreOptions bank = new StoreOptions();

  AuditCommand(Environment environment) {
    this.environment = environment;
  }

  @Override
  public Integer call() {
    try (StoreOptions.Opened opened = bank.openToRead(environment)) {
      Database database = Databases.on(opened.store());
      Bookmark.warning(database).ifPresent(spec.commandLine().getErr()::println);
      Audit audit = Audit.of(database);
      spec.commandLine().getOut().println(Json.write(audit));
      return audit.ok() ? 0 : 1;
    }
  }
}
