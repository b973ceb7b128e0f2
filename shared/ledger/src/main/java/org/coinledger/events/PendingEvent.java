package org.coinledger.events;

import org.coinledger.errands.Appointment;
import org.coinledger.errands.Chore;
import org.coinledger.errands.Errand;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;

/** An event of a subscribed account, from its commit until it is handed to the subscribers. */
public record PendingEvent(Event event, Appointment appointment) implements Chore {
  public static final Kind<PendingEvent> KIND = new Kind<>("event", PendingEvent.class);

  @Override
  public PendingEvent with(Appointment next) {
    return new PendingEvent(event, next);
  }

  @Override
  public Errand errand() {
    return Errand.of(Errand.Task.FAN_OUT, "events/" + event.account(), event.id());
  }

  @Override
  public Ref<PendingEvent> ref() {
    return KIND.ref(event.id());
  }

  @Override
  public int formatVersion() {
    return event.formatVersion();
  }
}
