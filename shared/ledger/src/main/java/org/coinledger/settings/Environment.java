package org.coinledger.settings;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.coinledger.problems.Rejection;
import org.coinledger.problems.SetupException;

/** Reads typed values from environment variables. A bad one stops the start, by its name. */
public final class Environment {
  private final Map<String, String> values;

  public Environment(Map<String, String> values) {
    this.values = Map.copyOf(values);
  }

  /** This environment with some variables replaced. */
  public Environment with(Map<String, String> overrides) {
    Map<String, String> merged = new HashMap<>(values);
    merged.putAll(overrides);
    return new Environment(merged);
  }

  /** A blank variable counts as unset. */
  public Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name)).map(String::strip).filter(v -> !v.isEmpty());
  }

  public String required(String name) {
    return text(name).orElseThrow(() -> new SetupException(name + " must be set."));
  }

  public long number(String name, long fallback, long min, long max) {
    return number(name, min, max, " (by default " + fallback + ")").orElse(fallback);
  }

  /** A number that has no default. */
  public Optional<Long> number(String name, long min, long max) {
    return number(name, min, max, "");
  }

  private Optional<Long> number(String name, long min, long max, String remark) {
    String expected = "a whole number from " + min + " to " + max + remark;
    return parsed(name, expected, text -> within(Long.parseLong(text), min, max));
  }

  public int integer(String name, int fallback, int min, int max) {
    return (int) number(name, fallback, min, max);
  }

  public boolean flag(String name) {
    return parsed(name, "true or false", Environment::truth).orElse(false);
  }

  /** The parser throws for a value that it cannot use. Not for secrets: the error quotes it. */
  public <T> Optional<T> parsed(String name, String expected, Function<String, T> parser) {
    try {
      return text(name).map(parser);
    } catch (IllegalArgumentException | Rejection e) {
      throw new SetupException(
          name + " must be " + expected + ", but it is \"" + required(name) + "\".", e);
    }
  }

  private static long within(long value, long min, long max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException("out of range");
    }
    return value;
  }

  private static boolean truth(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw new IllegalArgumentException("not a truth value");
    };
  }
}
