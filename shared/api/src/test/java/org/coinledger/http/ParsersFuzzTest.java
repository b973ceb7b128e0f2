package org.coinledger.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.coinledger.accounts.AccountId;
import org.coinledger.bills.BillTime;
import org.coinledger.bills.Checkout;
import org.coinledger.logins.Username;
import org.coinledger.mail.MailAddress;
import org.coinledger.money.Amount;
import org.coinledger.problems.Rejection;
import org.coinledger.settings.Environment;
import org.coinledger.store.Cursor;
import org.coinledger.text.Line;
import org.coinledger.text.Pasted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Whatever text a parser is given, it returns a value or refuses clearly. The long inputs are those
 * on which a quadratic parser would need hours, so the timeout is no measure of speed.
 * -Dcoin.fuzz=N runs N inputs a parser.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ParsersFuzzTest {
  private static final long NOW_MS = 1_893_456_000_000L;
  private static final List<String> SOUND =
      List.of(
          "0.5",
          "1,5",
          "3e-8",
          "1893456000000",
          "2030-01-31T12:00:00+01:00",
          "2030-01-31",
          "12h",
          new Cursor("1893456000000/a").toString(),
          "192.0.2.1, [2001:db8::1]:443, 10.0.0.1",
          "/api/tx/a%20b",
          "a=1&b=%C3%A9",
          "K,K",
          "João",
          "https://shop.example/a?b=c",
          "ann@example.org",
          "{\"a\":[1.5e3,{\"b\":null}]}");
  private static final List<String> PIECES =
      List.of(
          "0",
          "9",
          "1",
          ".",
          ",",
          "-",
          "+",
          "e",
          "E",
          ":",
          "/",
          "%",
          "&",
          "=",
          "[",
          "]",
          "{",
          "}",
          "\"",
          "T",
          "Z",
          "@",
          "a",
          "f",
          "w",
          " ",
          "\u00a0",
          "\u200b",
          "\0",
          "\ud800",
          "\u0301\u0323",
          "\u0663",
          "\ufdfa",
          "999999999",
          "::",
          "a.",
          "%2",
          "1,");

  private static final Origins ORIGINS =
      Origins.from(new Environment(Map.of("COIN_TRUSTED_PROXIES", "10.0.0.0/8")));
  private static final Router ROUTER =
      new Router(List.of(Route.get("/api/tx/:txid", call -> Response.redirect("/"))));
  private static final Map<String, Consumer<String>> PARSERS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("amount", text -> Amount.parse("a", text)),
              Map.entry("account", text -> AccountId.parse("a", Pasted.trim(text))),
              Map.entry("instant", text -> Instants.parseInQuery("a", text, 0)),
              Map.entry("bill time", text -> BillTime.parse(text, NOW_MS)),
              Map.entry(
                  "integer",
                  text -> new Fields(Json.object().put("a", text), "").integer("a", 0, 100)),
              Map.entry("cursor", text -> Cursor.parse("a", text)),
              Map.entry(
                  "forwarding", text -> ORIGINS.of(request(Map.of("x-forwarded-for", text), ""))),
              Map.entry("path", text -> ROUTER.find("GET", "/api/tx/" + text)),
              Map.entry("query", text -> new Query(text).find("a")),
              Map.entry("repeated header", Request::once),
              Map.entry("name", text -> new Username(text).folded()),
              Map.entry("new name", Username::parse),
              Map.entry("memo", text -> Line.parse("a", text, Line.MAX_MEMO_LENGTH)),
              Map.entry("code", Pasted::code),
              Map.entry("return URL", Checkout::parseReturnUrl),
              Map.entry("mail address", MailAddress::parse),
              Map.entry("body", text -> Body.parse(request(Map.of(), text))),
              Map.entry(
                  "number",
                  text ->
                      Body.parse(request(Map.of(), "{\"a\":" + text + "}")).optionalAmount("a")),
              Map.entry(
                  "epoch",
                  text -> Body.parse(request(Map.of(), "{\"a\":" + text + "}")).instant("a")),
              Map.entry(
                  "share",
                  text -> Body.parse(request(Map.of(), "{\"a\":" + text + "}")).perMille("a"))));

  @Test
  void mutatedInputsGiveAValueOrARefusal() {
    Random random = new Random(1);
    for (int i = 0; i < Integer.getInteger("coin.fuzz", 3_000); i++) {
      StringBuilder text = new StringBuilder(SOUND.get(random.nextInt(SOUND.size())));
      for (int edits = random.nextInt(5); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
      }
      parseWithAll(text.toString());
    }
  }

  @Test
  void longAndHugeInputsGiveAValueOrARefusal() {
    PIECES.forEach(piece -> parseWithAll("1" + piece.repeat(300_000 / piece.length()) + "x"));
    List.of("1e999999999", "1e-999999999", "0e999999999", "0e-999999999", "-1e999999999")
        .forEach(ParsersFuzzTest::parseWithAll);
  }

  private static void parseWithAll(String text) {
    PARSERS.forEach(
        (name, parser) -> {
          try {
            parser.accept(text);
          } catch (Rejection refusal) {
            assertThat(refusal.problem().message()).as(name).hasSizeBetween(10, 300);
          } catch (RuntimeException | StackOverflowError e) {
            throw new AssertionError(
                name + " failed on " + text.substring(0, Math.min(100, text.length())), e);
          }
        });
  }

  private static Request request(Map<String, String> headers, String body) {
    return new Request(
        "r", "POST", "/", "", headers, ByteBuffer.wrap(body.getBytes(UTF_8)), "10.0.0.1");
  }
}
