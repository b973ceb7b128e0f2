package org.coinledger.errands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.coinledger.store.Transaction;

/** Stores chores, and sends their errands once the commit has happened. */
public final class Agenda {
  /** Ten events with seven deliveries each fit one transaction. */
  private static final int EVENTS_PER_ERRAND = 10;

  private final Consumer<List<Errand>> sink;

  public Agenda(ErrandQueue queue) {
    sink = errands -> queue.send(bundle(errands));
  }

  public void book(Transaction tx, Chore chore) {
    tx.put(chore);
    Appointment appointment = chore.appointment();
    if (appointment != null && appointment.hops() > 0) {
      tx.afterCommit(sink, chore.errand().after(appointment.dueAtMs() - tx.nowMs()));
    }
  }

  /** Has a chore looked at before its appointment. If the errand is lost, that still stands. */
  public void hasten(Transaction tx, Errand errand) {
    tx.afterCommit(sink, errand);
  }

  /** One account's events travel together. */
  private static List<Errand> bundle(List<Errand> errands) {
    List<Errand> bundled = new ArrayList<>();
    Map<String, List<String>> events = new LinkedHashMap<>();
    for (Errand errand : errands) {
      if (errand.task() == Errand.Task.FAN_OUT) {
        events.computeIfAbsent(errand.lane(), lane -> new ArrayList<>()).addAll(errand.ids());
      } else {
        bundled.add(errand);
      }
    }
    events.forEach(
        (lane, ids) -> {
          for (int from = 0; from < ids.size(); from += EVENTS_PER_ERRAND) {
            List<String> some = ids.subList(from, Math.min(ids.size(), from + EVENTS_PER_ERRAND));
            bundled.add(new Errand(Errand.Task.FAN_OUT, lane, List.copyOf(some), 0));
          }
        });
    return bundled;
  }
}
