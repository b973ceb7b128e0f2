package org.coinledger.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import org.coinledger.settings.Environment;
import org.coinledger.telemetry.Logs;
import org.slf4j.LoggerFactory;

/** All that is logged until it is closed, as the real encoder writes it, request lines included. */
public final class CapturedLog implements AutoCloseable {
  private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
  private final OutputStreamAppender<ILoggingEvent> copy = new OutputStreamAppender<>();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  public CapturedLog() {
    var console = (OutputStreamAppender<ILoggingEvent>) root.iteratorForAppenders().next();
    copy.setContext(root.getLoggerContext());
    copy.setEncoder(console.getEncoder());
    copy.setOutputStream(bytes);
    copy.start();
    root.addAppender(copy);
    Logs.adjust(new Environment(Map.of("COIN_LOG_REQUESTS", "true")), false);
  }

  public String text() {
    return bytes.toString(UTF_8);
  }

  /** Fails if any line is not JSON. */
  public List<JsonNode> lines(String message) {
    return text()
        .lines()
        .map(CapturedLog::parse)
        .filter(line -> line.get("message").asText().equals(message))
        .toList();
  }

  public static JsonNode parse(String json) {
    return new Reply(200, null, json).json();
  }

  @Override
  public void close() {
    Logs.adjust(new Environment(Map.of()), false);
    root.detachAppender(copy);
  }
}
