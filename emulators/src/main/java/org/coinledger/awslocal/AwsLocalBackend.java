package org.coinledger.awslocal;

import com.amazonaws.services.lambda.runtime.RequestHandler;
import com.amazonaws.services.lambda.runtime.events.SQSBatchResponse;
import com.amazonaws.services.lambda.runtime.events.SQSEvent;
import com.amazonaws.services.lambda.runtime.events.ScheduledEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.coinledger.aws.AwsAdapters;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.Permissions;
import org.coinledger.aws.QueueSpec;
import org.coinledger.bank.Bank;
import org.coinledger.bank.Pace;
import org.coinledger.functions.ApiHandler;
import org.coinledger.functions.ConsumerHandler;
import org.coinledger.functions.NotifierHandler;
import org.coinledger.functions.Services;
import org.coinledger.functions.SocketHandler;
import org.coinledger.functions.StandIn;
import org.coinledger.functions.TimerHandler;
import org.coinledger.http.Request;
import org.coinledger.http.Response;
import org.coinledger.live.SocketListener;
import org.coinledger.server.Backend;
import org.coinledger.server.Closer;
import org.coinledger.server.OpenSockets;
import org.coinledger.server.Wiring;
import org.coinledger.settings.Environment;
import org.coinledger.time.Later;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;
import software.amazon.awssdk.services.sqs.SqsClient;

/** The real handler classes, called as API Gateway, SQS and EventBridge would call them. */
public final class AwsLocalBackend implements Backend {
  private static final int CONSUMERS_PER_QUEUE = 4;
  private static final int NOTIFIERS_PER_QUEUE = 100;
  private static final int SCARCE_NOTIFIERS = 3;

  private final Closer closer;
  private final Wiring wiring;
  private final Function<FunctionSpec, List<ExecutionInterceptor>> interceptors;
  private final Services apiServices;
  private final ApiHandler api;
  private final TimerHandler timer;
  private final Environment environment;
  private final Concurrency concurrency;
  private final OpenSockets sockets = new OpenSockets();
  private final SocketGateway socketGateway;

  private AwsLocalBackend(
      Wiring wiring,
      Function<FunctionSpec, List<ExecutionInterceptor>> interceptors,
      Closer closer) {
    this.closer = closer;
    this.wiring = wiring;
    this.interceptors = interceptors;
    concurrency = new Concurrency(wiring.environment());
    environment =
        asTheStackSets(wiring.environment())
            .with(closer.add(new ManagementApi(sockets)).variables());
    apiServices = services(FunctionSpec.API);
    api = new ApiHandler(apiServices);
    timer = new TimerHandler(services(FunctionSpec.TIMER));
    ConsumerHandler consumer = new ConsumerHandler(services(FunctionSpec.CONSUMER));
    NotifierHandler notifier = new NotifierHandler(services(FunctionSpec.NOTIFIER));
    socketGateway =
        new SocketGateway(new SocketHandler(services(FunctionSpec.SOCKET)), concurrency);
    SqsClient sqs = closer.add(new AwsClients(environment, List.of()).sqs());
    feed(
        sqs,
        FunctionSpec.NOTIFIER,
        concurrency.isScarce() ? SCARCE_NOTIFIERS : NOTIFIERS_PER_QUEUE,
        notifier);
    feed(sqs, FunctionSpec.CONSUMER, CONSUMERS_PER_QUEUE, consumer);
  }

  /**
   * Starts on a table and queues that the environment names.
   *
   * @param interceptors see each function's calls to AWS
   */
  public static AwsLocalBackend start(
      Wiring wiring, Function<FunctionSpec, List<ExecutionInterceptor>> interceptors) {
    return Closer.building(closer -> new AwsLocalBackend(wiring, interceptors, closer));
  }

  @Override
  public Bank bank() {
    return apiServices.bank();
  }

  @Override
  public Later<Response> start(Request request) {
    return Later.waiting(
        () ->
            Gateway.forward(
                request,
                event ->
                    concurrency.invoke(
                        () -> api.handleRequest(event, new Invocation(FunctionSpec.API)))));
  }

  @Override
  public OpenSockets sockets() {
    return sockets;
  }

  @Override
  public SocketListener socketListener() {
    return socketGateway;
  }

  @Override
  public void tick() {
    concurrency.invokePatiently(
        () -> timer.handleRequest(new ScheduledEvent(), new Invocation(FunctionSpec.TIMER)));
  }

  @Override
  public void close() {
    closer.close();
  }

  private Environment asTheStackSets(Environment given) {
    return concurrency.isScarce() && given.text(StandIn.AFTER_MS).isEmpty()
        ? given.with(Map.of(StandIn.AFTER_MS, StandIn.UNRESERVED_AFTER_MS))
        : given;
  }

  private void feed(
      SqsClient sqs,
      FunctionSpec function,
      int mostAtOnce,
      RequestHandler<SQSEvent, SQSBatchResponse> handler) {
    for (QueueSpec queue : QueueSpec.values()) {
      if (queue.consumer().equals(Optional.of(function))) {
        closer.add(
            new EventSource(
                sqs,
                environment.required(queue.variable()),
                queue.batchSize(),
                mostAtOnce,
                event ->
                    concurrency.invokePatiently(
                        () -> handler.handleRequest(event, new Invocation(function)))));
      }
    }
  }

  /** Each function has its own, so that they share nothing that they would not share on AWS. */
  private Services services(FunctionSpec function) {
    Environment own = Permissions.visibleTo(function, environment);
    AwsClients clients = new AwsClients(own, interceptors.apply(function));
    AwsAdapters adapters =
        closer.add(new AwsAdapters(own, clients, wiring.metrics(), Pace.ONE_MACHINE));
    return Services.of(
        own, clients, adapters, wiring.decorator().apply(adapters.ports()), wiring.hostRoutes());
  }
}
