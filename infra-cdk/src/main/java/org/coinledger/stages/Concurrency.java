package org.coinledger.stages;

import java.util.Optional;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.QueueSpec;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;

/**
 * How a stage shares the account's Lambda concurrency.
 *
 * @param consumers the most invocations that settle interactive payments at once, if there is a cap
 * @param notifiers the most that deliver notifications. Each slow webhook holds one.
 * @param reserved whether the consumer and the timer have places that nothing else can take
 */
public record Concurrency(Optional<Integer> consumers, int notifiers, boolean reserved) {
  static final String CONSUMERS = "COIN_MAX_CONSUMERS";
  static final String NOTIFIERS = "COIN_MAX_NOTIFIERS";
  static final String RESERVE = "COIN_RESERVE_CONCURRENCY";

  /** The bounds of an event source's cap. */
  private static final int LEAST = 2;

  private static final int MOST = 1_000;

  /** One for the tick, and one for an operator who runs it by hand. */
  private static final int TIMERS = 2;

  static Concurrency from(Stage stage, Environment settings) {
    Optional<Integer> consumers =
        settings.number(CONSUMERS, LEAST, MOST).map(Long::intValue).or(stage::consumers);
    boolean reserved =
        settings.text(RESERVE).isPresent() ? settings.flag(RESERVE) : stage.reserves();
    if (reserved && consumers.isEmpty()) {
      throw new SetupException(RESERVE + " needs " + CONSUMERS + ", which says how many.");
    }
    return new Concurrency(
        consumers, settings.integer(NOTIFIERS, stage.notifiers(), LEAST, MOST), reserved);
  }

  /** Side lanes get a fifth, so that they leave the account's concurrency to waiting callers. */
  public Optional<Integer> capOf(QueueSpec queue) {
    return switch (queue) {
      case PAYMENTS -> consumers;
      case NOTIFICATIONS -> Optional.of(notifiers);
      default -> consumers.map(most -> Math.max(LEAST, most / 5));
    };
  }

  /** A reserve is a ceiling too, so the consumer's covers all that its two queues may start. */
  public Optional<Integer> reserveOf(FunctionSpec function) {
    if (!reserved) {
      return Optional.empty();
    }
    return switch (function) {
      case CONSUMER ->
          Optional.of(
              capOf(QueueSpec.PAYMENTS).orElseThrow() + capOf(QueueSpec.BULK).orElseThrow());
      case TIMER -> Optional.of(TIMERS);
      case API, NOTIFIER, SOCKET -> Optional.empty();
    };
  }
}
