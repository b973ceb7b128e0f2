package org.coinledger.discord;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;

class OwnAccountTest extends InDiscord {
  private static final String SECRET = "\\|\\|`(\\w+)`\\|\\|";

  @OnBothBackends
  void secretsArePrivateAndWork(TestBank bank) {
    Member ann = discord.memberWith(5);
    assertThat(
            Stream.of("bal", "card", "backup", "login", "user", "history", "bills", "rank")
                .map(ann::run))
        .allMatch(Answer::isPrivate);
    assertThat(ann.run("user").text()).contains("<https://bank.example.org/#/link?code=");
    assertThat(ann.inTheWallet().card()).isEqualTo(ann.run("card").find(SECRET));

    String old = ann.run("card").find(SECRET);
    Answer reset = ann.run("cardreset");
    assertThat(reset.isPrivate()).isTrue();
    assertThat(discord.send(reset.interaction()).served().text()).isEqualTo(reset.text());
    bank.anonymous().post("/api/card/info", "cardCode", old).expect(404);
    bank.anonymous().post("/api/card/info", "cardCode", reset.find(SECRET)).ok();

    Member heir = discord.member();
    assertThat(heir.run("backup").text()).contains("nothing to back up");
    String code = ann.run("backup").find(SECRET);
    assertThat(heir.run("restore", "code", "||" + code + "||").outcome())
        .contains("You restored **5.00**");
    assertThat(heir.run("restore", "code", code).outcome()).contains("unknown or used");
    assertThat(heir.run("global").text()).contains("In circulation: **5.00** coins");
  }

  @OnBothBackends
  void aSecuredAccountPaysOnAndAFrozenOneDoesNot(TestBank bank) {
    Member ann = discord.memberWith(5);
    Member bob = discord.member();
    ann.run("notify", "on", true);
    bank.admin().post("/api/admin/accounts/" + ann.id() + "/secure", "reason", "asked").ok();
    assertThat(ann.run("notify").text()).isEqualTo("Direct messages are off.");
    assertThat(ann.pay(bob, "1").outcome()).contains("You paid");

    ann.inTheWallet().post("/api/holds", "toId", bob.id(), "amount", 1).ok();
    assertThat(ann.run("history").text()).contains("Put **1.00** coins on hold for <@" + bob.id());

    bank.admin().post("/api/admin/accounts/" + ann.id() + "/freeze", "reason", "fraud").ok();
    assertThat(ann.pay(bob, "1").outcome()).contains("frozen", "No coins moved.");
    assertThat(ann.run("bal").text()).contains("**3.00**", "**1.00** coins are on hold", "frozen");
  }

  @OnBothBackends
  void theLongestPagesFitAMessage(TestBank bank) {
    Member ann = discord.memberWith(1).speaking("pt-BR");
    Player rich = bank.register("\ud83d\ude00".repeat(64));
    Player wallet = ann.inTheWallet();
    String memo = "\ud83d\ude00".repeat(140);
    String amount = "10000000000.12345678";
    bank.mint(rich.id(), "90000000000");
    for (int i = 0; i < 6; i++) {
      rich.post(
              "/api/transfer",
              "toId",
              ann.id(),
              "amount",
              amount,
              "memo",
              memo,
              "txId",
              "t".repeat(79) + i)
          .ok();
      rich.post(
              "/api/bill/create",
              "fromId",
              ann.id(),
              "toId",
              rich.id(),
              "amount",
              amount,
              "memo",
              memo)
          .ok();
      wallet
          .post(
              "/api/bill/create",
              "fromId",
              rich.id(),
              "toId",
              ann.id(),
              "amount",
              amount,
              "memo",
              memo)
          .ok();
    }

    Answer history = ann.run("history");
    assertThat(history.text().lines()).hasSize(11).noneMatch("…"::equals);
    assertThat(ann.run("bills").text().lines()).hasSize(21).noneMatch("…"::equals);
    assertThat(ann.click(history, "Próxima").text()).contains("página 2", "**1,00** moedas");
    assertThat(ann.run("history", "page", 0).text()).contains("de 1 a 200");

    ObjectNode inPublic = history.data().deepCopy();
    Answer stranger =
        discord.send(discord.member().button(inPublic.put("flags", 0), "Próxima")).served();
    assertThat(stranger.isPrivate()).isTrue();
    assertThat(stranger.text()).contains("nothing here");
  }
}
