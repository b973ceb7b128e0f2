package org.coinledger.local;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.coinledger.time.Clock;

/**
 * The system's lock on a file. It ends with its process, and a copy of the file does not have it.
 */
final class FolderLock {
  private static final int TRIES = 5;
  private static final long PAUSE_MS = 50;

  private FolderLock() {}

  /** Held until the channel closes. It tries again, because {@link #isHeld} holds it a moment. */
  static Optional<FileChannel> take(Path file) throws IOException {
    FileChannel channel = FileChannel.open(file, CREATE, WRITE);
    for (int i = 0; i < TRIES; i++) {
      if (tryLock(channel, false)) {
        return Optional.of(channel);
      }
      Clock.SYSTEM.sleepMs(PAUSE_MS);
    }
    channel.close();
    return Optional.empty();
  }

  /** For another process than the holder, which would lose its lock by closing the file. */
  static boolean isHeld(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, READ)) {
      return !tryLock(channel, true);
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  private static boolean tryLock(FileChannel channel, boolean shared) throws IOException {
    try {
      return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }
}
