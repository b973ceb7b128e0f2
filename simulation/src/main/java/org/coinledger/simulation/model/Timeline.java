package org.coinledger.simulation.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A value with its past. A read is right if it shows what the value was at any time during it. */
final class Timeline<T> {
  private final List<Step<T>> steps = new ArrayList<>();

  Timeline(T initial) {
    set(Long.MIN_VALUE, initial);
  }

  void set(long atMs, T value) {
    steps.add(new Step<>(atMs, value));
  }

  T now() {
    return steps.get(steps.size() - 1).value();
  }

  /** The value just before the span began. */
  T before(Span span) {
    int i = steps.size() - 1;
    while (steps.get(i).atMs() >= span.fromMs()) {
      i--;
    }
    return steps.get(i).value();
  }

  /** Whether the test held at some moment of a span that ends now. */
  boolean ever(Span span, Predicate<T> test) {
    for (int i = steps.size() - 1; ; i--) {
      Step<T> step = steps.get(i);
      if (test.test(step.value())) {
        return true;
      }
      if (step.atMs() < span.fromMs()) {
        return false;
      }
    }
  }

  private record Step<T>(long atMs, T value) {}
}
