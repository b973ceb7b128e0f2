package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.coinledger.bank.Bank;
import org.coinledger.bank.Ports;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.problems.Code;
import org.coinledger.settings.Resources;
import org.coinledger.store.Database;
import org.coinledger.time.Millis;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Whether the service is alive, ready and well, and its own description. */
final class HealthRoutes {
  private static final Logger LOG = LoggerFactory.getLogger(HealthRoutes.class);

  private final Ports ports;
  private final Database database;
  private final long startedAtMs;

  HealthRoutes(Bank bank) {
    ports = bank.ports();
    database = bank.database();
    startedAtMs = ports.clock().monotonicMs();
  }

  Response alive(Call call) {
    long uptimeMs = Math.max(0, ports.clock().monotonicMs() - startedAtMs);
    return Response.ok(
        Json.object().put("ok", true).put("uptime", BigDecimal.valueOf(uptimeMs, 3)));
  }

  Response ready(Call call) {
    if (!storeAnswers()) {
      throw Code.UNAVAILABLE.because("The store is not answering, or cannot write.", Millis.SECOND);
    }
    return Response.ok(Json.object().put("ok", true));
  }

  Response parts(Call call) {
    boolean store = storeAnswers();
    boolean queue = answers(() -> ports.queue().probe());
    List<String> unreadable = store ? database.unreadable() : List.of();
    ObjectNode body =
        Json.object()
            .put("ok", store && queue && unreadable.isEmpty())
            .put("store", store ? "up" : "down")
            .put("queue", queue ? "up" : "down")
            .put("cache", ports.wakeups().probe().name().toLowerCase(Locale.ROOT));
    return Response.ok(
        unreadable.isEmpty() ? body : body.set("unreadable", Json.texts(unreadable)));
  }

  Response openApi(Call call) {
    return Response.text("application/yaml; charset=utf-8", Resources.text("/openapi.yaml"));
  }

  private boolean storeAnswers() {
    return answers(ports.store()::probe);
  }

  private static boolean answers(Runnable probe) {
    try {
      probe.run();
      return true;
    } catch (RuntimeException e) {
      LOG.warn("A health probe failed", e);
      return false;
    }
  }
}
