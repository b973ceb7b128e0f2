package org.coinledger.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

/** Input as people type it is read as they meant it, or refused with the cause. */
class SlipsTest {
  private static final String PAYMENT = "{\"toId\":\"7\",\"amount\":1}";

  @OnBothBackends
  void aFieldIsTheSameInAnyCaseAndWithAnySeparator(TestBank bank) {
    Player ann = bank.playerWith(10);

    ann.post("/api/transfer", "to_id", "7", "AMOUNT", 1, "txid", "same").ok();
    for (String name : List.of("txid", "txId", "tx_id", "TX-ID")) {
      assertThat(ann.post("/api/transfer", "toId", "7", "amount", 1, name, "same").ok().isReplay())
          .isTrue();
    }
    ann.post("/api/transfer", "toId", "7", "amount", 1, "txId", "same", "txid", "same").ok();
    assertThat(
            ann.post("/api/transfer", "toId", "7", "amount", 1, "txId", "a", "tx_id", "b")
                .fails(400, "INVALID_FIELD")
                .text("message"))
        .startsWith("txId is given twice");
    ann.post(
            "/api/transfer",
            "toId",
            "7",
            "amount",
            1,
            "run_at",
            "" + (bank.clock().nowMs() + 60_000))
        .expect(202);

    assertThat(bank.balance("7")).isEqualTo("1");
    assertThat(ann.get("/api/operations?STATE=Delayed").each("operations", "state"))
        .containsExactly("delayed");
    Reply schedule =
        ann.put(
            "/api/schedules/rent",
            "toId",
            "7",
            "amount",
            1,
            "pattern",
            "0 9 * * *",
            "timezone",
            "america/sao paulo",
            "paused",
            "TRUE");
    assertThat(schedule.ok().text("tz")).isEqualTo("America/Sao_Paulo");
    assertThat(schedule.text("state")).isEqualTo("paused");
  }

  @OnBothBackends
  void unknownFieldsAreNamedInAHeader(TestBank bank) {
    Player ann = bank.playerWith(10);

    Reply reply =
        ann.post(
            "/api/transfers?txId=1",
            "atomic",
            true,
            "not\r\né",
            1,
            "gone",
            null,
            "transfers",
            List.of(Client.json("toId", "7", "amount", 1, "note", "x")));

    assertThat(reply.ok().header("X-Ignored-Fields"))
        .isEqualTo("not%0D%0A%C3%A9, transfers[0].note, txId");
    assertThat(ann.post("/api/card", "force", true).header("X-Ignored-Fields")).isEqualTo("force");
    assertThat(
            ann.post(
                    "/api/transfer",
                    "toId",
                    "7",
                    "amount",
                    1,
                    "attempts",
                    1,
                    "backoff",
                    Client.json("type", "fixed", "delay", 1))
                .ok()
                .header("X-Ignored-Fields"))
        .isNull();
  }

  @OnBothBackends
  void everyDateFieldRefusesSeconds(TestBank bank) {
    Player ann = bank.playerWith(10);
    for (Object seconds : List.of(1_903_891_600, "1903891600", new BigDecimal("1903891600.25"))) {
      List<Reply> replies =
          List.of(
              ann.post("/api/transfer", "toId", "7", "amount", 1, "runAt", seconds),
              ann.post("/api/cards", "label", "x", "expiresAt", seconds),
              ann.post("/api/bill/create", "toId", "7", "amount", 1, "time", seconds),
              ann.post("/api/schedules/preview", "pattern", "0 9 * * *", "from", seconds),
              ann.put(
                  "/api/schedules/a",
                  "toId",
                  "7",
                  "amount",
                  1,
                  "every",
                  60_000,
                  "startDate",
                  seconds),
              ann.put(
                  "/api/schedules/a",
                  "toId",
                  "7",
                  "amount",
                  1,
                  "every",
                  60_000,
                  "endDate",
                  seconds));

      assertThat(replies)
          .allSatisfy(
              reply ->
                  assertThat(reply.expect(400).text("message")).contains("looks like seconds"));
    }
    assertThat(ann.balance()).isEqualTo("10");
  }

  @OnBothBackends
  void aBatchEntryCannotHaveOptionsOfItsOwn(TestBank bank) {
    Player ann = bank.playerWith(10);
    for (String field : List.of("txId", "tx_id", "delay", "runAt", "attempts")) {
      Reply reply =
          ann.post(
              "/api/transfers",
              "transfers",
              List.of(
                  Client.json("toId", "7", "amount", 1),
                  Client.json("toId", "7", "amount", 1, field, 5)));

      assertThat(reply.fails(400, "INVALID_FIELD").text("message"))
          .startsWith("transfers[1].")
          .contains("beside transfers");
    }
  }

  @OnBothBackends
  void aRepeatedOrRespeltKeyIsOneKey(TestBank bank) {
    Player ann = bank.playerWith(10);

    ann.with("Idempotency-Key", "K,K").send("POST", "/api/transfer", PAYMENT).ok();
    ann.with("Idempotency-Key", "K, K, K").send("POST", "/api/transfer", PAYMENT).ok();
    for (String header : List.of("Idempotency-Key", "X-Idempotency-Key", "idempotency_key")) {
      assertThat(ann.with(header, "K").send("POST", "/api/transfer", PAYMENT).isReplay()).isTrue();
    }
    assertThat(ann.with("Idempotency-Key", "K,L").send("POST", "/api/transfer", PAYMENT).isReplay())
        .isFalse();
    assertThat(
            ann.with("Idempotency-Key", "K,L,K,L")
                .send("POST", "/api/transfer", PAYMENT)
                .isReplay())
        .isTrue();

    assertThat(bank.balance("7")).isEqualTo("2");
  }

  @OnBothBackends
  void aPastedCodeIsFoundInCapitalsAndAmidStraySpaces(TestBank bank) {
    UnaryOperator<String> pasted = code -> "\u200b " + code.toUpperCase(Locale.ROOT) + "\u00a0\n";
    Player ann = bank.playerWith(10);
    Player ben = bank.player();
    String bill =
        ben.post("/api/bill/create", "toId", pasted.apply(ben.id()), "amount", pasted.apply("2"))
            .text("billId");
    ann.post("/api/backup/create").ok();

    bank.anonymous()
        .post(
            "/api/bill/pay/card",
            "cardCode",
            pasted.apply(ann.card()),
            "billId",
            pasted.apply(bill))
        .ok();
    bank.anonymous().get("/api/tx/" + bill.toUpperCase(Locale.ROOT) + "%C2%A0").ok();
    bank.anonymous()
        .bearer(ben.session().toUpperCase(Locale.ROOT))
        .post(
            "/api/backup/restore",
            "backupId",
            pasted.apply(ann.get("/api/backup/list").text("backups/0")))
        .ok();

    assertThat(ben.balance()).isEqualTo("10");
  }

  @OnBothBackends
  void theNoiseOfADoubleLosesNoSatButAStringIsCut(TestBank bank) {
    Player ann = bank.playerWith(10);

    ann.post("/api/transfer", "toId", "7", "amount", new BigDecimal("0.19999999999999998")).ok();
    ann.post("/api/transfer", "toId", "8", "amount", "0.19999999999999998").ok();
    ann.post("/api/transfer", "toId", "9", "amount", new BigDecimal("0.1999999999")).ok();

    assertThat(Stream.of("7", "8", "9").map(bank::balance))
        .containsExactly("0.2", "0.19999999", "0.19999999");
  }

  @OnBothBackends
  void aCompressedBodyIsReadUpToItsInflatedLimit(TestBank bank) throws IOException {
    Client ann = bank.playerWith(10).with("Content-Encoding", "gzip");

    ann.send("POST", "/api/transfer", gzip(PAYMENT)).ok();
    ann.send("POST", "/api/transfer", gzip(PAYMENT + " ".repeat(1 << 20)))
        .fails(413, "PAYLOAD_TOO_LARGE");
    assertThat(
            ann.send("POST", "/api/transfer", PAYMENT).fails(400, "INVALID_JSON").text("message"))
        .contains("gzip");

    assertThat(bank.balance("7")).isEqualTo("1");
  }

  @OnBothBackends
  void aBodyInAnotherFormatIsToldWhich(TestBank bank) {
    Player ann = bank.player();
    Map.of(
            "toId=7&amount=1",
            "form-encoded",
            "{'toId':7}",
            "double quotes",
            "{toId:7}",
            "double quotes",
            "[object Object]",
            "JSON.stringify",
            "\"{}\"",
            "encoded twice",
            "--x\r\nContent-Disposition: form-data",
            "multipart")
        .forEach(
            (body, cause) ->
                assertThat(
                        ann.send("POST", "/api/transfer", body)
                            .fails(400, "INVALID_JSON")
                            .text("message"))
                    .contains(cause));
  }

  @OnBothBackends("COIN_LEGACY_LOW_FUNDS=true")
  void lowFundsCanBeWordedSoThatCoinCardTakesNothing(TestBank bank) {
    String card = bank.player().card();
    Player shop = bank.player();
    String bill = shop.post("/api/bill/create", "toId", shop.id(), "amount", 1).text("billId");

    for (String path :
        List.of("card/pay", "transfer_between_cards", "transfer/card", "bill/pay/card")) {
      Reply reply =
          bank.anonymous()
              .post(
                  "/api/" + path,
                  "cardCode",
                  card,
                  "fromCard",
                  card,
                  "toCard",
                  shop.card(),
                  "toId",
                  "7",
                  "amount",
                  1,
                  "billId",
                  bill);

      assertThat(reply.fails(400, "LOW_FUNDS").text("error")).isEqualTo("Insufficient funds");
      assertThat(reply.body()).doesNotContain("INSUFFICIENT_FUNDS", "insufficient");
    }
  }

  @OnBothBackends
  void linksToTheOldSiteLeadToOurs(TestBank bank) {
    assertThat(bank.anonymous().get("/site").expect(302).header("Location")).isEqualTo("/");
    assertThat(bank.anonymous().get("/terms/documentation.html").expect(302).header("Location"))
        .isEqualTo("/docs");
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
