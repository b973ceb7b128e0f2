package org.coinledger.functions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.serialization.PojoSerializer;
import com.amazonaws.services.lambda.runtime.serialization.events.LambdaEventSerializers;
import com.amazonaws.services.lambda.runtime.serialization.factories.JacksonFactory;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.awslocal.Invocation;
import org.coinledger.telemetry.EmbeddedMetrics;
import org.coinledger.testing.CapturedLog;
import org.coinledger.testing.Lambdas;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Clock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Runs the files in events/ through the serializers that Lambda's own runtime uses. */
class SampleEventsTest {
  private final TestBank bank = new TestBank("aws-local");
  private final List<String> metricLines = new CopyOnWriteArrayList<>();
  private final Lambdas lambdas =
      new Lambdas(
          bank.environment(),
          new EmbeddedMetrics("dev", Clock.SYSTEM, metricLines::add),
          List.of());

  @AfterEach
  void close() {
    lambdas.close();
    bank.close();
  }

  @Test
  void theApiSamplesRegisterClaimAndPay() throws Exception {
    assertThat(api("api-health", "").text("ok")).isEqualTo("true");
    String userId = api("api-register", "").text("userId");
    Reply login = api("api-login-base64", "");
    assertThat(login.text("userId")).isEqualTo(userId);
    String session = login.text("sessionId");
    api("api-claim-stage-prefix", session);

    String txId = run("api-transfer-base64", session).at("/headers/X-Tx-Id").asText();
    JsonNode again = run("api-transfer-base64", session);

    assertThat(again.at("/headers/Idempotent-Replay").asText()).isEqualTo("true");
    assertThat(bank.balance("123456789012345678")).isEqualTo("0.0005");
    assertThat(api("api-history-query", session).each("transactions", "id")).contains(txId);
    assertThat(metricLines).hasSize(7).allMatch(line -> line.contains("\"Requests\":1"));
  }

  @Test
  void theTimerSampleReportsTheQueueAndTheConsumerSamplesSettleIt() throws Exception {
    Player alice = bank.playerWith(10);
    bank.faults().dropMessages(message -> true);
    // Dated ahead, so that however slow the test is, the timer does not send them again.
    bank.clock().advance(Duration.ofMinutes(10));
    for (String txId : List.of("sample-payment", "sample-after-unreadable")) {
      alice.async().post("/api/transfer", "toId", "7", "amount", 1, "txId", txId).expect(202);
    }

    assertThat(run("timer-minute", "").asText()).isEqualTo("ok");
    assertThat(metricLines)
        .singleElement()
        .asString()
        .contains("\"QueuedOperations\":2", "\"OldestQueuedSeconds\":0", "\"DeadLetters\":0");

    assertThat(run("consumer-payment", "").toString()).isEqualTo("{\"batchItemFailures\":[]}");
    assertThat(bank.balance("7")).isEqualTo("1");
    assertThat(run("consumer-unreadable-first", "").get("batchItemFailures")).isEmpty();
    assertThat(bank.balance("7")).isEqualTo("2");
  }

  @Test
  void everySampleRunsOnAnEmptyBankWithoutAFault() throws Exception {
    assertThat(SampleEvents.names()).isNotEmpty();
    for (String name : SampleEvents.names()) {
      JsonNode output = run(name, "unknown");

      assertThat(output.path("statusCode").asInt()).as(name).isLessThan(500).isNotEqualTo(404);
      assertThat(output.path("batchItemFailures")).as(name).isEmpty();
    }
  }

  @Test
  void eachFunctionTakesItsIdleEventAndWritesNothing() throws Exception {
    List<Object> commits = new CopyOnWriteArrayList<>();
    lambdas.faults().beforeCommit(commits::add);

    for (FunctionSpec function : FunctionSpec.values()) {
      if (function != FunctionSpec.TIMER) {
        JsonNode output = invoke(function, function.idleEvent().orElseThrow());
        assertThat(output.path("statusCode").asInt(200)).as("%s", function).isEqualTo(200);
        assertThat(output.path("batchItemFailures")).isEmpty();
      }
    }

    assertThat(commits).isEmpty();
  }

  private Reply api(String name, String session) throws Exception {
    return SampleEvents.reply(run(name, session)).ok();
  }

  private JsonNode run(String name, String session) throws Exception {
    return invoke(SampleEvents.function(name), SampleEvents.read(name, session));
  }

  private JsonNode invoke(FunctionSpec function, String json) throws Exception {
    Class<?> type = Class.forName(function.handler().split("::")[0]);
    Method method =
        Stream.of(type.getMethods())
            .filter(m -> m.getName().equals("handleRequest") && !m.isBridge())
            .findFirst()
            .orElseThrow();
    Object event = serializer(method.getParameterTypes()[0]).fromJson(json);
    Object handler = type.getConstructor(Services.class).newInstance(lambdas.services(function));
    Context context = new Invocation(function);
    return toJson(method.getReturnType(), method.invoke(handler, event, context));
  }

  private static <T> JsonNode toJson(Class<T> type, Object output) {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    serializer(type).toJson(type.cast(output), json);
    return CapturedLog.parse(json.toString(UTF_8));
  }

  private static <T> PojoSerializer<T> serializer(Class<T> type) {
    return LambdaEventSerializers.isLambdaSupportedEvent(type.getName())
        ? LambdaEventSerializers.serializerFor(type, type.getClassLoader())
        : JacksonFactory.getInstance().getSerializer(type);
  }
}
