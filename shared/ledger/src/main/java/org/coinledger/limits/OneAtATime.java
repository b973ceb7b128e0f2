package org.coinledger.limits;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Runs each holder's work one at a time within this process, so that its requests neither keep
 * several cores busy nor undo each other's commits. A few holders share a turn, so the work must be
 * short.
 */
public final class OneAtATime {
  private final List<Object> turns = Stream.generate(Object::new).limit(1_024).toList();

  public <T> T run(Object holder, Supplier<T> work) {
    synchronized (turns.get(Math.floorMod(holder.hashCode(), turns.size()))) {
      return work.get();
    }
  }
}
