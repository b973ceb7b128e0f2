package org.coinledger.migration.coinapi;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coinledger.problems.SetupException;

/**
 * A copy of a database with its log, in a folder that only this user can enter. SQLite writes
 * beside a WAL database even to read it, so the original is never opened as one.
 */
final class PrivateCopy implements AutoCloseable {
  private static final List<String> PARTS = List.of("", "-wal", "-journal");

  private final Path folder;
  private final List<File> files = new ArrayList<>();

  PrivateCopy() throws IOException {
    folder = Files.createTempDirectory("coin-import-");
    files.add(folder.toFile());
    Stream.concat(PARTS.stream(), Stream.of("-shm"))
        .forEach(suffix -> files.add(part(database(), suffix).toFile()));
    // It holds codes in plain text, so it must not outlast a Ctrl-C.
    files.forEach(File::deleteOnExit);
  }

  static boolean hasLog(Path file) throws IOException {
    return Files.exists(part(file.toRealPath(), "-wal"));
  }

  void fillFrom(Path file) throws IOException {
    Path original = file.toRealPath();
    List<String> before = stamps(original);
    for (String suffix : PARTS) {
      if (Files.exists(part(original, suffix))) {
        try (InputStream in = Files.newInputStream(part(original, suffix))) {
          Files.copy(in, part(database(), suffix));
        }
      }
    }
    if (!stamps(original).equals(before)) {
      throw new SetupException(file + " changed while it was read. Stop the old server first.");
    }
  }

  Path database() {
    return folder.resolve("source.db");
  }

  @Override
  public void close() throws IOException {
    for (int i = files.size() - 1; i >= 0; i--) {
      Files.deleteIfExists(files.get(i).toPath());
    }
  }

  private static List<String> stamps(Path database) {
    return PARTS.stream()
        .map(suffix -> part(database, suffix).toFile())
        .map(file -> file.length() + "@" + file.lastModified())
        .toList();
  }

  private static Path part(Path database, String suffix) {
    return Path.of(database + suffix);
  }
}
