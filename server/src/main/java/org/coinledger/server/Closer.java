package org.coinledger.server;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Closes what was opened, last first, and goes on when something fails to close. */
public final class Closer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Closer.class);

  private final Deque<AutoCloseable> opened = new ConcurrentLinkedDeque<>();

  /** Builds something that keeps a closer. If that fails, all that it opened is closed. */
  public static <T> T building(Function<Closer, T> builder) {
    Closer closer = new Closer();
    try {
      return builder.apply(closer);
    } catch (RuntimeException e) {
      closer.close();
      throw e;
    }
  }

  public <T extends AutoCloseable> T add(T resource) {
    opened.push(resource);
    return resource;
  }

  @Override
  public synchronized void close() {
    for (AutoCloseable resource = opened.poll(); resource != null; resource = opened.poll()) {
      try {
        resource.close();
      } catch (Exception e) {
        LOG.warn("Closing {} failed", resource.getClass().getSimpleName(), e);
      }
    }
  }
}
