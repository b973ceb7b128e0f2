package org.coinledger.discord;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coinledger.deliveries.Allowance;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;

class DirectMessagesTest extends InDiscord {
  @OnBothBackends
  void whoeverOptsInHearsOfPaymentsAndBillsButNotOfTheirOwnCommands(TestBank bank) {
    Member ana = discord.memberWith(5).speaking("pt-BR");
    Member bob = discord.memberWith(5);
    assertThat(ana.run("notify", "on", true).text()).contains("ligadas");
    ana.run("claim").outcome();
    ana.pay(bob, "1").outcome();
    bob.pay(ana, "1.5").outcome();
    bob.click(ana.run("bill", "amount", "0,25"), "Pagar").outcome();
    discord.awaitQuiet();
    assertThat(ana.directMessages())
        .satisfiesExactlyInAnyOrder(
            text ->
                assertThat(text).startsWith("Você recebeu **1,50** moedas de <@" + bob.id() + ">."),
            text ->
                assertThat(text).startsWith("<@" + bob.id() + "> pagou sua cobrança de **0,25**"));

    bob.run("bill", "user", ana.id(), "amount", "2");
    JsonNode billed =
        discord.await(() -> discord.calls(ana.channel()), calls -> calls.size() == 3).get(2).body();
    discord.send(ana.button(billed, "Pagar")).served().outcome();
    assertThat(bob.balance()).isEqualTo("6.25");

    ana.run("notify", "on", false);
    bob.pay(ana, "1").outcome();
    discord.awaitQuiet();
    assertThat(ana.directMessages()).hasSize(3);
    assertThat(bob.directMessages()).isEmpty();
  }

  @OnBothBackends
  void strangersCannotCrowdOutAnAlert(TestBank bank) {
    Member ann = discord.memberWith(5);
    Player stranger = bank.player();
    String backup = ann.run("backup").find("`(\\w+)`");
    ann.run("notify", "on", true);
    Allowance perAccount = Allowance.perHour(20);
    bank.ledger()
        .database()
        .update(
            tx -> IntStream.range(0, 19).forEach(i -> perAccount.take(tx, "discord/" + ann.id())));
    for (int i = 0; i < 3; i++) {
      stranger
          .post("/api/bill/create", "fromId", ann.id(), "toId", stranger.id(), "amount", 1)
          .ok();
    }
    discord.member().run("restore", "code", backup).outcome();
    bank.admin().post("/api/admin/accounts/" + ann.id() + "/freeze", "reason", "theft").ok();

    discord.awaitQuiet();
    assertThat(ann.directMessages())
        .satisfiesExactlyInAnyOrder(
            text -> assertThat(text).contains("You have a bill"),
            text -> assertThat(text).contains("**5.00** coins went from your account"),
            text -> assertThat(text).contains("froze your account", "`theft`"));
  }

  @OnBothBackends
  void a429IsWaitedOutAndClosedMessagesEndTheSubscription(TestBank bank) {
    Member ann = discord.member();
    ann.run("notify", "on", true);
    discord.fail(ann.channel(), 429, Map.of("X-RateLimit-Reset-After", "200.5"), "");
    bank.mint(ann.id(), 1);
    long limitedAtMs =
        discord.await(() -> discord.calls(ann.channel()), calls -> !calls.isEmpty()).get(0).atMs();
    discord.mend();
    discord.await(
        () -> {
          bank.advanceAndTick(Duration.ofSeconds(50));
          return ann.directMessages();
        },
        texts -> !texts.isEmpty());
    List<StandInDiscord.Received> calls = discord.calls(ann.channel());
    assertThat(calls.get(1).atMs()).isGreaterThanOrEqualTo(limitedAtMs + 200_400);
    assertThat(calls.get(1).body()).as("the same nonce").isEqualTo(calls.get(0).body());
    discord.awaitQuiet();

    discord.fail(ann.channel(), 403, Map.of(), "{\"code\":50007}");
    bank.advanceAndTick(Duration.ofMinutes(1));
    bank.mint(ann.id(), 1);
    discord.awaitQuiet();
    assertThat(ann.run("notify").text()).isEqualTo("Direct messages are off.");
  }
}
