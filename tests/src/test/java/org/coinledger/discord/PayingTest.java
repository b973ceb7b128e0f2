package org.coinledger.discord;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.TestBank;

class PayingTest extends InDiscord {
  @OnBothBackends
  void aRequestSentAgainPaysOnceAndARefusalStands(TestBank bank) {
    Member ann = discord.memberWith(5);
    Member bob = discord.member();
    JsonNode pay = ann.command("pay", "user", bob.id(), "amount", "1.5", "memo", "pizza");

    List<Answer> answers = Races.atOnce(4, i -> discord.send(pay));
    assertThat(answers)
        .allMatch(Answer::isPrivate)
        .map(Answer::outcome)
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "You paid **1.50** coins to <@" + bob.id() + ">.",
                        "`pizza`",
                        "Balance: **3.50**"));
    assertThat(List.of(ann.balance(), bob.balance())).containsExactly("3.5", "1.5");

    String txId = answers.get(0).txId();
    assertThat(bob.run("check", "id", " `" + txId + "`").text()).contains("**1.50**", "pizza");
    assertThat(discord.member().run("check", "id", txId).text())
        .contains("**1.50**")
        .doesNotContain("pizza");

    Answer tooMuch = ann.pay(bob, "10");
    assertThat(tooMuch.outcome()).isEqualTo("You do not have enough coins. No coins moved.");
    bank.mint(ann.id(), 10);
    assertThat(discord.send(tooMuch.interaction()).outcome()).contains("not have enough");
    assertThat(ann.run("check", "id", tooMuch.txId()).text()).contains("not have enough");
    assertThat(bob.run("check", "id", tooMuch.txId()).text()).isEqualTo("No payment has this id.");
    assertThat(bob.balance()).isEqualTo("1.5");
  }

  @OnBothBackends
  void aBrazilianIsReadAndAnsweredInPortuguese() {
    Member ana = discord.memberWith(5_000).speaking("pt-BR");
    Member bob = discord.member();

    assertThat(ana.pay(bob, "2.500").outcome()).contains("Você pagou **2.500,00** moedas");
    assertThat(ana.pay(bob, "1.000,50").outcome()).contains("**1.000,50**", "Saldo: **1.499,50**");
    assertThat(bob.balance()).isEqualTo("3500.5");
    assertThat(ana.pay(bob, "9999").outcome()).startsWith("Você não tem moedas suficientes.");
    assertThat(bob.pay(ana, "2,500").text()).contains("Write 2500 or 2.5000.");
    assertThat(ana.run("help").text()).contains("`/pagar` Paga").isEqualTo(bob.run("ajuda").text());
    assertThat(bob.run("help").text()).contains("`/pay` Pays");
  }

  @OnBothBackends
  void aPayeeIsAUserAnIdOrANameAndASlipLosesNothing(TestBank bank) {
    Member ann = discord.memberWith(10);
    Member newcomer = discord.member();
    Player shop = bank.register("Shop");
    Player squatter = bank.register(newcomer.id());

    for (String account : List.of("shop", shop.id(), "<@" + newcomer.id() + ">")) {
      if (account.startsWith("<")) {
        assertThat(ann.run("pay", "account", newcomer.id(), "amount", "1").text())
            .contains("No account has");
      }
      assertThat(ann.run("pay", "account", account, "amount", "1").outcome()).contains("You paid");
    }
    for (String unknown : List.of("shoe", "12345", "000000000000", "x".repeat(5_000), "\0")) {
      assertThat(ann.run("pay", "account", unknown, "amount", "1").text())
          .contains("No account has");
    }
    assertThat(ann.run("pay", "amount", "1").text()).contains("Name one payee");
    assertThat(ann.run("pay", "user", newcomer.id(), "account", "shop", "amount", "1").text())
        .contains("Name one payee");
    assertThat(ann.pay(ann, "1").outcome()).contains("cannot pay yourself");
    assertThat(ann.run("pay", "account", "shop", "amount", "1", "memo", "a\nb").text())
        .contains("one line");
    ObjectNode toABot = ann.command("pay", "user", "42", "amount", "1");
    toABot.withObject("/data/resolved/users").putObject("42").put("bot", true);
    assertThat(discord.send(toABot).served().text()).contains("Choose a person");

    assertThat(List.of(ann.balance(), shop.balance(), newcomer.balance(), squatter.balance()))
        .containsExactly("7", "2", "1", "0");
  }

  @OnBothBackends
  void hostileTextStaysInsideCode(TestBank bank) {
    String memo = "` @everyone <@&1> **b** [x](https://evil.example) ||s|| %s \\";
    Player mallory = bank.register("``@here` # **evil** \u202e");
    Member ann = discord.memberWith(9);
    ann.run("notify", "on", true);
    bank.mint(mallory.id(), 1);
    mallory.post("/api/transfer", "toId", ann.id(), "amount", 1, "memo", memo).ok();
    Answer paid = ann.run("pay", "account", mallory.id(), "amount", "2", "memo", memo);

    assertThat(
            List.of(
                paid.outcome(),
                ann.run("bill", "amount", "1", "memo", memo).text(),
                ann.run("bills").text(),
                ann.run("history").text(),
                ann.run("rank").text(),
                ann.run("check", "id", paid.txId()).text(),
                discord.await(ann::directMessages, texts -> !texts.isEmpty()).get(0)))
        .allSatisfy(
            text -> {
              assertThat(text).containsAnyOf("@everyone", "@here").doesNotContain("\u202e", "``");
              assertThat(text.replaceAll("`[^`\n]+`", ""))
                  .doesNotContain("`", "@everyone", "@here", "<@&", "evil", "||", "\\");
            });
  }

  @OnBothBackends
  void doubleClicksPayABillOnceAndForWhoeverClicks(TestBank bank) {
    Member shop = discord.member();
    Member ann = discord.memberWith(5);
    Member bob = discord.memberWith(5);
    Answer bill = shop.run("bill", "user", ann.id(), "amount", "2", "memo", "sword");
    assertThat(bill.isPrivate()).isFalse();
    assertThat(discord.send(bill.interaction()).served().text()).isEqualTo(bill.text());
    assertThat(shop.click(bill, "Pay").text()).contains("payable to you");

    List<Answer> clicks = Races.atOnce(4, i -> (i % 2 == 0 ? ann : bob).click(bill, "Pay"));
    clicks.forEach(Answer::outcome);
    assertThat(shop.balance()).isEqualTo("2");
    assertThat(List.of(ann.balance(), bob.balance())).containsExactlyInAnyOrder("3", "5");
    Member payer = ann.balance().equals("3") ? ann : bob;
    assertThat(payer.click(bill, "Pay").text()).contains("You have paid this bill already.");
    assertThat((payer == ann ? bob : ann).click(bill, "Pay").outcome())
        .contains("no such open bill");

    Answer second = shop.run("bill", "user", ann.id(), "amount", "1");
    Answer click = bob.click(second, "Pay");
    if (click.wasPrompt()) {
      assertThat(click.type()).isEqualTo(7);
      assertThat(click.text())
          .contains("**Paid** by <@" + bob.id() + ">")
          .doesNotContain("Balance");
      assertThat(click.data().get("components")).isEmpty();
    }
    click.outcome();
    assertThat(bank.anonymous().get("/api/bills/" + second.find("Id: `(.+)`")).text("status"))
        .isEqualTo("paid");
  }

  @OnBothBackends
  void billsAreListedOpenedPaidByIdAndCancelled() {
    Member shop = discord.member();
    Member ann = discord.memberWith(5);
    List<Answer> bills =
        IntStream.rangeClosed(1, 6)
            .mapToObj(i -> shop.run("bill", "user", ann.id(), "amount", "0." + i))
            .toList();

    Answer first = ann.run("bills");
    Answer second = ann.click(first, "Next");
    assertThat(first.text().lines().filter(line -> line.contains("Pay **"))).hasSize(5);
    assertThat(second.type()).isEqualTo(7);
    assertThat(second.text()).contains("page 2", "**0.10**");
    assertThat(ann.click(first, "1").text()).contains("**0.60**", "Open until");

    assertThat(
            ann.run("paybill", "id", bills.get(0).find("Id: `(.+)`").toUpperCase(Locale.ROOT))
                .outcome())
        .contains("You paid **0.10**");
    assertThat(discord.member().click(bills.get(1), "Cancel").text()).contains("Only its payee");
    assertThat(ann.click(bills.get(1), "Cancel").text()).contains("off your list");
    assertThat(shop.click(bills.get(1), "Cancel").text()).contains("**Cancelled.**");
    assertThat(ann.click(bills.get(1), "Pay").outcome()).contains("no such open bill");
    assertThat(ann.balance()).isEqualTo("4.9");
  }

  @OnBothBackends
  void theAtmActsForWhoeverClicksAndItsFormPaysOnce() {
    Member manager = discord.memberWith(7);
    Member ann = discord.memberWith(5);
    assertThat(manager.run("atm").text()).contains("Only those who manage");
    Answer panel = manager.permitted("32").run("atm");
    assertThat(panel.isPrivate()).isFalse();

    assertThat(ann.click(panel, "Claim").outcome()).contains("You claimed **0.001**");
    assertThat(ann.run("claim").outcome()).contains("You can claim again <t:");
    Answer balance = ann.click(panel, "Balance");
    assertThat(balance.isPrivate()).isTrue();
    assertThat(balance.text()).contains("**5.0010**");

    Answer form = ann.click(panel, "Pay");
    Map<String, String> values = Map.of("user", manager.id(), "amount", "2");
    assertThat(ann.submit(form, values).outcome()).contains("You paid **2.00**");
    assertThat(ann.submit(form, values).outcome()).contains("You paid **2.00**");
    assertThat(ann.submit(form, Map.of("user", manager.id(), "amount", "1")).outcome())
        .contains("sent before");
    assertThat(List.of(ann.balance(), manager.balance())).containsExactly("3.001", "9");
  }
}
