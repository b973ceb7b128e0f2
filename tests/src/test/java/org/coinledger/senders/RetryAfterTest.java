package org.coinledger.senders;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.message.BasicHttpResponse;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetryAfterTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seconds | 429 | 2000 | | 2000000
          seconds with decimals | 503 | 1.5 | | 1500
          a date | 503 | Thu, 1 Jan 1970 00:01:00 GMT | | 50000
          a date that is past | 503 | Thu, 1 Jan 1970 00:00:01 GMT | | 0
          nonsense | 429 | -1 | X-RateLimit-Reset-After=soon | 0
          Discord's milliseconds | 429 | 2000 | X-RateLimit-Reset-After=2 | 2000
          and under a second of them | 429 | 350 | X-RateLimit-Reset-After=0.35 | 350
          Discord's seconds | 429 | 2 | X-RateLimit-Reset-After=1.2 | 2000
          a channel's limit in seconds | 429 | 45 | X-RateLimit-Reset-After=2 | 45000
          and in milliseconds | 429 | 45000 | X-RateLimit-Reset-After=2 | 45000
          the global limit | 429 | 800 | X-RateLimit-Global=true | 1000
          the window alone | 429 | | X-RateLimit-Reset-After=7.25 | 7250
          a window that is not used up | 500 | | X-RateLimit-Reset-After=7 | 0
          """)
  void aWaitIsReadInTheUnitThatWasMeant(
      String what, int status, String retryAfter, String other, long expectedMs) {
    HttpResponse reply = new BasicHttpResponse(status);
    if (retryAfter != null) {
      reply.addHeader("Retry-After", retryAfter);
    }
    if (other != null) {
      reply.addHeader(other.split("=")[0], other.split("=")[1]);
    }

    assertThat(RetryAfter.ms(reply, 10_000)).as(what).isEqualTo(expectedMs);
  }
}
