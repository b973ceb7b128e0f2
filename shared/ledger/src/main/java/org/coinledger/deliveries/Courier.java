package org.coinledger.deliveries;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.coinledger.errands.Agenda;
import org.coinledger.errands.Appointment;
import org.coinledger.events.EventType;
import org.coinledger.events.Subscribers;
import org.coinledger.metrics.Metric;
import org.coinledger.metrics.Metrics;
import org.coinledger.store.Database;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.coinledger.time.Clock;
import org.coinledger.time.Millis;

/** Makes one attempt at a delivery. It is recorded afterwards, so a crash repeats it. */
public final class Courier {
  private static final long GIVE_UP_AFTER_MS = 3 * Millis.DAY;

  private final Database database;
  private final Agenda agenda;
  private final Function<Subscribers.Medium, Carrier> carriers;
  private final RandomGenerator random;
  private final Metrics metrics;

  public Courier(
      Database database,
      Agenda agenda,
      Function<Subscribers.Medium, Carrier> carriers,
      RandomGenerator random,
      Metrics metrics) {
    this.database = database;
    this.agenda = agenda;
    this.carriers = carriers;
    this.random = random;
    this.metrics = metrics;
  }

  public void deliver(String id) {
    Ref<Delivery> ref = Delivery.KIND.ref(id);
    Optional<Supplier<SendResult>> sending =
        database.transact(tx -> tx.find(ref).flatMap(delivery -> admit(tx, delivery)));
    if (sending.isEmpty()) {
      return;
    }
    Clock clock = database.clock();
    long atMs = clock.nowMs();
    long startMs = clock.monotonicMs();
    SendResult result = sending.get().get();
    Delivery.Attempt attempt =
        new Delivery.Attempt(atMs, clock.monotonicMs() - startMs, result.status(), result.error());
    metrics.record(
        result.succeeded() ? Metric.NOTIFICATIONS_DELIVERED : Metric.NOTIFICATIONS_FAILED, 1);
    AtomicReference<Delivery> written = new AtomicReference<>();
    database.update(
        tx ->
            tx.find(ref)
                .filter(
                    delivery -> delivery.appointment() != null && !delivery.equals(written.get()))
                .ifPresent(
                    delivery -> {
                      conclude(tx, delivery.after(attempt), result);
                      written.set(tx.find(ref).orElseThrow());
                    }));
  }

  private Optional<Supplier<SendResult>> admit(Transaction tx, Delivery delivery) {
    Appointment appointment = delivery.appointment();
    if (appointment == null || !appointment.isDue(tx.nowMs())) {
      return Optional.empty();
    }
    Carrier carrier = carriers.apply(delivery.medium());
    Optional<Supplier<SendResult>> sending = carrier.prepare(tx, delivery);
    if (sending.isEmpty()) {
      abandon(tx, delivery, "It was not sent: the receiver was disabled or removed.");
      return sending;
    }
    long turnMs = LanePause.turnOf(tx, delivery, carrier.rate(), latestMs(delivery));
    if (turnMs > tx.nowMs()) {
      postpone(tx, delivery, turnMs);
      return Optional.empty();
    }
    return sending;
  }

  private void conclude(Transaction tx, Delivery delivery, SendResult result) {
    LanePause.note(tx, delivery.lane(), result);
    carriers.apply(delivery.medium()).attempted(tx, delivery, result);
    if (result.succeeded()) {
      tx.put(delivery.ended(Delivery.Stage.DELIVERED));
    } else if (result.ending() == SendResult.Ending.UNWANTED
        || delivery.event().type() == EventType.WEBHOOK_TEST
        || delivery.failures() >= Backoff.MAX_ATTEMPTS) {
      tx.put(delivery.ended(Delivery.Stage.FAILED));
    } else {
      long askedMs = Math.min(result.retryAfterMs(), Millis.DAY);
      postpone(
          tx,
          delivery,
          tx.nowMs() + Math.max(askedMs, Backoff.pauseMs(delivery.failures(), random)));
    }
  }

  private void postpone(Transaction tx, Delivery delivery, long untilMs) {
    if (untilMs > latestMs(delivery)) {
      abandon(tx, delivery, "It was given up: its next turn would have come after three days.");
    } else {
      agenda.book(
          tx, delivery.with(requireNonNull(delivery.appointment()).movedTo(untilMs, tx.nowMs())));
    }
  }

  private static void abandon(Transaction tx, Delivery delivery, String reason) {
    tx.put(
        delivery
            .after(new Delivery.Attempt(tx.nowMs(), 0, null, reason))
            .ended(Delivery.Stage.FAILED));
  }

  private static long latestMs(Delivery delivery) {
    return delivery.startedAtMs() + GIVE_UP_AFTER_MS;
  }
}
