package org.coinledger.notifications;

import java.util.ArrayList;
import java.util.List;
import org.coinledger.deliveries.Carrier;
import org.coinledger.deliveries.Courier;
import org.coinledger.deliveries.Delivery;
import org.coinledger.errands.Agenda;
import org.coinledger.errands.Errand;
import org.coinledger.events.Event;
import org.coinledger.events.PendingEvent;
import org.coinledger.live.LiveUpdates;
import org.coinledger.operations.Operation;
import org.coinledger.store.Database;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs errands. Running one twice does no harm, and the timer repeats one that throws. */
public final class Notifier {
  private static final Logger LOG = LoggerFactory.getLogger(Notifier.class);

  /** After this a live update is of no more use. */
  private static final long PUSH_PATIENCE_MS = 5 * Millis.MINUTE;

  private final Database database;
  private final Agenda agenda;
  private final List<Carrier> carriers;
  private final Courier courier;
  private final LiveUpdates live;
  private final ChatBot chat;

  Notifier(
      Database database,
      Agenda agenda,
      List<Carrier> carriers,
      Courier courier,
      LiveUpdates live,
      ChatBot chat) {
    this.database = database;
    this.agenda = agenda;
    this.carriers = carriers;
    this.courier = courier;
    this.live = live;
    this.chat = chat;
  }

  /** Call it in the commit that ends an operation. */
  public void finished(Transaction tx, Operation operation) {
    chat.errandAfter(operation).ifPresent(errand -> agenda.hasten(tx, errand));
  }

  public void run(Errand errand) {
    switch (errand.task()) {
      case FAN_OUT -> fanOut(errand.ids().stream().map(PendingEvent.KIND::ref).toList());
      case DELIVER -> errand.ids().forEach(courier::deliver);
      case REVIEW_SOCKET -> errand.ids().forEach(live::review);
      case FOLLOW_UP -> errand.ids().forEach(chat::followUp);
    }
  }

  /** The events are all one account's. */
  private void fanOut(List<Ref<PendingEvent>> refs) {
    List<Event> events = database.findAll(refs).stream().map(PendingEvent::event).toList();
    if (events.isEmpty()) {
      return;
    }
    boolean pushed = push(events);
    database.update(
        tx -> {
          List<Delivery> deliveries = new ArrayList<>();
          for (PendingEvent pending : tx.findAll(refs)) {
            carriers.forEach(carrier -> deliveries.addAll(carrier.address(tx, pending.event())));
            if (pushed || tx.nowMs() - pending.event().atMs() > PUSH_PATIENCE_MS) {
              tx.delete(pending.ref());
            }
          }
          tx.prefetch(deliveries.stream().map(Delivery::ref).toList());
          deliveries.stream()
              .filter(delivery -> tx.find(delivery.ref()).isEmpty())
              .forEach(delivery -> agenda.book(tx, delivery));
        });
  }

  /** Trouble with sockets must not hold up webhooks and mail. */
  private boolean push(List<Event> events) {
    try {
      live.push(events.get(0).account(), events);
      return true;
    } catch (RuntimeException e) {
      LOG.warn("Live updates were not sent; the timer tries again", e);
      return false;
    }
  }
}
