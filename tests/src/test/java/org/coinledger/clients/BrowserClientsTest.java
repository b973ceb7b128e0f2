package org.coinledger.clients;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class BrowserClientsTest {
  private static final String CREDENTIALS = "{'username':'%s','password':'%s'}";

  @OnBothBackends
  void theWebsitePostsEmptyJsonBodiesAndChangesAPasswordWithoutAName(TestBank bank) {
    Player alice = bank.player();
    Wire site = Wire.fetch(bank, bank.url());
    Wire page = site.session(alice.session());

    page.post("/api/claim", "").ok();
    Reply early = page.post("/api/claim", "").expect(429);
    Reply tooMuch = page.post("/api/transfer", "{'toId':'7','amount':5}").expect(400);
    String bill =
        page.post("/api/bill/create", "{'fromId':'7','toId':'%s','amount':0.5}", alice.id())
            .text("billId");
    String row = page.get("/api/transactions?page=1").text("transactions/0/id");

    assertThat(page.get("/api/user/" + alice.id() + "/balance").json().get("coins").decimalValue())
        .isEqualByComparingTo("0.001");
    assertThat(early.json().get("nextClaimInMs").longValue()).isPositive();
    assertThat(tooMuch.text("error")).isEqualTo("operation failed");
    assertThat(page.post("/api/bill/list", "{'page':1}").text("toReceive/0/id")).isEqualTo(bill);
    assertThat(site.get("/api/tx/" + row).text("tx/amountCoins")).isEqualTo("0.00100000");
    Stream.of("card", "card/reset", "backup/create", "backup/list")
        .forEach(path -> page.post("/api/" + path, "").ok());
    page.post("/api/account/change", "{'password':'new secret'}").ok();
    assertThat(site.post("/api/login", CREDENTIALS, alice.name(), "new secret").text("userId"))
        .isEqualTo(alice.id());
  }

  @OnBothBackends
  void theChromeExtensionSendsEightDecimalStringsAndComparesIdsAsText(TestBank bank) {
    Wire extension = Wire.fetch(bank, "chrome-extension://abcdefghijklmnop");
    Player bob = bank.playerWith(1);
    extension.post("/api/register", CREDENTIALS, "alice", "secret").ok();
    JsonNode login = extension.post("/api/login", CREDENTIALS, "alice", "secret").json();
    String id = login.get("userId").textValue();
    Wire popup = extension.session(login.get("sessionId").textValue());
    String billId = bob.post("/api/bill/create", "toId", bob.id(), "amount", "0.25").text("billId");

    Reply bill = popup.post("/api/bill/create", "{'toId':'%s','amount':'1.00000000'}", id).ok();
    bob.post("/api/bill/pay", "billId", bill.text("billId")).ok();
    popup.post("/api/bill/pay", "{'billId':'%s'}", billId).ok();
    popup.post("/api/transfer", "{'toId':'%s','amount':'0.00000001'}", bob.id()).ok();

    assertThat(login.get("sessionCreated").booleanValue()).isTrue();
    assertThat(login.get("passwordCorrect").booleanValue()).isTrue();
    assertThat(popup.get("/api/transactions?page=1").json().get("transactions"))
        .map(row -> id.equals(row.get("from_id").textValue()))
        .containsExactly(true, true, false);
    assertThat(popup.get("/api/user/" + id + "/balance").text("coins")).isEqualTo("0.74999999");
    assertThat(popup.post("/api/card/reset", "").text("newCode"))
        .isEqualTo(popup.post("/api/card", "").text("cardCode"));
    popup.post("/api/logout", "").ok();
    popup.get("/api/user/" + id + "/balance").expect(403);
  }
}
