package org.coinledger.simulation.model;

import static java.util.Objects.requireNonNull;
import static org.coinledger.simulation.model.Guarantee.EXACTLY_ONCE;
import static org.coinledger.simulation.model.Guarantee.RULES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every use of every id, and the request that each came from. */
final class Register {
  private static final Intent.Manner BY_THE_BANK = new Intent.Manner(0, 0, 1, 86_400_000);

  private final Map<String, List<Entry>> byId = new LinkedHashMap<>();
  private final Map<String, List<Entry>> byKey = new HashMap<>();
  private final Map<String, StandingOrder> schedules = new LinkedHashMap<>();

  private final HoldRules holds;
  private boolean clocksHaveJumped;

  Register(HoldRules holds) {
    this.holds = holds;
  }

  void add(String name, StandingOrder schedule) {
    schedules.put(name, schedule);
  }

  void note(Span commit) {
    clocksHaveJumped |= commit.hadWrongClock();
  }

  Stream<StandingOrder> schedules() {
    return schedules.values().stream();
  }

  /** Oldest first. */
  List<Entry> under(String id) {
    return byId.getOrDefault(id, List.of());
  }

  /** All that a request's reply may be about. */
  List<Entry> concerning(Visit visit, Intent intent) {
    if (intent.key() != null) {
      return byKey.getOrDefault(intent.key(), List.of());
    }
    Entry own = visit.recorded();
    return own == null ? List.of() : under(own.id);
  }

  @Nullable Entry latest(String id) {
    return last(under(id));
  }

  Stream<Entry> all() {
    return byId.values().stream().flatMap(List::stream);
  }

  /** The entry of an item that was written, which is made if the item is new. */
  Entry entryOf(Commit.Result result, Visit visit, Span span) {
    Entry known = latest(result.id());
    if (known != null && known.birth == result.birth() && !isRecordedAgain(known, visit, span)) {
      return known;
    }
    // A hold must come back, so the bank orders its expiry again if an operator cancels that.
    if (!(result.source() instanceof Commit.Expiry && known != null && known.is(Entry.CANCELLED))) {
      requireFree(known, span);
    }
    Entry entry;
    if (result.source() instanceof Commit.Parent parent) {
      entry = member(result, parent.id(), span);
    } else if (result.source() instanceof Commit.Run run) {
      Intent payment =
          requireNonNull(schedules.get(run.schedule()))
              .run(run.instantMs(), span, clocksHaveJumped);
      entry = new Entry(result.id(), result.birth(), payment, span);
    } else if (result.source() instanceof Commit.Expiry expiry) {
      entry =
          byTheBank(result, Intent.OPERATOR, new Action.Lapse(expiry.holdId()), BY_THE_BANK, span);
    } else if (result.source() instanceof Commit.Captor captor) {
      Entry capture = requireNonNull(latest(captor.id()));
      entry =
          byTheBank(
              result,
              holds.get(captor.holdId()).payer(),
              new Action.Unlock(captor.holdId(), captor.id()),
              new Intent.Manner(0, 0, 1, capture.intent.manner().resultTtlMs()),
              span);
    } else {
      entry = requested(result, visit, span);
    }
    if (known != null) {
      known.superseded = true;
    }
    byId.computeIfAbsent(entry.id, id -> new ArrayList<>()).add(entry);
    return entry;
  }

  private static Entry byTheBank(
      Commit.Result result, String owner, Action action, Intent.Manner manner, Span span) {
    return new Entry(
        result.id(), result.birth(), new Intent(owner, action, null, null, null, manner), span);
  }

  private Entry requested(Commit.Result result, Visit visit, Span span) {
    Intent intent = visit.intent();
    if (intent == null) {
      throw RULES.broken("nobody asked for %s", result);
    }
    Entry entry = new Entry(result.id(), result.birth(), intent, span);
    requireFree(visit.recorded(), span);
    visit.record(entry);
    if (intent.key() != null) {
      List<Entry> uses = byKey.computeIfAbsent(intent.key(), key -> new ArrayList<>());
      requireFree(last(uses), span);
      uses.add(entry);
    }
    return entry;
  }

  private Entry member(Commit.Result result, String parentId, Span span) {
    Entry batch = latest(parentId);
    if (batch == null
        || batch.isFinal()
        || !(batch.intent.action() instanceof Action.Basket basket)
        || batch.members.size() == basket.parts().size()) {
      throw RULES.broken("%s is no member that %s has yet to make", result, batch);
    }
    Entry entry =
        new Entry(result.id(), result.birth(), batch.intent.member(batch.members.size()), span);
    batch.members.add(entry);
    return entry;
  }

  /**
   * A request that repeats its commit does not find a refusal that a wrong clock has let expire.
   */
  private static boolean isRecordedAgain(Entry known, Visit visit, Span span) {
    return known.equals(visit.recorded())
        && known.failed()
        && known.mayHaveExpired(span)
        && (span.hadWrongClock() || known.changed.hadWrongClock());
  }

  private static void requireFree(@Nullable Entry holder, Span span) {
    EXACTLY_ONCE.require(
        holder == null || (!holder.isPermanent() && holder.mayHaveExpired(span)),
        "the id of %s was given to a new operation",
        holder);
  }

  private static @Nullable Entry last(List<Entry> entries) {
    return entries.isEmpty() ? null : entries.get(entries.size() - 1);
  }
}
