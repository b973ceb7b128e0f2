package org.coinledger.migration;

import java.util.List;
import org.coinledger.testing.Client;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

/** What users do in a bank after its import. */
final class Visits {
  private Visits() {}

  static Reply tryLogin(TestBank bank, String name, String password) {
    return bank.anonymous().post("/api/login", "username", name, "password", password).ok();
  }

  static Player logIn(TestBank bank, String name, String password) {
    Reply reply = tryLogin(bank, name, password);
    return new Player(bank.anonymous(), name, reply.text("userId"), reply.text("sessionId"));
  }

  static Reply cardInfo(TestBank bank, String code) {
    return bank.anonymous().post("/api/card/info", "cardCode", code);
  }

  static Reply payByCard(TestBank bank, String code, String toId, Object coins) {
    return bank.anonymous()
        .post("/api/transfer/card", "cardCode", code, "toId", toId, "amount", coins);
  }

  static List<String> historyOf(Client player) {
    return player.get("/api/transactions").ok().each("transactions", "id");
  }
}
