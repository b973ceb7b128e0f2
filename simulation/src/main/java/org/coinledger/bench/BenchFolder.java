package org.coinledger.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.Audit;
import org.coinledger.aws.Secret;
import org.coinledger.bank.Databases;
import org.coinledger.local.DataFolder;
import org.coinledger.problems.SetupException;
import org.coinledger.server.SqliteBackend;
import org.coinledger.server.Wiring;
import org.coinledger.settings.Environment;
import org.coinledger.sqlite.SqliteStore;
import org.coinledger.statistics.Statistics;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/**
 * A data folder for benchmarks. A named one is filled once and kept; else a temporary one is used.
 */
final class BenchFolder implements AutoCloseable {
  private static final String MARKER = "bench.txt";

  private final Path path;
  private final boolean temporary;

  BenchFolder(@Nullable Path named, Population population, PrintWriter out) throws IOException {
    temporary = named == null;
    // Beside the working directory, because the system's temporary folder may be in memory.
    path = named == null ? Files.createTempDirectory(Path.of(""), "coin-bench-") : named;
    try (DataFolder folder = DataFolder.lock(path)) {
      if (Files.notExists(folder.database())) {
        fill(folder, population, out);
      } else if (Files.notExists(path.resolve(MARKER))
          || !Files.readString(path.resolve(MARKER)).equals(population.toString())) {
        throw new SetupException(
            path + " holds a bank that this benchmark did not make. Name a new folder.");
      }
    }
  }

  /** The size of the database, with all that a killed server left merged into it. */
  long bytes() throws IOException {
    open().close();
    return Files.size(DataFolder.peek(path).database());
  }

  Path path() {
    return path;
  }

  /** Every account's postings, added up: two for each transfer. */
  long postings() {
    LongAdder sum = new LongAdder();
    try (SqliteStore store = open()) {
      Databases.on(store)
          .scan(List.of(Account.KIND), value -> sum.add(((Account) value).activity().postings()));
    }
    return sum.sum();
  }

  long postingsOf(int number) {
    try (SqliteStore store = open()) {
      return Databases.on(store)
          .find(Account.KIND.ref(Population.id(number)))
          .orElseThrow()
          .activity()
          .postings();
    }
  }

  Audit audit() {
    try (SqliteStore store = open()) {
      return Audit.of(Databases.on(store));
    }
  }

  /** A back end on this folder, with no web server and no ticking timer. */
  SqliteBackend serveInProcess() {
    DataFolder folder = DataFolder.peek(path);
    String masterKey = folder.masterKey(new Environment(Map.of()));
    return SqliteBackend.open(
        folder.database(), Wiring.plain(new Environment(Map.of(Secret.MASTER_KEY, masterKey))));
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      delete(path);
    }
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      paths.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }

  private SqliteStore open() {
    return SqliteStore.open(DataFolder.peek(path).database());
  }

  private static void fill(DataFolder folder, Population population, PrintWriter out) {
    try (SqliteStore store = SqliteStore.open(folder.database())) {
      population.writeTo(
          store,
          folder.masterKey(new Environment(Map.of())),
          rows -> {
            if (rows % 500_000 == 0) {
              out.printf(Locale.ROOT, "wrote %,d rows%n", rows);
            }
          });
      // A bank that grew to this size has counted its past. Otherwise the server would do it under
      // load.
      new Statistics(Databases.on(store), 0).run(Deadline.after(Clock.SYSTEM, Millis.DAY));
    }
    folder.writePrivate(MARKER, population.toString());
  }
}
