package org.coinledger.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ClientInputTest {
  @Test
  void anAmountIsExactOrRefused() {
    assertThat(Amount.of("0.29").sats()).isEqualTo(29_000_000);
    assertThat(Amount.of("92233720368.54775807").sats()).isEqualTo(Long.MAX_VALUE);
    assertThat(Amount.of("0.1").times(3).minus(Amount.ofSats(1))).hasToString("0.29999999");
    for (String bad :
        List.of("", "-1", "1,000", "1e3", " 1", "0.123456789", "92233720368.54775808")) {
      assertThatIllegalArgumentException().as(bad).isThrownBy(() -> Amount.of(bad));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> Amount.of(new BigDecimal(0.1)));
  }

  @Test
  void anyTextSurvivesJson() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      String text = new String(random.ints(20, 0, i % 2 == 0 ? 128 : 0x1F700).toArray(), 0, 20);

      assertThat(JsonReader.read(Json.EMPTY.with("memo", text).toString()).text("memo"))
          .isEqualTo(text);
    }
  }

  @Test
  void jsonIsReadWholeOrRefused() {
    String whole = "{ \"a\": [{\"b\": 1.50}, {}], \"c\": null, \"d\": \"\\n\\/\" }";
    Json read = JsonReader.read(whole + "\n");

    assertThat(read.list("a", Json.class).get(0).text("b")).isEqualTo("1.50");
    assertThat(read.optional("c")).isEmpty();
    assertThat(read.text("d")).isEqualTo("\n/");
    for (int end = 0; end < whole.length(); end++) {
      String cut = whole.substring(0, end);
      assertThatIllegalArgumentException().as(cut).isThrownBy(() -> JsonReader.read(cut));
    }
    for (String bad :
        List.of("<html>", "{}{}", "{\"a\":\"\\x\"}", "{\"a\":" + "[".repeat(100_000))) {
      assertThatIllegalArgumentException().isThrownBy(() -> JsonReader.read(bad));
    }
  }

  @Test
  void whatCannotBeSentIsRefusedAtOnceAndNoSecretIsShown() {
    CoinClient client = CoinClient.at("http://127.0.0.1:26450");

    assertThatIllegalArgumentException().isThrownBy(() -> CoinClient.at("bank.example"));
    assertThatIllegalArgumentException().isThrownBy(() -> client.claim(""));
    assertThatIllegalArgumentException().isThrownBy(() -> client.holds().get(".."));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.withCard("secret\ncode"))
        .withMessageNotContaining("secret");
  }
}
