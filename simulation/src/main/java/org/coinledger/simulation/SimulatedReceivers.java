package org.coinledger.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import org.coinledger.deliveries.SendResult;
import org.coinledger.simulation.model.Deliveries;
import org.coinledger.webhooks.WebhookSender;

/** The webhook port. It opens no connection, and shows each post to the model. */
final class SimulatedReceivers implements WebhookSender {
  /** Fewer than make the bank give a delivery up, or disable its webhook. */
  private static final int MAX_FAILURES = 4;

  private final World world;
  private final Scheduler scheduler;
  private final Map<String, Integer> failures = new HashMap<>();
  private int inARow;

  SimulatedReceivers(World world, Scheduler scheduler) {
    this.world = world;
    this.scheduler = scheduler;
  }

  @Override
  public SendResult send(Post post) {
    scheduler.gap();
    boolean fails =
        inARow < MAX_FAILURES
            && failures.getOrDefault(post.id(), 0) < MAX_FAILURES
            && world.strikes(Fault.FAILING_RECEIVER);
    inARow = fails ? inARow + 1 : 0;
    JsonNode event = Http.parse(post.body()).path("data");
    Deliveries.Happening happening =
        new Deliveries.Happening(
            event.path("type").asText(),
            event.path("accountId").asText(),
            event.path("txId").asText(),
            event.path("amountSats").asLong());
    world
        .journal()
        .note(world.nowMs(), "  post:", post.url().getPath(), happening.type(), happening.txId());
    world.model().books().deliveries().posted(post.url().toString(), post.id(), happening, !fails);
    scheduler.gap();
    if (!fails) {
      return SendResult.delivered(200);
    }
    failures.merge(post.id(), 1, Integer::sum);
    return world.chance().oneIn(3) ? SendResult.timedOut() : SendResult.failed("It answered 500.");
  }
}
