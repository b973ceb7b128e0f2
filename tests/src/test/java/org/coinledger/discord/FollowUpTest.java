package org.coinledger.discord;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.coinledger.accounts.Account;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Status;
import org.coinledger.testing.CapturedLog;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Races;
import org.coinledger.testing.TestBank;

/** Whatever becomes of a payment that takes its time, its user is told. */
class FollowUpTest extends InDiscord {
  private Member shop;

  @OnBothBackends
  void aDeferredReplyIsEditedHoweverThePaymentEnds(TestBank bank) {
    try (CapturedLog log = new CapturedLog()) {
      List<Member> payers =
          List.of(
              discord.memberWith(5),
              discord.member(),
              discord.memberWith(5),
              discord.memberWith(5),
              discord.memberWith(5));
      Answer bill = discord.member().run("bill", "amount", "2");
      List<JsonNode> requests = new ArrayList<>(payments(payers.subList(0, 4)));
      requests.add(payers.get(4).button(bill.data(), "Pay"));
      requests.add(payers.get(4).button(bill.data(), "Pay"));
      List<String> stored = new CopyOnWriteArrayList<>();
      bank.faults().beforeCommit(writes -> stored.add(writes.toString()));

      List<Answer> answers = whilePaused(bank, requests);
      bank.admin()
          .send("DELETE", "/api/admin/operations/" + answers.get(2).txId(), "{\"reason\":\"test\"}")
          .ok();
      bank.admin()
          .post("/api/admin/accounts/" + payers.get(3).id() + "/secure", "reason", "stolen")
          .ok();
      bank.admin().post("/api/admin/queue/resume").ok();

      assertThat(answers.get(0).outcome()).contains("You paid **1.00**", "Balance: **4.00**");
      assertThat(answers.get(1).outcome()).contains("not have enough", "No coins moved.");
      assertThat(answers.get(2).outcome()).contains("An operator cancelled");
      assertThat(answers.get(3).outcome()).contains("secured");
      assertThat(answers.subList(4, 6))
          .map(Answer::outcome)
          .filteredOn(text -> text.contains("You paid"))
          .hasSize(1);
      assertThat(payers).map(Member::balance).containsExactly("4", "0", "5", "5", "3");
      discord.awaitQuiet();
      assertThat(discord.calls("/webhooks/")).allMatch(call -> call.authorization() == null);
      assertThat(String.join("", stored)).contains("sealedToken");
      assertThat(stored + log.text()).doesNotContain("secret-");
    }
  }

  @OnBothBackends
  void aPaymentThatIsStuckOrDeadIsCancelledWhileTheReplyCanBeEdited(TestBank bank) {
    List<Answer> answers =
        whilePaused(bank, payments(List.of(discord.memberWith(5), discord.memberWith(5))));
    bank.ledger()
        .database()
        .update(
            tx ->
                bank.ledger()
                    .pipeline()
                    .lifecycle()
                    .change(
                        tx,
                        tx.find(Operation.KIND.ref(answers.get(1).txId())).orElseThrow(),
                        new Status.Dead(tx.nowMs(), "test")));

    bank.advanceAndTick(Duration.ofMinutes(2));
    discord.await(
        answers.get(0)::edits,
        texts -> texts.toString().contains("waiting its turn. Do not send it again."));
    discord.await(
        answers.get(1)::edits, texts -> texts.toString().contains("waits for an operator"));

    bank.advanceAndTick(Duration.ofMinutes(9));
    assertThat(answers)
        .map(Answer::outcome)
        .containsOnly("The payment did not run in time, and is cancelled. No coins moved.");
    bank.admin().post("/api/admin/queue/resume").ok();
    bank.awaitIdle();
    assertThat(shop.balance()).isEqualTo("0");
  }

  @OnBothBackends
  void anEditWaitsOutA429AndADeadTokenMeansADirectMessage(TestBank bank) {
    List<Member> payers =
        List.of(discord.memberWith(5), discord.memberWith(5), discord.memberWith(5));
    List<Answer> answers = whilePaused(bank, payments(payers));
    discord.fail(
        answers.get(0).editPath(), 429, Map.of("Retry-After", "1"), "{\"retry_after\":70.25}");
    discord.fail(answers.get(1).editPath(), 404, Map.of(), "{\"code\":10015}");
    discord.fail(answers.get(2).editPath(), 502, Map.of(), "<html>");
    bank.admin().post("/api/admin/queue/resume").ok();

    FollowUp waiting =
        discord.await(() -> owed(bank, answers.get(0)).orElseThrow(), owed -> owed.failures() == 1);
    List<StandInDiscord.Received> limited = discord.calls(answers.get(0).editPath());
    assertThat(waiting.appointment().dueAtMs())
        .isGreaterThanOrEqualTo(limited.get(limited.size() - 1).atMs() + 70_250);
    discord.fail(answers.get(0).editPath(), 200, Map.of(), "{}");
    discord.await(
        () -> {
          bank.advanceAndTick(
              Duration.ofSeconds(bank.clock().nowMs() < waiting.askedAtMs() + 300_000 ? 40 : 0));
          return payers.get(1).directMessages().size() + answers.get(0).edits().size();
        },
        told -> told >= 2);
    assertThat(answers.get(0).outcome()).contains("You paid");
    assertThat(payers.get(2).directMessages()).isEmpty();

    bank.advanceAndTick(Duration.ofMinutes(16));
    discord.awaitQuiet();
    assertThat(payers.get(0).directMessages()).isEmpty();
    for (Member payer : payers.subList(1, 3)) {
      assertThat(payer.directMessages())
          .last()
          .asString()
          .contains("About your request", "You paid **1.00**");
    }
  }

  @OnBothBackends
  void aStoreThatHangsDoesNotHoldUpTheReply(TestBank bank) {
    Member ann = discord.memberWith(5);
    Member bob = discord.memberWith(5);
    List<JsonNode> requests =
        List.of(
            payments(List.of(ann)).get(0), bob.command("pay", "account", ann.id(), "amount", "2"));
    CompletableFuture<Void> answered = new CompletableFuture<>();
    // Ann's request hangs on recording the payment, and Bob's before that, on finding the payee.
    bank.faults()
        .onRead(
            read -> {
              if (read.equals(Account.KIND.ref(ann.id()).key())) {
                answered.join();
              }
            });
    bank.faults().beforeCommit(writes -> answered.join());
    List<Answer> answers;
    try {
      answers = Races.atOnce(2, i -> discord.send(requests.get(i)));
    } finally {
      answered.complete(null);
    }

    Answer answer = answers.get(0);
    assertThat(answer.text()).contains("do not send it again", answer.txId());
    assertThat(answers.get(1).text()).contains("Try again");
    assertThat(answer.outcome()).contains("You paid **1.00**");
    discord.awaitQuiet();
    assertThat(List.of(ann.balance(), bob.balance())).containsExactly("4", "5");
  }

  @OnBothBackends
  void aReplyThatADelayMayHaveLostIsRepeated(TestBank bank) {
    Answer late = discord.send(payments(List.of(discord.memberWith(5))).get(0), 4);
    late.outcome();
    bank.advanceAndTick(Duration.ofSeconds(30));
    discord.await(late::edits, texts -> texts.toString().contains("You paid"));
    assertThat(shop.balance()).isEqualTo("1");
  }

  private List<JsonNode> payments(List<Member> payers) {
    shop = discord.member();
    return payers.stream()
        .<JsonNode>map(payer -> payer.command("pay", "user", shop.id(), "amount", "1"))
        .toList();
  }

  private List<Answer> whilePaused(TestBank bank, List<JsonNode> requests) {
    bank.admin().post("/api/admin/queue/pause").ok();
    List<Answer> answers = Races.atOnce(requests.size(), i -> discord.send(requests.get(i)));
    for (Answer answer : answers) {
      assertThat(answer.isPrivate()).isTrue();
      assertThat(answer.type() == 5 || answer.tookMs() >= 2_500)
          .as("deferred, unless it was cut off")
          .isTrue();
      discord.await(() -> owed(bank, answer), Optional::isPresent);
    }
    return answers;
  }

  private static Optional<FollowUp> owed(TestBank bank, Answer answer) {
    return bank.ledger().database().find(FollowUp.KIND.ref(answer.txId()));
  }
}
