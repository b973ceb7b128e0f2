package org.coinledger.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.cli.Run.coin;

import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;

class AccountCommandTest {
  @OnBothBackends
  void itFindsShowsFreezesAndUnfreezesByName(TestBank bank) {
    Player ada = bank.register("Ada & Co/100%");
    Player bob = bank.register("bob");
    bank.mint(ada.id(), 10);
    ada.pay(bob, "2.5", "txId", "rent", "memo", "For March").ok();

    coin(bank, "account", "freeze", "ada & co/100%").fails(2, "--reason");
    coin(bank, "account", "freeze", "ada & co/100%", "--reason", " ").fails(1, "say something");
    assertThat(coin(bank, "account", "freeze", "ada & co/100%", "--reason", "Cheating").ok())
        .startsWith("Froze Ada & Co/100% (" + ada.id() + ").");
    ada.pay(bob, 1).fails(403, "ACCOUNT_FROZEN");
    assertThat(coin(bank, "account", "find", "ADA & CO/100%").ok())
        .matches("ID +COINS +STATE +NAME\\R" + ada.id() + " +7.5 +frozen +Ada & Co/100%");
    assertThat(coin(bank, "account", "show", "<@" + ada.id() + ">").ok())
        .contains("7.5 coins", "yes: Cheating")
        .containsPattern("-2.5 +transfer +rent +bob \\(" + bob.id() + "\\) +For March")
        .containsPattern("\\+10 +mint +\\S+ +the bank");

    coin(bank, "account", "unfreeze", ada.id()).ok();
    ada.pay(bob, 1).ok();
    coin(bank, "account", "show", "carol").fails(1, "No account has the name carol.");
    coin(bank, "account", "find", "carol").fails(1, "No account has the id or name carol.");
    coin(bank, "account", "unfreeze", " ").fails(1, "Pass a name or an id.");
  }

  @OnBothBackends
  void aSecuredAccountIsEnteredByALink(TestBank bank) {
    Player ada = bank.register("ada");

    assertThat(coin(bank, "account", "secure", "ada", "--reason", "Stolen password").ok())
        .contains("sessions: 1", "backup codes: ", "./coin account link " + ada.id());
    ada.get("/api/transactions").expect(403);
    String link = coin(bank, "account", "link", "ada").ok();

    assertThat(link).matches("http\\S+/#/link\\?code=\\S+");
    String code = link.substring(link.indexOf('=') + 1);
    assertThat(bank.anonymous().post("/api/login/link", "code", code).ok().text("userId"))
        .isEqualTo(ada.id());
    coin(bank, "account", "link", "4242").fails(1, "Pass --new to open it.");
    coin(bank, "account", "link", "4242", "--new").ok();
    assertThat(coin(bank, "account", "find", "4242").ok()).contains("active");
  }

  @OnBothBackends
  void aTokenActsWithinItsRoleUntilItIsRevoked(TestBank bank) {
    bank.register("ada");
    assertThat(coin(bank, "token", "list").ok()).isEqualTo("There are no named tokens.");
    coin(bank, "token", "create", "mia", "--role", "king").fails(1, "moderator");
    String token = coin(bank, "token", "create", "mia", "--role", "moderator").ok();
    coin(bank, "token", "create", "mia", "--role", "moderator").fails(1, "has this name already");

    Run.withToken(token, bank, "account", "freeze", "ada", "--reason", "Spam").ok();
    Run.withToken(token, bank, "mint", "ada", "5").fails(1, "owner");
    assertThat(coin(bank, "token", "list").ok())
        .containsPattern("tok_\\w+ +moderator +.* UTC +mia")
        .doesNotContain(token);

    assertThat(coin(bank, "token", "revoke", "mia").ok()).startsWith("Revoked the moderator token");
    Run.withToken(token, bank, "account", "show", "ada").fails(1, "token");
    coin(bank, "token", "revoke", "mia").fails(1, "No token has this name or id.");
  }

  @Test
  void aNameCannotSteerTheTerminal() {
    assertThat(Terminal.harmless("a\033[2J\nb" + (char) 0x202E + "é")).isEqualTo("a?[2J?b?é");
  }
}
