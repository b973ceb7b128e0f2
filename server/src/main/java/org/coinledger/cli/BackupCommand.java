package org.coinledger.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.Callable;
import org.coinledger.accounts.Audit;
import org.coinledger.bank.Databases;
import org.coinledger.local.DataFolder;
import org.coinledger.migration.Bookmark;
import org.coinledger.money.Amount;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.coinledger.sqlite.DatabaseCopy;
import org.coinledger.sqlite.Disk;
import org.coinledger.sqlite.ReadOnlyStore;
import org.coinledger.sqlite.SqliteStore;
import org.coinledger.store.Database;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** coin backup. */
@CommandLine.Command(
    name = "backup",
    description = {
      "Copies a data folder with its key, and checks the copy. The server may be running.",
      "The copy is a data folder itself. Whoever has it can spend from every card, so keep it as"
          + " you would a key."
    })
final class BackupCommand implements Callable<Integer> {
  private final Environment environment;

  @CommandLine.Spec
  private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

  @CommandLine.Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  private Path target = Path.of("");

  @CommandLine.Option(names = "--data", paramLabel = "DIR", description = StoreOptions.DATA_HELP)
  private @Nullable Path data;

  BackupCommand(Environment environment) {
    this.environment = environment;
  }

  @Override
  public Integer call() {
    String[] present = target.toFile().list();
    if (Files.exists(target) && (present == null || present.length > 0)) {
      throw new SetupException(
          target + " is not an empty folder, and a backup never replaces anything.");
    }
    DataFolder source = DataFolder.peek(StoreOptions.dataFolder(data, environment));
    SqliteStore.openReadOnly(source.database())
        .close(); // So that a wrong --data leaves no folder behind.
    try (DataFolder copy = DataFolder.lock(target)) {
      Audit audit = fill(copy, source);
      PrintWriter out = spec.commandLine().getOut();
      out.printf(
          "%s holds %d accounts with %s coins, and the master key. Keep it secret.%n",
          target, audit.accounts(), Amount.format(audit.totalSats()));
      out.println(
          audit.ok()
              ? "Its audit holds. To restore it, stop the server and run: coin serve --data "
                  + target
              : "Its audit fails, as the bank's own does. See: coin audit");
      return audit.ok() ? 0 : 1;
    } catch (IOException e) {
      throw Disk.failure("Cannot write the backup", target, e);
    }
  }

  /** The database gets its name last, so a folder that has one is a whole backup. */
  private Audit fill(DataFolder copy, DataFolder source) throws IOException {
    Path draft = copy.resolve("unfinished.db");
    try {
      DatabaseCopy.write(source.database(), draft);
      Audit audit;
      try (ReadOnlyStore store = SqliteStore.openReadOnly(draft)) {
        Database database = Databases.on(store);
        Bookmark.warning(database).ifPresent(spec.commandLine().getErr()::println);
        copy.takeSecretsOf(source, environment, store);
        audit = Audit.of(database);
      }
      Files.move(draft, copy.database(), StandardCopyOption.ATOMIC_MOVE);
      Disk.sync(target);
      return audit;
    } finally {
      Disk.deleteWithLog(draft);
    }
  }
}
