package org.coinledger.notifications;

import java.util.List;
import java.util.Optional;
import org.coinledger.deliveries.Carrier;
import org.coinledger.errands.Chore;
import org.coinledger.errands.Errand;
import org.coinledger.operations.Operation;
import org.coinledger.store.Kind;

/** The port of a chat bot: its direct messages, and the replies that it still owes. */
public interface ChatBot {
  /** For a bank without a bot. */
  ChatBot NONE = new ChatBot() {};

  /** Carries the deliveries of the medium DISCORD. */
  default Carrier carrier() {
    return Carrier.NONE;
  }

  /** The kinds of its own that the timer is to watch. */
  default List<Kind<? extends Chore>> chores() {
    return List.of();
  }

  /** The errand that tells of an operation's end, if somebody in the chat may be waiting. */
  default Optional<Errand> errandAfter(Operation ended) {
    return Optional.empty();
  }

  /** Runs an errand with the task FOLLOW_UP. */
  default void followUp(String id) {}
}
