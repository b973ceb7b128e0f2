package org.coinledger.migration;

import java.util.Optional;
import org.coinledger.store.Database;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;

/**
 * How far the bank's import has come. It moves in the commit that writes the entries, so no entry
 * is written twice: a second run cannot bring back a card that was reset or a code that was used.
 *
 * @param source the source's fingerprint
 * @param position how many entries are written
 */
public record Bookmark(String source, long startedAtMs, long position, boolean finished)
    implements Stored {
  public static final Ref<Bookmark> REF = new Kind<>("import", Bookmark.class).ref("data");

  /** What an operator must know before using a bank whose import has stopped halfway. */
  public static Optional<String> warning(Database database) {
    return database
        .find(REF)
        .filter(bookmark -> !bookmark.finished)
        .map(
            bookmark ->
                "This bank holds part of an import, which is unfinished after "
                    + bookmark.position
                    + " records. Accounts are missing, and a newcomer can take their names. Run"
                    + " the same coin import again to finish it.");
  }

  Bookmark at(long next) {
    return new Bookmark(source, startedAtMs, next, finished);
  }

  Bookmark finish() {
    return new Bookmark(source, startedAtMs, position, true);
  }

  @Override
  public Ref<Bookmark> ref() {
    return REF;
  }
}
