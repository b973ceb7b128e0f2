package org.coinledger.deliveries;

import static java.util.Objects.requireNonNull;

import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;

/**
 * What keeps a lane from sending at once. Waiting is done in the store and not in the queue, so it
 * holds no thread and no function.
 *
 * @param lastTurnMs the latest time that a delivery over the rate was told to come back at
 * @param timeouts attempts in a row that got no answer
 */
record LanePause(String lane, long pausedUntilMs, long lastTurnMs, int timeouts, long discardAtMs)
    implements Stored {
  static final Kind<LanePause> KIND = new Kind<>("holdup", LanePause.class);

  private static final int TIMEOUTS_BEFORE_PAUSE = 3;

  private static LanePause of(Transaction tx, String lane) {
    return tx.find(KIND.ref(lane)).orElseGet(() -> new LanePause(lane, 0, 0, 0, 0));
  }

  /** When the delivery may be sent. If that is now, it has been counted against the rate. */
  static long turnOf(Transaction tx, Delivery delivery, Allowance rate, long latestMs) {
    LanePause pause = of(tx, delivery.lane());
    long nowMs = tx.nowMs();
    if (pause.pausedUntilMs > nowMs) {
      // The longer it has waited, the less often it asks.
      return Math.max(pause.pausedUntilMs, nowMs + (nowMs - delivery.startedAtMs()) / 2);
    }
    boolean urgent = delivery.event().type().isRequested();
    boolean newcomer = requireNonNull(delivery.appointment()).dueAtMs() == delivery.startedAtMs();
    boolean behindOthers = newcomer && !urgent && pause.lastTurnMs > nowMs;
    long waitMs = behindOthers ? 1 : rate.take(tx, delivery.lane());
    if (waitMs == 0 || urgent) {
      return nowMs + waitMs;
    }
    long turnMs = Math.max(nowMs + waitMs, pause.lastTurnMs + rate.intervalMs());
    if (turnMs <= latestMs) {
      pause.save(tx, pause.pausedUntilMs, turnMs, pause.timeouts);
    }
    return turnMs;
  }

  /** Pauses the lane if the receiver asks for that, or keeps not answering. */
  static void note(Transaction tx, String lane, SendResult result) {
    LanePause pause = of(tx, lane);
    int timeouts = result.ending() == SendResult.Ending.TIMED_OUT ? pause.timeouts + 1 : 0;
    long pauseMs =
        timeouts >= TIMEOUTS_BEFORE_PAUSE
            ? Millis.MINUTE
            : Math.min(result.retryAfterMs(), Millis.DAY);
    if (pauseMs > 0 || timeouts != pause.timeouts) {
      pause.save(tx, tx.nowMs() + pauseMs, pause.lastTurnMs, timeouts);
    }
  }

  private void save(Transaction tx, long pausedUntil, long lastTurn, int inARow) {
    tx.put(
        new LanePause(
            lane, pausedUntil, lastTurn, inARow, Math.max(pausedUntil, lastTurn) + Millis.HOUR));
  }

  @Override
  public Ref<LanePause> ref() {
    return KIND.ref(lane);
  }
}
