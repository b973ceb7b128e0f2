package org.coinledger.local;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coinledger.aws.Secret;
import org.coinledger.bank.Databases;
import org.coinledger.problems.SetupException;
import org.coinledger.secrets.Keyring;
import org.coinledger.secrets.Tokens;
import org.coinledger.settings.Environment;
import org.coinledger.sqlite.Disk;
import org.coinledger.store.Store;
import org.jspecify.annotations.Nullable;

/** The folder with the database and the two secrets. One process at a time may write to it. */
public final class DataFolder implements AutoCloseable {
  private static final String MASTER_KEY = "master.key";
  private static final String ADMIN_TOKEN = "admin.token";
  private static final String LOCK = "lock";
  private static final String SERVER_URL = "server.url";

  private final Path path;
  private final @Nullable FileChannel lock;

  private DataFolder(Path path, @Nullable FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Makes the folder if need be, and keeps other writers out until it is closed. */
  public static DataFolder lock(Path path) {
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path, ownerOnly("rwx------"));
      }
      Optional<FileChannel> lock = FolderLock.take(path.resolve(LOCK));
      if (lock.isEmpty()) {
        throw new SetupException(
            "The data folder "
                + path
                + " is in use by another process. Stop that one, or pass another --data.");
      }
      // It is that of an earlier server, or of the folder that this one is a copy of.
      Files.deleteIfExists(path.resolve(SERVER_URL));
      return new DataFolder(path, lock.get());
    } catch (IOException e) {
      throw Disk.failure("Cannot use " + path + " as the data folder", path, e);
    }
  }

  /** For reading, beside a server that may be running. */
  public static DataFolder peek(Path path) {
    return new DataFolder(path, null);
  }

  public Path resolve(String name) {
    return path.resolve(name);
  }

  public Path database() {
    return path.resolve("coin.db");
  }

  /** Whether it is a bank's, or a copy of one, and not only a place for a token. */
  public boolean holdsBank() {
    return Files.exists(database()) || Files.exists(resolve(LOCK));
  }

  /** Leaves the server's address for the command line. */
  public void announce(String url) {
    writePrivate(SERVER_URL, url + "\n");
  }

  /** The address of the server that has this folder now. One left behind may be another bank's. */
  public String serverUrl() {
    try {
      if (!FolderLock.isHeld(resolve(LOCK)) || Files.notExists(resolve(SERVER_URL))) {
        throw new SetupException(
            "No server runs on this folder ("
                + path
                + "). Start it, or pass another --data or --url.");
      }
      return Files.readString(resolve(SERVER_URL)).strip();
    } catch (IOException e) {
      throw new SetupException("Cannot read the data folder " + path + ": " + e, e);
    }
  }

  /** The key for a bank that has sealed nothing yet. */
  public String masterKey(Environment environment) {
    return environment.text(Secret.MASTER_KEY).orElseGet(() -> keyFile(MASTER_KEY).secret());
  }

  /** The key for the bank in a store. */
  public String masterKey(Environment environment, Store store) {
    return Databases.on(store)
        .find(Keyring.REF)
        .map(keyring -> masterKey(environment, keyring))
        .orElseGet(() -> masterKey(environment));
  }

  /** The key that opens a bank's keyring. A missing one is not made anew, as that would not fit. */
  public String masterKey(Environment environment, Keyring keyring) {
    Optional<String> set = environment.text(Secret.MASTER_KEY);
    Path file = resolve(MASTER_KEY);
    if (set.isEmpty() && Files.notExists(file)) {
      throw new SetupException(
          "The master key %s is missing, and this bank's codes are sealed with it. Restore the file, or set %s. If it is lost, see docs/backup.md."
              .formatted(file, Secret.MASTER_KEY));
    }
    return set.map(List::of).orElseGet(() -> KeyFile.read(file).readings()).stream()
        .filter(key -> opens(keyring, key))
        .findFirst()
        .orElseThrow(
            () ->
                new SetupException(
                    "The master key in %s is not the one that this bank's data was written with. Restore the original key. If it is lost, see docs/backup.md."
                        .formatted(set.isPresent() ? Secret.MASTER_KEY : file)));
  }

  /**
   * For a backup: the key that opens the bank in a store, wherever the source keeps it, and the
   * source's own token if it has one.
   */
  public void takeSecretsOf(DataFolder source, Environment environment, Store store) {
    if (Databases.on(store).find(Keyring.REF).isPresent()
        || environment.text(Secret.MASTER_KEY).isPresent()
        || Files.exists(source.resolve(MASTER_KEY))) {
      writePrivate(MASTER_KEY, source.masterKey(environment, store) + "\n");
      masterKey(new Environment(Map.of()), store); // It throws unless the copy opens the bank.
    }
    if (Files.exists(source.resolve(ADMIN_TOKEN))) {
      writePrivate(ADMIN_TOKEN, source.adminTokenInFile() + "\n");
    }
  }

  public String adminToken(Environment environment) {
    return environment.text(Secret.ADMIN_TOKEN).orElseGet(this::adminTokenInFile);
  }

  /** Where an operator finds the admin token. */
  public String adminTokenSource(Environment environment) {
    return environment.text(Secret.ADMIN_TOKEN).isPresent()
        ? Secret.ADMIN_TOKEN
        : resolve(ADMIN_TOKEN).toString();
  }

  /** Replaces a file in one step, readable by its owner alone and synced to disk. */
  public void writePrivate(String name, String text) {
    try {
      Path draft = Files.createTempFile(path, name, ".tmp", ownerOnly("rw-------"));
      try {
        Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, resolve(name), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw Disk.failure("Cannot write " + resolve(name), path, e);
    }
  }

  @Override
  public void close() {
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String adminTokenInFile() {
    String token = keyFile(ADMIN_TOKEN).secret();
    if (token.lines().count() > 1) {
      throw new SetupException(resolve(ADMIN_TOKEN) + " has several lines. Leave only the token.");
    }
    return token;
  }

  private KeyFile keyFile(String name) {
    if (lock != null && Files.notExists(resolve(name))) {
      writePrivate(name, new Tokens(new SecureRandom()).hex(64) + "\n");
    }
    return KeyFile.read(resolve(name));
  }

  private static boolean opens(Keyring keyring, String key) {
    try {
      return !keyring.open(key).isEmpty();
    } catch (SetupException anotherKey) {
      return false;
    }
  }

  private static FileAttribute<?>[] ownerOnly(String permissions) {
    return FileSystems.getDefault().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
        }
        : new FileAttribute<?>[0];
  }
}
