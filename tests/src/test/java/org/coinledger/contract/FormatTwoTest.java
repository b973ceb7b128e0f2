package org.coinledger.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.coinledger.aws.TableSpec;
import org.coinledger.cli.Coin;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;

/**
 * formats/2.* hold one toy bank that uses what format 2 added: as an export, and as the SQLite file
 * of a server that was killed, with its journal. None is ever regenerated.
 */
class FormatTwoTest {
  private static final Path FOLDER = Path.of("src/test/resources/formats");
  private static final String CHEAT = "472075339790059431";
  private static final String ENDED_CARD = "e6622e2d207111f3e9f1387e8db1c69e";
  private static final String BILL = "d56225c3-d30e-4ece-9ad7-c23cabfae027";
  private static final String LINK = "5764d1f2e54e27358b3179e7d383403be30ab464";
  private static final String OPERATOR = "coin_3e342bb3dae440dc933e91a92f8e83d5a4737da88bc62fc3";
  private static final String DEVICE = "JFFPLCRMa8f85fc183e24702da40d4aaefc8625c15ce157508f8c197";

  @OnBothBackends
  void itsExportCarriesOn(TestBank bank) {
    String target =
        bank.isAws()
            ? "--table=" + bank.environment().required(TableSpec.VARIABLE)
            : "--data=" + bank.folder();
    String file = FOLDER.resolve("2.jsonl").toString();
    open(
        bank,
        () ->
            assertThat(Coin.commandLine(bank.environment()).execute("import", file, target))
                .isZero());
    carryOn(bank);
  }

  @Test
  void itsSqliteFilesCarryOn() {
    try (TestBank bank = new TestBank("sqlite", "COIN_MASTER_KEY=the master key of a toy bank")) {
      open(bank, () -> List.of(".db", ".db-recent").forEach(suffix -> copy(suffix, bank.folder())));
      carryOn(bank);
      assertThat(bank.audit().ok()).isTrue();
    }
  }

  private static void open(TestBank bank, Runnable load) {
    bank.clock().advance(Duration.between(Instant.now(), Instant.parse("2080-01-09T12:02:00Z")));
    bank.whileStopped(load);
  }

  private static void copy(String suffix, Path folder) {
    try {
      Files.copy(
          FOLDER.resolve("2" + suffix),
          folder.resolve("coin" + suffix),
          StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void carryOn(TestBank bank) {
    Client anyone = bank.anonymous();
    Client alice = logIn(bank, "alice");
    Client shop = logIn(bank, "shop");
    assertThat(
            alice.post("/api/transfer", "toId", "73", "amount", 7, "txId", "last").ok().isReplay())
        .isTrue();
    assertThat(shop.get("/api/transactions").each("transactions", "memo"))
        .contains("pão de queijo");
    assertThat(shop.post("/api/tx/sale/refund").ok().text("amount")).isEqualTo("7.00000000");
    shop.post("/api/holds/bid/capture", "amount", 5).ok();
    String card = anyone.post("/api/connect/token", "deviceCode", DEVICE).ok().text("cardCode");
    anyone.post("/api/bill/pay/card", "cardCode", card, "billId", BILL).ok();

    anyone.post("/api/card/info", "cardCode", ENDED_CARD).fails(404, "CARD_NOT_FOUND");
    anyone
        .bearer(anyone.post("/api/login/link", "code", LINK).ok().text("sessionId"))
        .post("/api/transfer", "toId", "73", "amount", 1)
        .fails(403, "ACCOUNT_FROZEN");
    assertThat(anyone.bearer(OPERATOR).get("/api/admin/log").ok().body())
        .contains("overcharged", "duped items");

    // The delayed payment, the second hold's end and one run of the schedule.
    bank.settleAfter(Duration.ofDays(7));
    assertThat(List.of("71", "72", "73", CHEAT))
        .map(bank::balance)
        .containsExactly("1", "2", "7", "15");
    assertThat(logIn(bank, "alice").get("/api/transactions").ok().body()).contains("rent", "gift");
    assertThat(bank.balance(logIn(bank, "alice").get("/api/me").text("userId"))).isEqualTo("81");
  }

  private static Client logIn(TestBank bank, String name) {
    Reply login =
        bank.anonymous().post("/api/login", "username", name, "password", Player.PASSWORD).ok();
    return bank.anonymous().bearer(login.text("sessionId"));
  }
}
