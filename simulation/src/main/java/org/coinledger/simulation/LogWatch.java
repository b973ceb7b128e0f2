package org.coinledger.simulation;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.AppenderBase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coinledger.metrics.Metrics;
import org.coinledger.simulation.model.Guarantee;
import org.coinledger.store.StoreException;
import org.slf4j.LoggerFactory;

/**
 * Takes over the bank's log for the length of a run. The bank logs the exceptions that it survives,
 * so this is where one that nobody injected shows.
 */
final class LogWatch extends AppenderBase<ILoggingEvent> implements AutoCloseable {
  private final Thread simulation = Thread.currentThread();
  private final List<Runnable> undo = new ArrayList<>();

  LogWatch() {
    for (String name : List.of("org.coinledger", Metrics.TRACE_LOGGER)) {
      Logger logger = (Logger) LoggerFactory.getLogger(name);
      Level level = logger.getLevel();
      boolean additive = logger.isAdditive();
      logger.setLevel(Level.WARN);
      logger.setAdditive(false);
      logger.addAppender(this);
      undo.add(
          () -> {
            logger.detachAppender(this);
            logger.setAdditive(additive);
            logger.setLevel(level);
          });
    }
    start();
  }

  @Override
  protected void append(ILoggingEvent event) {
    if (Thread.currentThread().equals(simulation)
        && event.getThrowableProxy() instanceof ThrowableProxy proxy) {
      Throwable cause = proxy.getThrowable();
      Guarantee.NO_ERROR.require(
          cause instanceof StoreException || cause instanceof InjectedException,
          "%s: %s at %s",
          event.getMessage(),
          cause,
          Arrays.stream(cause.getStackTrace()).limit(4).toList());
    }
  }

  @Override
  public void close() {
    undo.forEach(Runnable::run);
  }
}
