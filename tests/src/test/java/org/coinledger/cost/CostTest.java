package org.coinledger.cost;

import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.events.ScheduledEvent;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.MessageBody;
import org.coinledger.awslocal.Invocation;
import org.coinledger.cost.Meter.Charge;
import org.coinledger.cost.Meter.Unit;
import org.coinledger.functions.TimerHandler;
import org.coinledger.operations.Operation;
import org.coinledger.operations.TxId;
import org.coinledger.settings.Environment;
import org.coinledger.telemetry.EmbeddedMetrics;
import org.coinledger.testing.Lambdas;
import org.coinledger.testing.Reply;
import org.coinledger.time.Clock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Counts what docs/cost.md is computed from, and prints it. */
class CostTest {
  /** These come with the passing of time, however many transfers there are. */
  private static final Set<String> BY_TIME = Set.of("GetQueueAttributes", "empty ReceiveMessage");

  private static final String LONGEST_ID = "t".repeat(80);

  private final Meter meter = new Meter();
  private final List<String> metricLines = new CopyOnWriteArrayList<>();
  private final Lambdas lambdas =
      new Lambdas(
          new Environment(Lambdas.newBank()),
          new EmbeddedMetrics("prod", Clock.SYSTEM, metricLines::add),
          List.of(meter));
  private final Reply alice = lambdas.register("alice", 1_000_000);
  private final String bob = lambdas.register("bob", 1_000_000).text("userId");

  @AfterEach
  void close() {
    lambdas.close();
  }

  @Test
  void aPlainWaitingTransferCostsAtMostTwelveWriteUnits() {
    String session = alice.text("sessionId");
    String card = lambdas.post("/api/card", session).ok().text("cardCode");
    String amount = "123456.12345678";

    check(
        "by session", () -> lambdas.post("/api/transfer", session, "toId", bob, "amount", amount));
    check(
        "by card",
        () ->
            lambdas.post(
                "/api/transfer/card", "", "cardCode", card, "toId", bob, "amount", amount));
    check(
        "by card, with the longest txId",
        () ->
            lambdas.post(
                "/api/transfer/card",
                "",
                "cardCode",
                card,
                "toId",
                bob,
                "amount",
                amount,
                "txId",
                LONGEST_ID));
  }

  @Test
  void theTimerOfAnIdleBankStaysCheap() {
    lambdas
        .clock()
        .setTo(Instant.now().plus(1, ChronoUnit.HOURS).truncatedTo(ChronoUnit.HOURS).toString());
    ticks(3);
    List<Charge> idle = ticks(3);
    print("Three idle timer runs", idle);

    String session = alice.text("sessionId");
    IntStream.range(0, 20)
        .forEach(i -> lambdas.enqueue("/api/transfer", session, "toId", bob, "amount", 1));
    IntStream.range(0, 2).forEach(i -> lambdas.deliver(lambdas.receive(10)));
    print("Three timer runs after 20 transfers", ticks(3));

    assertThat(sum(idle, Unit.READ) / 3).isBetween(1.0, 100.0);
    assertThat(sum(idle, Unit.WRITE, Unit.INDEX) / 3).isLessThanOrEqualTo(6);
  }

  private void check(String title, Supplier<Reply> transfer) {
    meter.read();
    metricLines.clear();
    CompletableFuture<Reply> reply =
        CompletableFuture.supplyAsync(transfer, task -> new Thread(task).start());
    var batch = lambdas.receive(1);
    TxId txId = MessageBody.parse(batch.get(0).getBody()).orElseThrow();
    assertThat(lambdas.deliver(batch)).isEmpty();
    reply.join().ok();
    List<Charge> charges = meter.read();
    print("One transfer " + title, charges);
    System.out.printf(
        "  operation item: %d bytes; account item: %d bytes; invocations: %d%n",
        meter.bytesOf(Operation.KIND.ref(txId).key().toString()),
        meter.bytesOf(Account.KIND.ref(new AccountId(bob)).key().toString()),
        metricLines.size());

    assertThat(sum(charges, Unit.WRITE, Unit.INDEX)).as(title).isBetween(6.0, 12.0);
    assertThat(charges)
        .filteredOn(charge -> charge.unit() == Unit.SQS && !BY_TIME.contains(charge.what()))
        .extracting(Charge::what)
        .containsExactlyInAnyOrder("SendMessageBatch", "ReceiveMessage", "DeleteMessage");
    assertThat(metricLines).as("each invocation prints one").hasSize(2);
    // How often the caller looks for its result depends on how busy the machine is.
    String poll = "GetItem " + Operation.KIND.name();
    assertThat(sum(charges.stream().filter(c -> !c.what().equals(poll)).toList(), Unit.READ))
        .isLessThanOrEqualTo(16);
  }

  private List<Charge> ticks(int count) {
    TimerHandler timer = new TimerHandler(lambdas.services(FunctionSpec.TIMER));
    meter.read();
    for (int i = 0; i < count; i++) {
      lambdas.clock().advance(Duration.ofMinutes(1));
      timer.handleRequest(new ScheduledEvent(), new Invocation(FunctionSpec.TIMER));
    }
    return meter.read();
  }

  private static double sum(List<Charge> charges, Unit... units) {
    return charges.stream()
        .filter(c -> List.of(units).contains(c.unit()))
        .mapToDouble(Charge::amount)
        .sum();
  }

  private static void print(String title, List<Charge> charges) {
    System.out.println(title);
    for (Unit unit : Unit.values()) {
      Map<String, Double> parts = new TreeMap<>();
      charges.stream()
          .filter(c -> c.unit() == unit)
          .forEach(c -> parts.merge(c.what(), c.amount(), Double::sum));
      System.out.printf("  %-5s %5.1f  %s%n", unit, sum(charges, unit), parts);
    }
  }
}
