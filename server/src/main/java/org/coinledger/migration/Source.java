package org.coinledger.migration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coinledger.secrets.Keyring;

/** A file that has been read to its end and found fit to import. */
public interface Source extends AutoCloseable {
  /** What kind of file it is, for the operator. */
  String description();

  /** Equal for two files only if they yield the same entries. */
  String fingerprint();

  /** What the file holds. */
  Figures figures();

  /** What the operator should know, such as why the bank's figures will differ. */
  List<String> notes();

  Outlook outlook();

  /** What to set in the new bank for the sake of the old one's clients. */
  default List<String> advice() {
    return List.of();
  }

  /** The folded names that several of its accounts have, and how many have each. */
  Map<String, Integer> sharedNames();

  /**
   * An export that was made without its master key holds the data key sealed.
   *
   * @param opener gives the data key, or nothing to go on without what depends on it
   */
  default Source unsealed(Function<Keyring, Optional<String>> opener) {
    return this;
  }

  /** The key that its codes depend on, unless they are in plain text. */
  Optional<String> dataKey();

  long entryCount();

  /** Always in the same order, which is what lets an import resume by position. */
  void forEachEntry(Consumer<Entry> action);

  @Override
  void close();
}
