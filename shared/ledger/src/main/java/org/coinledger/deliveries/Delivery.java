package org.coinledger.deliveries;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coinledger.errands.Appointment;
import org.coinledger.errands.Chore;
import org.coinledger.errands.Errand;
import org.coinledger.events.Event;
import org.coinledger.events.Subscribers;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Kind;
import org.coinledger.store.Partition;
import org.coinledger.store.Ref;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/**
 * One event on its way to one receiver, and afterwards the record of how that went.
 *
 * @param receiver a webhook's id, for mail the account's, and for Discord that behind a prefix
 * @param startedAtMs when it was made, or last asked for again
 * @param appointment null unless it is pending
 * @param attempts the latest ones, oldest first
 */
public record Delivery(
    Subscribers.Medium medium,
    String receiver,
    Event event,
    Stage stage,
    long startedAtMs,
    int failures,
    @Nullable Appointment appointment,
    List<Attempt> attempts)
    implements Chore {

  public static final Kind<Delivery> KIND = new Kind<>("delivery", Delivery.class);

  private static final long LOG_LIFE_MS = 7 * Millis.DAY;

  /** Where a delivery stands. */
  public enum Stage {
    PENDING,
    DELIVERED,
    FAILED
  }

  /** A line of the log. */
  public record Attempt(
      long atMs, long durationMs, @Nullable Integer status, @Nullable String error) {}

  public static Delivery start(
      Subscribers.Medium medium, String receiver, Event event, long nowMs) {
    return new Delivery(
        medium, receiver, event, Stage.PENDING, nowMs, 0, Appointment.atOnce(nowMs), List.of());
  }

  public static Ref<Delivery> refOf(String receiver, String eventId) {
    return KIND.ref(receiver + '/' + eventId);
  }

  public static Partition logOf(String webhookId) {
    return Index.OWNER.partition("deliveries/" + webhookId);
  }

  public Delivery restarted(long nowMs) {
    return new Delivery(
        medium, receiver, event, Stage.PENDING, nowMs, 0, Appointment.atOnce(nowMs), attempts);
  }

  Delivery after(Attempt attempt) {
    List<Attempt> log =
        Stream.concat(attempts.stream(), Stream.of(attempt))
            .skip(Math.max(0, attempts.size() + 1 - Backoff.MAX_ATTEMPTS))
            .toList();
    int failed = attempt.error() == null ? failures : failures + 1;
    return new Delivery(medium, receiver, event, stage, startedAtMs, failed, appointment, log);
  }

  Delivery ended(Stage end) {
    return new Delivery(medium, receiver, event, end, startedAtMs, failures, null, attempts);
  }

  /** All mail goes to one server, and so do all direct messages. */
  String lane() {
    return switch (medium) {
      case MAIL -> "mail";
      case DISCORD -> "discord";
      case WEBHOOK, SOCKET -> "webhook/" + event.account() + "/" + receiver;
    };
  }

  @Override
  public Delivery with(Appointment next) {
    return new Delivery(medium, receiver, event, stage, startedAtMs, failures, next, attempts);
  }

  @Override
  public Errand errand() {
    return Errand.of(Errand.Task.DELIVER, lane(), ref().key().id());
  }

  @Override
  public Ref<Delivery> ref() {
    return refOf(receiver, event.id());
  }

  @Override
  public List<IndexKey> indexKeys() {
    List<IndexKey> keys = new ArrayList<>(Chore.super.indexKeys());
    if (medium == Subscribers.Medium.WEBHOOK) {
      keys.add(logOf(receiver).at(event.atMs(), event.id()));
    }
    return keys;
  }

  @Override
  public long discardAtMs() {
    return stage == Stage.PENDING ? FOREVER : startedAtMs + LOG_LIFE_MS;
  }

  @Override
  public int formatVersion() {
    return Math.max(medium.formatVersion(), event.formatVersion());
  }
}
