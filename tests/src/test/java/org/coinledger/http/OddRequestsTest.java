package org.coinledger.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.coinledger.testing.Backends;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

/** Whatever a request holds, on any route, the answer is in openapi.yaml and is no server error. */
class OddRequestsTest {
  private static final ObjectMapper ASCII_JSON =
      JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  /** An audit may answer 503 while payments settle, and takes no input. */
  private static final List<Endpoint> ENDPOINTS =
      Endpoint.all().stream().filter(e -> !e.path().equals("/api/admin/audit")).toList();

  /** Texts that a store may refuse as a key or a value. */
  private static final List<String> TEXTS =
      List.of(" ", "\0", "\ud800", "../..", "\u20ac".repeat(700));

  private static final List<String> VALUES =
      List.of(
          "null",
          "true",
          "\"\"",
          "-1",
          "0.5",
          "2147483648",
          "9223372036854775807",
          "1e999999999",
          "1e-999999999",
          "0e999999999",
          "{}",
          "{\"type\":[],\"delay\":-1}",
          "[null]",
          "[{}]",
          "\"+999999999-12-31T23:59:59Z\"");

  private static final Map<TestBank, Prober> BANKS = new LinkedHashMap<>();

  @BeforeContainer
  static void start() {
    for (String backend : Backends.ofSlowTests()) {
      TestBank bank = new TestBank(backend, "EXPOSE_INTERNALS=true");
      BANKS.put(bank, new Prober(bank));
    }
  }

  @AfterContainer
  static void stop() {
    BANKS.keySet().forEach(OddRequestsTest::auditAndClose);
  }

  /** Parsing does not depend on the back end, so one is enough for these. */
  @Example
  void everyFieldTakesAValueOfEveryType() {
    Prober prober = BANKS.values().iterator().next();
    for (Endpoint endpoint : ENDPOINTS) {
      for (String field : endpoint.fields()) {
        VALUES.forEach(
            value ->
                assertAnswered(prober.withField(endpoint, field, value), endpoint, field, value));
      }
    }
  }

  @Example
  void everyRequiredFieldAndEveryParameterTakesAnyText() {
    for (Prober prober : BANKS.values()) {
      for (Endpoint endpoint : ENDPOINTS) {
        TEXTS.forEach(text -> sendText(prober, endpoint, text));
      }
    }
  }

  @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
  void anyFieldTakesAnyJson(
      @ForAll("withFields") Endpoint endpoint, @ForAll int pick, @ForAll("json") Object value) {
    String field = endpoint.fields().get(Math.floorMod(pick, endpoint.fields().size()));
    for (Prober prober : BANKS.values()) {
      assertAnswered(prober.withField(endpoint, field, write(value)), endpoint, field, value);
    }
  }

  @Property(seed = "2", tries = 200, shrinking = ShrinkingMode.OFF)
  void anyRouteTakesAnyBytesAsItsBody(@ForAll("endpoints") Endpoint endpoint, @ForAll byte[] body) {
    for (Prober prober : BANKS.values()) {
      assertAnswered(prober.withBody(endpoint, body), endpoint, "body", body.length);
    }
  }

  @Property(seed = "3", tries = 200, shrinking = ShrinkingMode.OFF)
  void anyRouteTakesAnyHeaderAndAnyParameter(
      @ForAll("endpoints") Endpoint endpoint,
      @ForAll("headers") String header,
      @ForAll("printable") String text) {
    for (Prober prober : BANKS.values()) {
      assertAnswered(prober.withHeader(endpoint, header, text), endpoint, header, text);
      prober
          .withParameters(endpoint, text)
          .forEach(reply -> assertAnswered(reply, endpoint, "URL", text));
    }
  }

  @Provide
  Arbitrary<Endpoint> endpoints() {
    return Arbitraries.of(ENDPOINTS);
  }

  @Provide
  Arbitrary<Endpoint> withFields() {
    return endpoints().filter(endpoint -> !endpoint.fields().isEmpty());
  }

  @Provide
  Arbitrary<String> headers() {
    return Arbitraries.of(
        "Authorization",
        "Idempotency-Key",
        "Prefer",
        "X-Card-Code",
        "X-Forwarded-For",
        "Content-Type");
  }

  @Provide
  Arbitrary<String> printable() {
    return Arbitraries.strings().withCharRange(' ', '~').ofMinLength(1).ofMaxLength(300);
  }

  @Provide
  Arbitrary<Object> json() {
    Arbitrary<Object> scalar =
        Arbitraries.oneOf(
            Arbitraries.strings(),
            Arbitraries.strings().withChars("0123456789.,-+e */dhw").ofMaxLength(12),
            Arbitraries.longs(),
            Arbitraries.bigDecimals().ofScale(12));
    Arbitrary<String> names = Arbitraries.of("toId", "amount", "type", "delay");
    Arbitrary<Map<String, Object>> object = Arbitraries.maps(names, scalar).ofMaxSize(3);
    return Arbitraries.oneOf(scalar, scalar, object, object.list().ofMaxSize(3));
  }

  private static void sendText(Prober prober, Endpoint endpoint, String text) {
    for (String field : endpoint.requiredFields()) {
      assertAnswered(prober.withField(endpoint, field, write(text)), endpoint, field, text);
    }
    prober
        .withParameters(endpoint, text)
        .forEach(reply -> assertAnswered(reply, endpoint, "URL", text));
  }

  private static void assertAnswered(Reply reply, Endpoint endpoint, String input, Object value) {
    assertThat(reply.status())
        .as("%s with %s = %s answered %s", endpoint, input, value, reply.body())
        .isLessThan(500);
  }

  private static String write(Object value) {
    try {
      return ASCII_JSON.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void auditAndClose(TestBank bank) {
    try (bank) {
      bank.awaitIdle();
      assertThat(bank.audit().ok()).isTrue();
    }
  }
}
