package org.coinledger.discord;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.coinledger.bank.Bank;
import org.coinledger.http.Call;
import org.coinledger.http.Response;
import org.coinledger.limits.Rate;
import org.coinledger.metrics.Metric;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.time.Millis;
import org.coinledger.time.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers each signed request in time, whatever the store does. */
final class Interactions {
  private static final Logger LOG = LoggerFactory.getLogger(Interactions.class);
  private static final int PING = 1;

  private final ExecutorService workers = Executors.newCachedThreadPool(Threads.daemons("discord"));
  private final Bank bank;
  private final CommandTable menu;
  private final DiscordSettings settings;
  private final Rate perUser;

  Interactions(Bank bank, CommandTable menu, DiscordSettings settings, Rate perUser) {
    this.bank = bank;
    this.menu = menu;
    this.settings = settings;
    this.perUser = perUser;
  }

  Response answer(Call call) {
    Function<String, JsonNode> field =
        name -> call.body().raw(name).orElse(MissingNode.getInstance());
    if (field.apply("type").intValue() == PING) {
      return Response.ok(Reply.pong().json());
    }
    long signedAtMs =
        Long.parseLong(call.header(Signatures.TIMESTAMP).orElseThrow()) * Millis.SECOND;
    InteractionContext context =
        new InteractionContext(
            Interaction.parse(field, settings), call.publicUrl(), bank.ports().clock(), signedAtMs);
    // Work that is cut off goes on, so that a payment is followed up when the store answers.
    Reply reply =
        CompletableFuture.supplyAsync(() -> serve(context), workers)
            .thenApply(Optional::of)
            .completeOnTimeout(Optional.empty(), context.leftMs(), TimeUnit.MILLISECONDS)
            .join()
            .orElseGet(() -> cutOff(context));
    return Response.ok(reply.json());
  }

  private Reply serve(InteractionContext context) {
    try {
      long waitMs = bank.ports().limiter().take("discord/" + context.user(), perUser);
      if (waitMs > 0) {
        bank.ports().metrics().record(Metric.THROTTLED_REQUESTS, 1);
        throw Code.RATE_LIMIT_EXCEEDED.because("Too many requests.", waitMs);
      }
      return menu.serve(context);
    } catch (Rejection refusal) {
      return Reply.privately(RefusalTexts.of(refusal.problem(), context.language(), bank.nowMs()));
    } catch (RuntimeException e) {
      LOG.atError()
          .addKeyValue("interactionId", context.interaction().id())
          .setCause(e)
          .log("An interaction failed");
      bank.ports().metrics().record(Metric.SERVER_ERRORS, 1);
      return Reply.privately(context.abandon());
    }
  }

  private static Reply cutOff(InteractionContext context) {
    LOG.atWarn()
        .addKeyValue("interactionId", context.interaction().id())
        .log("An interaction took too long for Discord");
    return Reply.privately(context.abandon());
  }
}
