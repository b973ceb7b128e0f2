package org.coinledger.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent.RequestContext;
import com.amazonaws.services.lambda.runtime.events.SQSBatchResponse;
import com.amazonaws.services.lambda.runtime.events.SQSEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.coinledger.aws.AwsAdapters;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.QueueSpec;
import org.coinledger.aws.Secret;
import org.coinledger.aws.TableSpec;
import org.coinledger.awslocal.Invocation;
import org.coinledger.bank.Pace;
import org.coinledger.bank.Ports;
import org.coinledger.functions.ApiHandler;
import org.coinledger.functions.ConsumerHandler;
import org.coinledger.functions.Services;
import org.coinledger.metrics.Metrics;
import org.coinledger.server.Closer;
import org.coinledger.settings.Environment;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.Message;
import software.amazon.awssdk.services.sqs.model.MessageSystemAttributeName;

/** The functions on the emulators, with no event source: the test delivers each batch itself. */
public final class Lambdas implements AutoCloseable {
  private final Closer closer = new Closer();
  private final Faults faults = new Faults();
  private final TestClock clock = new TestClock();
  private final Map<FunctionSpec, Services> functions = new ConcurrentHashMap<>();
  private final Environment environment;
  private final Metrics metrics;
  private final List<ExecutionInterceptor> interceptors;
  private final SqsClient sqs;

  public Lambdas(Environment environment) {
    this(environment, Metrics.NONE, List.of());
  }

  public Lambdas(
      Environment environment, Metrics metrics, List<ExecutionInterceptor> interceptors) {
    this.environment = environment;
    this.metrics = metrics;
    this.interceptors = interceptors;
    sqs = closer.add(new AwsClients(environment, interceptors).sqs());
  }

  /** The variables of a new table and queues, with secrets. */
  public static Map<String, String> newBank() {
    Map<String, String> variables = new HashMap<>(TestAws.provision());
    variables.put(Secret.ADMIN_TOKEN, TestBank.ADMIN_TOKEN);
    variables.put(Secret.MASTER_KEY, "the master key of a test");
    variables.put("COIN_PASSWORD_MEMORY_KIB", "8");
    variables.put("COIN_REGISTRATIONS_PER_IP", "100");
    variables.put("QUEUE_WAIT_TIMEOUT_MS", "25000");
    return variables;
  }

  public Services services(FunctionSpec function) {
    return functions.computeIfAbsent(function, this::start);
  }

  public Faults faults() {
    return faults;
  }

  public TestClock clock() {
    return clock;
  }

  /** Posts to the API function from an address that is not trusted, and waits for the result. */
  public Reply post(String path, String token, Object... fields) {
    return call(
        "POST", path, Map.of("authorization", "Bearer " + token), Client.json(fields).toString());
  }

  /** Leaves the operation in the queue. */
  public void enqueue(String path, String token, Object... fields) {
    Map<String, String> headers =
        Map.of("authorization", "Bearer " + token, "prefer", "respond-async");
    call("POST", path, headers, Client.json(fields).toString()).expect(202);
  }

  public Reply call(String method, String path, Map<String, String> headers, String body) {
    RequestContext.Http http =
        RequestContext.Http.builder().withMethod(method).withSourceIp("203.0.113.7").build();
    RequestContext context =
        RequestContext.builder().withRequestId("test").withStage("$default").withHttp(http).build();
    var event =
        APIGatewayV2HTTPEvent.builder()
            .withRequestContext(context)
            .withRawPath(path)
            .withHeaders(headers)
            .withBody(body)
            .build();
    var response =
        new ApiHandler(services(FunctionSpec.API))
            .handleRequest(event, new Invocation(FunctionSpec.API));
    return new Reply(response.getStatusCode(), null, response.getBody());
  }

  /** Registers an account with coins. The reply has its userId and sessionId. */
  public Reply register(String name, int coins) {
    Reply account = post("/api/register", "", "username", name, "password", Player.PASSWORD).ok();
    enqueue(
        "/api/admin/mint", TestBank.ADMIN_TOKEN, "toId", account.text("userId"), "amount", coins);
    assertThat(deliver(receive(1))).isEmpty();
    return account;
  }

  /** So many messages of the payments queue, as Lambda hands them to a function. */
  public List<SQSEvent.SQSMessage> receive(int count) {
    List<SQSEvent.SQSMessage> records = new ArrayList<>();
    for (int polls = 0; records.size() < count && polls < 60; polls++) {
      int most = Math.min(QueueSpec.BATCH_SIZE, count - records.size());
      sqs.receiveMessage(
              r ->
                  r.queueUrl(url())
                      .maxNumberOfMessages(most)
                      .waitTimeSeconds(1)
                      .messageSystemAttributeNames(MessageSystemAttributeName.ALL))
          .messages()
          .forEach(message -> records.add(toRecord(message)));
    }
    assertThat(records).hasSize(count);
    return records;
  }

  /** Invokes the consumer, deletes what it did not report, and returns the ids that it did. */
  public List<String> deliver(List<SQSEvent.SQSMessage> records) {
    List<String> failed = consume(records);
    records.stream()
        .filter(record -> !failed.contains(record.getMessageId()))
        .forEach(this::delete);
    return failed;
  }

  /** As {@link #deliver}, without the deletes. */
  public List<String> consume(List<SQSEvent.SQSMessage> records) {
    SQSEvent event = new SQSEvent();
    event.setRecords(records);
    return new ConsumerHandler(services(FunctionSpec.CONSUMER))
        .handleRequest(event, new Invocation(FunctionSpec.CONSUMER)).getBatchItemFailures().stream()
            .map(SQSBatchResponse.BatchItemFailure::getItemIdentifier)
            .toList();
  }

  public void delete(SQSEvent.SQSMessage record) {
    sqs.deleteMessage(r -> r.queueUrl(url()).receiptHandle(record.getReceiptHandle()));
  }

  @Override
  public void close() {
    closer.close();
  }

  private Services start(FunctionSpec function) {
    AwsClients clients =
        new AwsClients(
            environment,
            Stream.concat(TestAws.interceptors(function).stream(), interceptors.stream()).toList());
    AwsAdapters adapters = closer.add(new AwsAdapters(environment, clients, metrics, Pace.AWS));
    Ports ports = adapters.ports();
    return Services.of(
        environment,
        clients,
        adapters,
        ports.withStore(faults.around(ports.store())).withClock(clock),
        List.of());
  }

  private SQSEvent.SQSMessage toRecord(Message message) {
    SQSEvent.SQSMessage record = new SQSEvent.SQSMessage();
    record.setMessageId(message.messageId());
    record.setBody(message.body());
    record.setEventSourceArn(
        "arn:aws:sqs:us-east-1:000000000000:"
            + QueueSpec.PAYMENTS.queueName(environment.required(TableSpec.VARIABLE)));
    record.setAttributes(message.attributesAsStrings());
    record.setReceiptHandle(message.receiptHandle());
    return record;
  }

  private String url() {
    return environment.required(QueueSpec.PAYMENTS.variable());
  }
}
