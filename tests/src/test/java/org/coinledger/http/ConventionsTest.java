package org.coinledger.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.coinledger.settings.Resources;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class ConventionsTest {
  private static final String PAYMENT = "{\"toId\":\"7\",\"amount\":1}";

  @OnBothBackends
  void aBodyIsJsonWhateverItsTypeAndByteOrderMark(TestBank bank) {
    Player alice = bank.playerWith(10);

    for (String type : List.of("text/plain", "application/x-www-form-urlencoded", "image/png")) {
      alice.with("Content-Type", type).send("POST", "/api/transfer", PAYMENT).ok();
      alice.with("Content-Type", type).send("POST", "/api/bill/list", "").ok();
    }
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      byte[] marked = ("\ufeff" + PAYMENT).getBytes(Charset.forName(charset));
      alice.send("POST", "/api/transfer", marked).ok();
    }
    for (String empty : List.of(" \r\n", "\ufeff", "\ufeff\r\n")) {
      alice.send("POST", "/api/bill/list", empty).ok();
    }

    assertThat(bank.balance("7")).isEqualTo("6");
  }

  @OnBothBackends
  void aBrokenBodyIsA400ThatQuotesNothing(TestBank bank) {
    Player alice = bank.playerWith(10);

    for (String body :
        List.of(
            "{\"cardCode\":secret}",
            "[\"secret\"]",
            "toId=7&amount=secret",
            PAYMENT + "secret",
            "{\"secret\":1,\"secret\":2}")) {
      assertThat(alice.send("POST", "/api/transfer", body).fails(400, "INVALID_JSON").body())
          .doesNotContain("secret");
    }
    byte[] latin1 = "{\"username\":\"Zo\u00eb\"}".getBytes(StandardCharsets.ISO_8859_1);
    assertThat(alice.send("POST", "/api/register", latin1).fails(400, "INVALID_JSON").body())
        .contains("UTF-8");
    bank.anonymous().send("POST", "/api/transfer", "{").fails(403, "UNAUTHORIZED");
  }

  @OnBothBackends
  void aBodyHasAtMostOneMegabyteAnd32Levels(TestBank bank) {
    Player alice = bank.player();
    IntFunction<String> sized = bytes -> "{}" + " ".repeat(bytes - 2);
    IntFunction<String> nested = levels -> "{\"a\":".repeat(levels) + 1 + "}".repeat(levels);

    alice.send("POST", "/api/bill/list", sized.apply(1 << 20)).ok();
    alice
        .send("POST", "/api/bill/list", sized.apply((1 << 20) + 1))
        .fails(413, "PAYLOAD_TOO_LARGE");
    alice.send("POST", "/api/bill/list", nested.apply(32)).ok();
    alice.send("POST", "/api/bill/list", nested.apply(33)).fails(400, "INVALID_JSON");
  }

  @OnBothBackends
  void aRefusalThatEndsTheConnectionSaysSo(TestBank bank) {
    for (String id : List.of("%00", "x".repeat(10_000))) {
      Reply reply = bank.anonymous().get("/api/tx/" + id);

      assertThat(reply.status()).isIn(400, 414);
      assertThat(reply.headers().firstValue("Connection")).contains("close");
    }
  }

  @OnBothBackends
  void caseAndExtraSlashesCountOnlyInParameters(TestBank bank) {
    Player alice = bank.player();

    alice.post("//API//Claim/", "txId", "MixedCase").ok();

    alice.get("/Api/TX//MixedCase/").ok();
    alice.get("/api/tx/mixedcase").fails(404, "INVALID_TRANSACTION");
    alice.get("//API/Admin//audit/").fails(403, "UNAUTHORIZED");
    alice.get("/api/nothing").fails(404, "NOT_FOUND");
    assertThat(alice.get("/api/transfer").fails(405, "METHOD_NOT_ALLOWED").header("Allow"))
        .isEqualTo("POST");
  }

  @OnBothBackends
  void aPageOfAnyOriginMayCallAndReadTheAnswer(TestBank bank) {
    Client page = bank.anonymous().with("Origin", "https://shop.example");

    Reply preflight = page.send("OPTIONS", "/api/transfer", "").expect(204);
    Reply refusal = page.post("/api/transfer").expect(403);

    assertThat(preflight.header("Access-Control-Allow-Headers"))
        .contains("Authorization", "Idempotency-Key");
    assertThat(List.of(preflight, refusal))
        .allMatch(reply -> "*".equals(reply.header("Access-Control-Allow-Origin")));
    assertThat(refusal.header("Access-Control-Expose-Headers")).contains("X-Tx-Id", "Retry-After");
  }

  @OnBothBackends
  void theServiceDescribesItselfToAnyone(TestBank bank) {
    Client anyone = bank.anonymous();

    assertThat(anyone.get("/health").ok().text("ok")).isEqualTo("true");
    assertThat(anyone.send("HEAD", "/ready", "").ok().body()).isEmpty();
    assertThat(anyone.get("/openapi.yaml").ok().body()).isEqualTo(Resources.text("/openapi.yaml"));
  }

  @OnBothBackends
  void theQueueRoutesAreOffUntilExposedAndShowNoAccountOrAmount(TestBank bank) {
    Player alice = bank.playerWith(5);
    Client anyone = bank.anonymous();
    alice.post("/api/transfer", "toId", "7", "amount", 1, "txId", "paid").ok();
    alice.post("/api/transfer", "toId", "7", "amount", 9, "txId", "refused").expect(400);
    anyone.get("/api/queue/info").fails(404, "NOT_FOUND");
    anyone.get("/api/queue/status/paid").fails(404, "NOT_FOUND");
    bank.admin().post("/api/admin/queue/pause").ok();

    bank.restart("EXPOSE_INTERNALS=true");
    alice.async().post("/api/claim", "txId", "waiting").expect(202);

    List<Reply> replies =
        Stream.of("paid", "refused", "waiting", "other")
            .map(id -> anyone.get("/api/queue/status/" + id).ok())
            .toList();
    assertThat(replies)
        .noneMatch(reply -> reply.body().contains(alice.id()))
        .map(reply -> reply.text("state"))
        .containsExactly("done", "error", "queued", "unknown");
    assertThat(anyone.get("/api/queue/info").ok().number("queued")).isEqualTo(1);
  }
}
