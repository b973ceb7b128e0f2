package org.coinledger.simulation;

import java.util.Comparator;
import java.util.PriorityQueue;

/** The true time, which moves only when told to, and what is to happen at later times. */
final class Time {
  private final PriorityQueue<Event> events =
      new PriorityQueue<>(Comparator.comparingLong(Event::atMs).thenComparingLong(Event::number));
  private long nowMs;
  private long scheduled;

  Time(long startMs) {
    nowMs = startMs;
  }

  long nowMs() {
    return nowMs;
  }

  void after(long delayMs, Runnable action) {
    events.add(new Event(nowMs + Math.max(0, delayMs), scheduled++, action));
  }

  void pass(long ms) {
    long endMs = nowMs + Math.max(0, ms);
    while (!events.isEmpty() && events.element().atMs() <= endMs) {
      Event event = events.remove();
      nowMs = event.atMs();
      event.action().run();
    }
    nowMs = endMs;
  }

  private record Event(long atMs, long number, Runnable action) {}
}
