package org.coinledger.migration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Counts cases for an operator's note, and keeps the ids of the first few. */
public final class Examples {
  private static final int KEPT = 3;
  private static final int MAX_LENGTH = 80;
  private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~]");

  private final List<String> shown = new ArrayList<>();
  private long count;

  /** The id is never a code. */
  public void add(String id) {
    if (++count <= KEPT) {
      String start = id.substring(0, Math.min(id.length(), MAX_LENGTH));
      // A user may have chosen this text, and it goes to a terminal.
      shown.add('"' + UNPRINTABLE.matcher(start).replaceAll("?") + '"');
    }
  }

  /** How many there are, and which, if there are any. */
  public Optional<String> cases() {
    return count == 0
        ? Optional.empty()
        : Optional.of(count + " (" + String.join(", ", shown) + (count > KEPT ? ", ...)" : ")"));
  }
}
