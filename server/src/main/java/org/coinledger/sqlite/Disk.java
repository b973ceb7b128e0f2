package org.coinledger.sqlite;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coinledger.problems.SetupException;

/** Finds the cause behind a failure to write, which SQLite often calls only an I/O error. */
public final class Disk {
  /** What a start takes: SQLite's library, or the first pages of a log. */
  static final long NEEDED_BYTES = 2 << 20;

  private static final Pattern FULL = Pattern.compile("SQLITE_FULL|No space left|quota exceeded");

  private Disk() {}

  /**
   * A failure in a folder, with the disk's state and its cure if those are to blame.
   *
   * @param what failed, as in "Cannot open FILE"
   */
  public static SetupException failure(String what, Path folder, Exception cause) {
    String detail = cause instanceof IOException ? cause.toString() : cause.getMessage();
    return new SetupException(
        trouble(folder, String.valueOf(detail))
            .map(trouble -> what + ". " + trouble)
            .orElse(what + ": " + detail),
        cause);
  }

  public static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
  }

  /**
   * Deletes a SQLite file, and first its log, which would otherwise be applied to its successor.
   */
  public static void deleteWithLog(Path file) throws IOException {
    for (String suffix : List.of("-wal", "-shm", "-journal", "")) {
      Files.deleteIfExists(Path.of(file + suffix));
    }
  }

  /** Waits until a file, or the names in a folder, are on the disk. */
  public static void sync(Path path) throws IOException {
    boolean folder = Files.isDirectory(path);
    // Windows cannot open a folder, and needs no such step.
    if (!folder || path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel channel =
          FileChannel.open(path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
        channel.force(true);
      }
    }
  }

  static boolean isFull(Path folder) {
    // A file system that gives no figures reads as empty and as full.
    return folder.toFile().getTotalSpace() > 0 && folder.toFile().getUsableSpace() < NEEDED_BYTES;
  }

  private static Optional<String> trouble(Path folder, String detail) {
    if (Files.isDirectory(folder) && !Files.isWritable(folder)) {
      return Optional.of(
          "This user cannot write to "
              + folder
              + ". Check its owner, and that its disk is not read-only.");
    }
    if (isFull(folder) || FULL.matcher(detail).find()) {
      return Optional.of(
          "The disk of "
              + folder
              + " is full. Free some space and try again, but never delete a coin.db-wal file: it"
              + " holds the latest payments.");
    }
    return Optional.empty();
  }
}
