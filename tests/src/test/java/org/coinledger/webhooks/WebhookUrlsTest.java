package org.coinledger.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** These read text and address bytes. Nothing is looked up or dialled. */
class WebhookUrlsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://example.org/hook?a=1",
        "HTTPS://Example.ORG.:8443",
        " https://example.org/ü ",
        "https://xn--bcher-kva.xn--p1ai/",
        "\u00a0https://example.org/\u200b\n",
        "https://172.32.0.1/",
        "https://100.128.0.1/",
        "https://[2a00::1]/"
      })
  void aPublicHttpsUrlIsAccepted(String url) {
    assertThat(WebhookUrls.parse(url, false).toString()).isASCII().containsIgnoringCase("https://");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "example.org",
        "http://example.org",
        "ftp://example.org",
        "https://",
        "https:///x",
        "https://a b.org",
        "https://example.org/\r\nX: y",
        "https://example.org/\ud800",
        "https://u:p@example.org",
        "https://example.org/#x",
        "https://example.org:0",
        "https://example.org:70000",
        "https://localhost",
        "https://a.localhost.",
        "https://intranet",
        "https://db.internal",
        "https://127.0.0.1",
        "https://127.1",
        "https://1.2.3.4.5",
        "https://a.0x7f",
        "https://2130706433",
        "https://0x7f000001",
        "https://0177.0.0.1",
        "https://[::1]",
        "https://[::ffff:127.0.0.1]"
      })
  void anyOtherUrlIsRefused(String url) {
    assertThatThrownBy(() -> WebhookUrls.parse(url, false))
        .isInstanceOfSatisfying(
            Rejection.class, e -> assertThat(e.problem().code()).isEqualTo(Code.INVALID_URL));
  }

  @ParameterizedTest
  @CsvSource({
    "https://shop_bot/, underscore",
    "http://bücher.example/, Punycode",
    "http://u:p@shop_bot/, password",
    "http://shop_bot:0/, host and port",
    "http://shop_bot:99999/, host and port",
    "http://shop_bot:80:80/, host and port",
    "http://shop..bot/, host and port",
    "http://10.0.0.300/, host and port"
  })
  void aRefusalOfAPrivateUrlNamesItsCause(String url, String cause) {
    assertThatThrownBy(() -> WebhookUrls.parse(url, true)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.0",
        "10.255.0.1",
        "100.64.0.1",
        "127.9.9.9",
        "169.254.0.1",
        "172.31.255.255",
        "192.168.0.1",
        "198.19.0.1",
        "203.0.113.1",
        "224.0.0.1",
        "255.255.255.255",
        "::",
        "::10.0.0.1",
        "::ffff:10.0.0.1",
        "64:ff9b::a00:1",
        "2001::1",
        "2001:db8::1",
        "2002:a00:1::",
        "fd00::1",
        "fe80::1",
        "ff02::1"
      })
  void aReservedAddressIsNotPublic(String address) {
    assertThat(PublicAddresses.contain(PublicAddresses.literal(address))).isFalse();
  }
}
