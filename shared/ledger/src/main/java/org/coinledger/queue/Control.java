package org.coinledger.queue;

import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;

/**
 * The operator's switches.
 *
 * @param resumes how often the queue was resumed. Consumers drop messages during a pause, so each
 *     resumption sends them again under new deduplication ids.
 * @param ratePerSecond the most operations settled per second, or 0 for no limit
 * @param concurrency the most consumers at work per lane, or 0 for no limit
 */
public record Control(boolean paused, int resumes, int ratePerSecond, int concurrency)
    implements Stored {

  public static final Ref<Control> REF = new Kind<>("control", Control.class).ref("queue");
  static final Control RUNNING = new Control(false, 0, 0, 0);

  boolean isUnrestricted() {
    return !paused && ratePerSecond == 0 && concurrency == 0;
  }

  @Override
  public Ref<Control> ref() {
    return REF;
  }
}
