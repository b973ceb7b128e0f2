package org.coinledger.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coinledger.queue.QueueSettings;
import org.coinledger.settings.Environment;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;

/** The bots use axios, which throws on any status but 2xx. */
class BotsTest {
  private static final String CARD = "{'cardCode':'%s'}";
  private static final String PAY = "{'fromCard':'%s','toCard':'%s','amount':%s}";
  private static final String TRANSFER = "{'cardCode':'%s','toId':'%s','amount':%s}";

  @OnBothBackends
  void theWhatsAppBotGetsA200OnlyForASuccess(TestBank bank) {
    Wire bot = Wire.axios(bank);
    Player alice = bank.player();
    Player shop = bank.player();
    Wire library = Wire.axiosWithoutBody(bank).session(alice.session());
    String card = library.post("/api/card", "").ok().text("cardCode");
    String bill = "{'fromCard':'%s','toCard':'%s','amount':1e-7,'time':null}";
    String billId = bot.post("/api/bill/create/card", bill, card, shop.card()).ok().text("billId");
    Supplier<Reply> payBill =
        () -> bot.post("/api/bill/pay/card", "{'cardCode':'%s','billId':'%s'}", card, billId);

    List<Reply> failures = new ArrayList<>();
    failures.add(payBill.get());
    failures.add(bot.post("/api/card/pay", PAY, card, shop.card(), "1e-7"));
    library.post("/api/claim", "").ok();
    failures.add(bot.post("/api/card/claim", CARD, card));
    assertThat(library.post("/api/bill/list", "").ok().text("toPay/0/id")).isEqualTo(billId);
    payBill.get().ok();
    bot.post("/api/card/pay", PAY, card, shop.card(), "1e-7").ok();
    failures.add(library.post("/api/card/transfer", ""));
    Stream.of("/api/me/balance", "/api/transaction/" + billId, "/api/transactions/" + billId)
        .forEach(neverExisted -> failures.add(library.get(neverExisted)));

    assertThat(failures).map(Reply::status).containsExactly(402, 402, 429, 404, 404, 404, 404);
    assertThat(failures).allMatch(reply -> reply.json().get("error").isTextual());
    assertThat(bot.post("/api/card/info", CARD, shop.card()).number("sats")).isEqualTo(20);
  }

  /** It deletes a user's card from its own store on a 404. */
  @OnBothBackends
  void autoClaimPaysItsTaxAtOnceAndSeesA404OnlyForACardThatDoesNotExist(TestBank bank) {
    Wire bot = Wire.axios(bank);
    Player owner = bank.player();
    String card = bank.player().card();

    assertThat(bot.post("/api/card/claim", CARD, card).ok().text("claimed"))
        .isEqualTo("0.00100000");
    bot.post("/api/card/pay", PAY, card, owner.card(), "0.0001").ok();

    assertThat(owner.balance()).isEqualTo("0.0001");
    assertThat(bot.post("/api/card/claim", CARD, card).expect(429).number("nextClaimInMs"))
        .isPositive();
    bot.post("/api/card/claim", CARD, "0123456789ab").fails(404, "CARD_NOT_FOUND");
    bank.faults()
        .onRead(
            what -> {
              throw new StoreUnavailableException("down", new IOException());
            });
    bot.post("/api/card/claim", CARD, card).fails(503, "UNAVAILABLE");
  }

  @OnBothBackends
  void theNftShopFindsTheBuyerAndKeepsTheIdAndDateOfThePayment(TestBank bank) {
    Wire shop = Wire.axios(bank);
    Player buyer = bank.playerWith(1);

    Reply info = shop.post("/api/card/info", CARD, buyer.card()).ok();
    Reply paid = shop.post("/api/transfer/card", TRANSFER, buyer.card(), "7", "0.57").ok();

    assertThat(info.json().get("userId").textValue()).isEqualTo(buyer.id());
    assertThat(paid.json().get("success").booleanValue()).isTrue();
    assertThat(shop.get("/api/tx/" + paid.text("txId")).text("tx/date"))
        .isEqualTo(paid.text("date"));
    assertThat(buyer.balance()).isEqualTo("0.43");
  }

  /** The shop sends a payment again after 15 s, and the plugins after 10 s, without any id. */
  @Test
  void byDefaultAnAnswerComesBeforeAnyClientRetries() {
    assertThat(QueueSettings.from(new Environment(Map.of())).waitMs()).isEqualTo(8_000);
  }

  @OnBothBackends
  void theExampleImplementationSendsAmountsAsDecimalStrings(TestBank bank) {
    Wire example = Wire.axios(bank);
    String card = bank.playerWith(1).card();
    Player bob = bank.player();

    List<Reply> replies =
        List.of(
            example.post("/api/transfer/card", TRANSFER, card, bob.id(), "\"0.29\""),
            example.post("/api/card/pay", PAY, card, bob.card(), "\"0.00000003\""));

    for (Reply reply : replies) {
      assertThat(reply.ok().json().get("success").booleanValue()).isTrue();
      assertThat(reply.text("txId")).isNotEmpty();
      assertThat(Instant.parse(reply.text("date"))).isAfter(Instant.EPOCH);
    }
    assertThat(bob.balance()).isEqualTo("0.29000003");
    example.post("/api/card/info", CARD, "abcd-efgh-1234").expect(404);
  }

  @OnBothBackends
  void openFinanceComputesWithTheBalanceAndKeepsTheTxId(TestBank bank) {
    Wire bot = Wire.axios(bank);
    String card = bank.playerWith(3).card();

    Reply paid = bot.post("/api/card/pay", PAY, card, bank.player().card(), "1.5").ok();

    assertThat(paid.json().get("success").booleanValue()).isTrue();
    bot.get("/api/tx/" + paid.text("txId")).ok();
    assertThat(Double.parseDouble(bot.post("/api/card/info", CARD, card).text("coins")))
        .isEqualTo(1.5);
  }

  @OnBothBackends
  void theAdsBotPaysDiscordUsersWhoHaveNoAccountYet(TestBank bank) {
    Wire bot = Wire.axios(bank);
    String card = bank.playerWith("0.0000002").card();

    List<Boolean> successes =
        Stream.of("1378457877085290628", "1378457877085290629", "1378457877085290630")
            .map(user -> bot.post("/api/transfer/card", TRANSFER, card, user, "1e-7"))
            .map(reply -> reply.json().get("success").booleanValue())
            .toList();

    assertThat(successes).containsExactly(true, true, false);
    assertThat(bank.balance("1378457877085290629")).isEqualTo("0.0000001");
  }
}
