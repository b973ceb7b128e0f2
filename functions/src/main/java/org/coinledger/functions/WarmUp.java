package org.coinledger.functions;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.aws.AwsAdapters;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.DynamoStore;
import org.coinledger.aws.MessageBody;
import org.coinledger.aws.QueueSpec;
import org.coinledger.aws.Secret;
import org.coinledger.aws.SqsOperationQueue;
import org.coinledger.aws.TableSpec;
import org.coinledger.bank.Pace;
import org.coinledger.bank.Ports;
import org.coinledger.http.Json;
import org.coinledger.http.Request;
import org.coinledger.http.Response;
import org.coinledger.metrics.Metrics;
import org.coinledger.operations.Lane;
import org.coinledger.queue.Job;
import org.coinledger.queue.Message;
import org.coinledger.queue.OperationQueue;
import org.coinledger.settings.Environment;
import org.coinledger.store.Store;
import org.coinledger.telemetry.EmbeddedMetrics;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes a payment from registration to result in a throwaway bank, so that the classes on its way
 * are loaded before the snapshot. The bank shares no object and no setting with the real one.
 */
final class WarmUp implements OperationQueue {
  private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);

  /** Stands for every name and secret, and marks the warm-up's log lines as their request id. */
  private static final String NAME = "priming";

  private final OperationQueue sqs;
  private final Services services;

  private WarmUp(Environment environment, AwsClients clients, AwsAdapters adapters) {
    sqs = new SqsOperationQueue(OfflineClients.sqs(), environment);
    Store store = new WarmUpStore(new DynamoStore(OfflineClients.dynamoDb(), NAME));
    Ports ports = adapters.ports().withStore(store).withQueue(this);
    services = Services.of(environment, clients, adapters, ports, List.of());
  }

  /** A failure makes the first request slower, which is no reason to fail a deployment. */
  static void run() {
    Environment environment = environment();
    AwsClients clients = new AwsClients(environment, List.of(OfflineClients.NO_TRANSMISSION));
    Metrics metrics = new EmbeddedMetrics(NAME, Clock.SYSTEM, line -> {});
    try (AwsAdapters adapters = new AwsAdapters(environment, clients, metrics, Pace.AWS)) {
      OfflineClients.askForSecret(NAME);
      WarmUp warmUp = new WarmUp(environment, clients, adapters);
      warmUp.pay();
      warmUp.call("GET", "/", "", ""); // The first visit bundles the pages.
      LOG.info("Primed for the snapshot");
    } catch (RuntimeException e) {
      LOG.warn("Priming stopped early, so first requests will be slower", e);
    }
  }

  @Override
  public void send(List<Message> messages) {
    sqs.send(messages);
    List<Job> jobs =
        messages.stream()
            .map(
                m ->
                    Job.recorded(
                        MessageBody.parse(MessageBody.of(m.id())).orElseThrow(), m.group()))
            .toList();
    services
        .bank()
        .pipeline()
        .consumer()
        .consume(jobs, Deadline.after(Clock.SYSTEM, Millis.MINUTE));
  }

  @Override
  public int backlog(Lane lane) {
    return sqs.backlog(lane);
  }

  @Override
  public void probe() {
    sqs.probe();
  }

  private void pay() {
    JsonNode payer = post("/api/register", "", login("payer"));
    String payee = post("/api/register", "", login("payee")).path("userId").asText();
    post("/api/login", "", login("payee"));
    String session = payer.path("sessionId").asText();
    post("/api/claim", session, Json.object());
    String card = post("/api/card", session, Json.object()).path("cardCode").asText();
    ObjectNode payment = Json.object().put("toId", payee).put("amount", "0.00000001");
    post("/api/transfer", session, payment);
    post("/api/transfer/card", "", payment.put("cardCode", card).put("txId", NAME));
  }

  private static ObjectNode login(String name) {
    return Json.object().put("username", name).put("password", NAME + " password");
  }

  private JsonNode post(String path, String session, JsonNode body) {
    try {
      return new ObjectMapper().readTree(call("POST", path, session, Json.write(body)));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String call(String method, String path, String session, String body) {
    Map<String, String> headers = Map.of("authorization", "Bearer " + session);
    ByteBuffer bytes = ByteBuffer.wrap(body.getBytes(UTF_8));
    Request request = new Request(NAME, method, path, "", headers, bytes, "127.0.0.1");
    Response response = services.invoke(NAME, () -> services.api().handle(request));
    if (response.status() != 200) {
      throw new IllegalStateException(path + " answered " + response.body());
    }
    return response.body();
  }

  private static Environment environment() {
    Map<String, String> variables = new HashMap<>();
    Stream.of(
            "AWS_ACCESS_KEY_ID",
            "AWS_SECRET_ACCESS_KEY",
            Secret.MASTER_KEY,
            Secret.ADMIN_TOKEN,
            TableSpec.VARIABLE)
        .forEach(name -> variables.put(name, NAME));
    Stream.of(QueueSpec.values()).forEach(queue -> variables.put(queue.variable(), NAME));
    variables.put("AWS_REGION", OfflineClients.REGION.id());
    variables.put("COIN_PASSWORD_MEMORY_KIB", "8");
    return new Environment(variables);
  }
}
