package org.coinledger.deliveries;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.coinledger.events.Event;
import org.coinledger.store.Transaction;

/** What differs between webhooks, mail and direct messages. */
public interface Carrier {
  /** For a medium that this bank does not serve. */
  Carrier NONE =
      new Carrier() {
        @Override
        public List<Delivery> address(Transaction tx, Event event) {
          return List.of();
        }

        @Override
        public Allowance rate() {
          return Allowance.perMinute(1);
        }

        @Override
        public Optional<Supplier<SendResult>> prepare(Transaction tx, Delivery delivery) {
          return Optional.empty();
        }
      };

  /** The deliveries that the account's subscribers want of an event. */
  List<Delivery> address(Transaction tx, Event event);

  /** How fast one lane may send. */
  Allowance rate();

  /** The sending itself, to be run after the commit. Empty if the receiver is no longer there. */
  Optional<Supplier<SendResult>> prepare(Transaction tx, Delivery delivery);

  default void attempted(Transaction tx, Delivery delivery, SendResult result) {}
}
