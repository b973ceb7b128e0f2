package org.coinledger.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.coinledger.accounts.Audit;
import org.coinledger.bank.Databases;
import org.coinledger.local.DataFolder;
import org.coinledger.migration.Census;
import org.coinledger.migration.Figures;
import org.coinledger.migration.Loader;
import org.coinledger.migration.NameClashes;
import org.coinledger.migration.Outlook;
import org.coinledger.migration.Source;
import org.coinledger.migration.Sources;
import org.coinledger.migration.Target;
import org.coinledger.migration.coinapi.MoneyOptions;
import org.coinledger.migration.coinapi.Unit;
import org.coinledger.problems.SetupException;
import org.coinledger.secrets.Keyring;
import org.coinledger.settings.Environment;
import org.coinledger.store.Store;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** coin import. */
@CommandLine.Command(
    name = "import",
    description = {
      "Fills an empty bank from a Coin API database or from an export.",
      "It never changes the file. Run it again to resume; nothing is imported twice."
    })
final class ImportCommand implements Callable<Integer> {
  private static final int PROGRESS_STEPS = 20;

  private final Environment environment;
  private long stepsShown;

  @CommandLine.Spec
  private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

  @CommandLine.Parameters(
      paramLabel = "FILE",
      description = "playerList/database.db, with its -wal file beside it, or an export.")
  private Path file = Path.of("");

  @CommandLine.Mixin private StoreOptions bank = new StoreOptions();

  @Option(names = "--dry-run", description = "Checks the file and the bank, and writes nothing.")
  private boolean dryRun;

  @Option(
      names = "--unit",
      paramLabel = "coins|sats",
      description = "What a Coin API database counts, where it does not say.")
  private @Nullable Unit unit;

  @Option(
      names = "--zero-bad-balances",
      description = "Imports a balance that is negative, too large or not a number as zero.")
  private boolean zeroBadBalances;

  @Option(
      names = "--replace-key",
      description =
          "Lets an export replace the data key of a table without accounts. Restart the functions"
              + " afterwards.")
  private boolean replaceKey;

  @Option(
      names = "--without-key",
      description =
          "Imports an export whose master key is lost, without its cards, backup codes, webhooks"
              + " and mail addresses.")
  private boolean withoutKey;

  ImportCommand(Environment environment) {
    this.environment = environment;
  }

  @Override
  public Integer call() {
    progress().println("Reading " + file + " ...");
    // The file comes first, so that a bad one leaves no data folder behind.
    try (Source read = Sources.open(file, new MoneyOptions(unit, zeroBadBalances))) {
      Source source = read.unsealed(this::dataKey);
      out().println(file + " is " + source.description() + ".");
      source.notes().forEach(note -> out().println("- " + note));
      return dryRun ? rehearse(source) : perform(source);
    }
  }

  private Optional<String> dataKey(Keyring sealed) {
    try {
      return withoutKey ? Optional.empty() : Optional.of(bank.unseal(sealed, environment));
    } catch (SetupException | IllegalArgumentException e) {
      throw new SetupException(
          file
              + " was exported without its master key. Give this bank that key, in master.key or"
              + " COIN_MASTER_KEY. If it is lost, pass --without-key to leave out what it sealed.",
          e);
    }
  }

  private void advise(Source source, Outlook outlook) {
    out().println(outlook.ownersNote());
    source.advice().forEach(out()::println);
  }

  private int rehearse(Source source) {
    if (bank.isTable() || Files.exists(DataFolder.peek(bank.dataFolder(environment)).database())) {
      try (StoreOptions.Opened opened = bank.openToRead(environment)) {
        check(source, opened);
      }
    }
    out().print(Figures.table(List.of("In the file"), List.of(source.figures())));
    Outlook outlook = source.outlook();
    advise(source, outlook);
    if (!bank.isTable()) {
      out().println(outlook.diskNote());
    }
    out().println("This was a dry run: nothing was written.");
    return 0;
  }

  private int perform(Source source) {
    try (StoreOptions.Opened opened = bank.openToWrite(environment)) {
      long total = source.entryCount();
      Loader.load(
          source, check(source, opened), opened.store().maxWrites(), done -> show(done, total));
    }
    // Closing has emptied SQLite's log, which a long read beside the last writes would double.
    progress().println("Counting what the bank holds ...");
    try (StoreOptions.Opened opened = bank.openToRead(environment)) {
      Store store = opened.store();
      List<Figures> sides = List.of(source.figures(), Census.of(store));
      out().print(Figures.table(List.of("In the file", "In the bank"), sides));
      NameClashes.note(store, source).ifPresent(out()::println);
      advise(source, source.outlook());
      Audit audit = Audit.of(Databases.on(store));
      out()
          .println(
              audit.ok()
                  ? "The import is complete, and the audit holds."
                  : "The import is complete, but the audit fails. See: coin audit");
      return audit.ok() ? 0 : 1;
    }
  }

  private Target check(Source source, StoreOptions.Opened opened) {
    // A data folder is locked for the import, so no server has its key in memory.
    Target target =
        new Target(Databases.on(opened.store()), opened.masterKey(), replaceKey || !bank.isTable());
    target
        .check(source)
        .map(
            earlier ->
                earlier.finished()
                    ? "The bank has imported this file before; its figures include all use since."
                    : "An earlier run wrote " + earlier.position() + " records; the rest follow.")
        .ifPresent(out()::println);
    return target;
  }

  private void show(long done, long total) {
    long steps = done * PROGRESS_STEPS / total;
    if (steps > stepsShown) {
      stepsShown = steps;
      progress()
          .println("Imported " + done + " of " + total + " records (" + done * 100 / total + "%)");
    }
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private PrintWriter progress() {
    return spec.commandLine().getErr();
  }
}
