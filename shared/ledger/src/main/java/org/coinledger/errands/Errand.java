package org.coinledger.errands;

import java.util.List;

/**
 * Asks the notifier to look at some stored work. It may be lost or arrive twice.
 *
 * @param lane the errands of one lane run one at a time, and hold up no other lane
 */
public record Errand(Task task, String lane, List<String> ids, long delayMs) {
  /** What the ids name, and what is to be done. */
  public enum Task {
    FAN_OUT,
    DELIVER,
    REVIEW_SOCKET,
    FOLLOW_UP
  }

  public static Errand of(Task task, String lane, String id) {
    return new Errand(task, lane, List.of(id), 0);
  }

  public Errand after(long ms) {
    return new Errand(task, lane, ids, Math.max(0, ms));
  }
}
