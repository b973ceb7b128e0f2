package org.coinledger.migration.exports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.coinledger.bank.Databases;
import org.coinledger.migration.Bookmark;
import org.coinledger.migration.Census;
import org.coinledger.migration.Checksum;
import org.coinledger.migration.Examples;
import org.coinledger.migration.Figures;
import org.coinledger.migration.Items;
import org.coinledger.problems.SetupException;
import org.coinledger.queue.Control;
import org.coinledger.secrets.Keyring;
import org.coinledger.sqlite.SqliteStore;
import org.coinledger.store.Database;
import org.coinledger.store.Format;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Store;
import org.coinledger.store.Stored;
import org.coinledger.time.Clock;

/** Streams a bank's items, and adds the trailer only if they are the bank at one instant. */
public final class Exporter {
  /** What belongs to the deployment, and stays behind. */
  static final Set<Key> LOCAL =
      Set.of(
          Format.REF.key(),
          Keyring.REF.key(),
          Control.REF.key(),
          Bookmark.REF.key(),
          new Key("damage", "items"));

  private final Writer out;
  private final long nowMs = Clock.SYSTEM.nowMs();
  private final Checksum checksum = new Checksum();
  private final Census census = new Census();
  private final Stillness stillness = new Stillness();
  private final Examples unreadable = new Examples();
  private long items;

  /**
   * What was written.
   *
   * @param keyTrouble why the data key could not be opened, and went into the file sealed
   * @param unreadable the items that were copied as they are, and are not in the figures
   */
  public record Result(Figures figures, Optional<String> keyTrouble, Optional<String> unreadable) {}

  private Exporter(Writer out) {
    this.out = out;
  }

  /** Throws UncheckedIOException if the writer fails. */
  public static Result export(Store store, Supplier<String> masterKey, Writer out) {
    return new Exporter(out).run(store, masterKey);
  }

  private Result run(Store store, Supplier<String> masterKey) {
    Database database = Databases.on(store);
    if (database.find(Bookmark.REF).filter(bookmark -> !bookmark.finished()).isPresent()) {
      throw new SetupException("This bank holds part of an import. Run that import again first.");
    }
    Optional<Keyring> keyring = database.find(Keyring.REF);
    String dataKey = null;
    Optional<String> keyTrouble = Optional.empty();
    try {
      dataKey = keyring.map(ring -> ring.open(masterKey.get())).orElse(null);
    } catch (SetupException e) {
      keyTrouble = Optional.of(String.valueOf(e.getMessage()));
    }
    String now = Instant.ofEpochMilli(nowMs).toString();
    write(new Lines.Header(Lines.VERSION, Format.CURRENT, now, dataKey));
    if (keyTrouble.isPresent()) {
      write(Lines.ItemLine.of(Databases.CODEC.encode(keyring.orElseThrow(), 1)));
      items++;
    }
    store.scan(Set.of(), this::add);
    boolean snapshot = store instanceof SqliteStore || stillness.holdsIn(store);
    if (!snapshot || !database.find(Keyring.REF).equals(keyring)) {
      throw new SetupException(
          "The bank changed during the export, which could then hold half of a payment. Run coin"
              + " queue pause and export again, or export a point-in-time copy of the table.");
    }
    Figures figures = census.figures();
    Lines.Sums sums = Lines.Sums.of(figures);
    checksum.add(Lines.write(sums));
    write(new Lines.Trailer(items, sums, checksum.hex()));
    return new Result(figures, keyTrouble, unreadable.cases());
  }

  private void add(Item item) {
    if (LOCAL.contains(item.key()) || !Items.isLive(item, nowMs)) {
      return;
    }
    Optional<Stored> decoded = Items.decode(item);
    decoded.ifPresent(
        value -> {
          census.add(value);
          stillness.add(item, value);
        });
    Lines.ItemLine line = Lines.ItemLine.of(item);
    if (line.isUnreadable(decoded)) {
      unreadable.add(line.key());
    }
    write(line);
    items++;
  }

  private void write(Object line) {
    String text = Lines.write(line);
    checksum.add(text);
    try {
      out.append(text).append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
