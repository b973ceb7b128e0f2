package org.coinledger.sqlite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.coinledger.problems.SetupException;
import org.sqlite.SQLiteJDBCLoader;

/** The driver unpacks SQLite into a temporary folder and runs it there, or logs stack traces. */
public final class NativeLibrary {
  private static boolean loaded;

  private NativeLibrary() {}

  /** Comes before the first connection, to say in one line why that would fail. */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    Path folder =
        Path.of(System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir")));
    if (System.getProperty("org.sqlite.lib.path") == null) {
      Optional<String> trouble = trouble(folder);
      if (trouble.isPresent()) {
        throw new SetupException(cure(folder, trouble.get()));
      }
    }
    try {
      loaded = SQLiteJDBCLoader.initialize();
    } catch (Exception e) {
      throw new SetupException(cure(folder, "did not let it load (" + e.getMessage() + ")"), e);
    }
  }

  private static Optional<String> trouble(Path folder) {
    if (!Files.isDirectory(folder)) {
      return Optional.of("does not exist");
    }
    if (Disk.isFull(folder)) {
      return Optional.of("is full");
    }
    try {
      Path trial = Files.createTempFile(folder, "coin-", ".tmp");
      boolean forbidden = trial.toFile().setExecutable(true) && !Files.isExecutable(trial);
      Files.delete(trial);
      return forbidden ? Optional.of("is mounted noexec") : Optional.empty();
    } catch (IOException e) {
      return Optional.of("cannot be written to");
    }
  }

  private static String cure(Path folder, String trouble) {
    return "SQLite runs from the temporary folder %s, which %s. Mend that, or name another with JAVA_OPTS=-Dorg.sqlite.tmpdir=DIR."
        .formatted(folder, trouble);
  }
}
