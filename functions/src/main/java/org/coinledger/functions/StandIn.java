package org.coinledger.functions;

import java.util.List;
import java.util.function.Supplier;
import org.coinledger.bank.Bank;
import org.coinledger.bank.Ports;
import org.coinledger.operations.Operation;
import org.coinledger.operations.TxId;
import org.coinledger.queue.Control;
import org.coinledger.queue.Job;
import org.coinledger.queue.QueueSettings;
import org.coinledger.queue.Wakeups;
import org.coinledger.senders.Lazy;
import org.coinledger.settings.Environment;
import org.coinledger.store.StoreException;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets a waiting caller's invocation stand in for a consumer that does not come. Where none is
 * reserved, waiting callers can hold all of the account's concurrency, and so keep the consumer
 * from running. To the ledger this is one more delivery of the message, which it takes only once.
 */
public final class StandIn implements Wakeups {
  /** How long a payment waits for the consumer first. At 0 it waits for nothing else. */
  public static final String AFTER_MS = "COIN_STAND_IN_AFTER_MS";

  /** For a stage that reserves no concurrency. A consumer that can run has done so by then. */
  public static final String UNRESERVED_AFTER_MS = "1000";

  private static final Logger LOG = LoggerFactory.getLogger(StandIn.class);

  /** What this thread's request waits for, and until when the consumer has it to itself. */
  private static final ThreadLocal<Wait> WAITS = new ThreadLocal<>();

  private final Wakeups wakeups;
  private final Clock clock;
  private final long afterMs;
  private final Supplier<Bank> bank;

  private record Wait(TxId id, Deadline patience) {}

  private StandIn(Ports ports, Environment environment, long afterMs) {
    wakeups = ports.wakeups();
    clock = ports.clock();
    this.afterMs = afterMs;
    bank = new Lazy<>(() -> Bank.on(wokenByThis(ports), environment));
  }

  /** A bank whose callers stand in if the environment says so. */
  public static Bank bankOn(Ports ports, Environment environment) {
    long afterMs = environment.number(AFTER_MS, 0, 0, QueueSettings.MAX_WAIT_MS);
    return afterMs == 0
        ? Bank.on(ports, environment)
        : new StandIn(ports, environment, afterMs).bank.get();
  }

  @Override
  public void await(TxId id, long maxMs) {
    Wait wait = WAITS.get();
    if (wait == null || !wait.id().equals(id)) {
      WAITS.set(new Wait(id, Deadline.after(clock, afterMs)));
    } else if (wait.patience().passed()) {
      WAITS.remove();
      settle(id);
      return;
    }
    wakeups.await(id, maxMs);
  }

  @Override
  public void wake(List<TxId> ids) {
    wakeups.wake(ids);
  }

  @Override
  public Health health() {
    return wakeups.health();
  }

  @Override
  public Health probe() {
    return wakeups.probe();
  }

  private void settle(TxId id) {
    Bank ledger = bank.get();
    try {
      if (isAttended(ledger, id) && !isLimited(ledger.pipeline().admin().control())) {
        LOG.atInfo().addKeyValue("txId", id.value()).log("Standing in for the consumer");
        ledger
            .pipeline()
            .consumer()
            .consume(List.of(Job.recorded(id, id.value())), Deadline.after(clock, afterMs));
      }
    } catch (StoreException e) {
      LOG.warn("The store is not answering; the payment is left to the consumer", e);
    }
  }

  /** Any other operation has a place in its account's order, which only the queue knows. */
  private static boolean isAttended(Bank ledger, TxId id) {
    return ledger.database().find(Operation.KIND.ref(id)).filter(Operation::isAttended).isPresent();
  }

  /** Then the consumer is slow because an operator wants it so. */
  private static boolean isLimited(Control control) {
    return control.paused() || control.ratePerSecond() > 0 || control.concurrency() > 0;
  }

  private Ports wokenByThis(Ports ports) {
    return new Ports(
        ports.store(),
        ports.queue(),
        this,
        ports.limiter(),
        ports.metrics(),
        ports.clock(),
        ports.random(),
        ports.masterKey(),
        ports.pace(),
        ports.outlets());
  }
}
