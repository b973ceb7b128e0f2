package org.coinledger.infra;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.List;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.QueueSpec;
import org.coinledger.bank.Pace;
import software.amazon.awscdk.Duration;
import software.amazon.awscdk.services.events.Rule;
import software.amazon.awscdk.services.events.RuleTargetInput;
import software.amazon.awscdk.services.events.Schedule;
import software.amazon.awscdk.services.events.targets.LambdaFunction;
import software.amazon.awscdk.services.lambda.Alias;
import software.amazon.awscdk.services.lambda.EventInvokeConfigOptions;
import software.amazon.awscdk.services.lambda.EventSourceMappingOptions;
import software.constructs.Construct;

/** Feeds the functions that no gateway calls: from their queues, and from the clock. */
final class Triggers {
  private Triggers() {}

  static void create(Construct scope, Backing backing, Functions functions) {
    for (QueueSpec queue : QueueSpec.values()) {
      queue.consumer().ifPresent(function -> feed(functions.live(function), queue, backing));
    }
    Duration tick = Duration.millis(Pace.AWS.tickMs());
    Alias timer = functions.live(FunctionSpec.TIMER);
    // The next tick does whatever this one failed to, so a late or repeated one is of no use.
    timer.configureAsyncInvoke(
        EventInvokeConfigOptions.builder().retryAttempts(0).maxEventAge(tick).build());
    Rule.Builder.create(scope, "Tick")
        .ruleName(backing.config().name("tick"))
        .schedule(Schedule.rate(Duration.minutes(tick.toMinutes())))
        .targets(
            List.of(
                LambdaFunction.Builder.create(timer).retryAttempts(0).maxEventAge(tick).build()))
        .build();
    keepSnapshots(scope, backing, functions);
  }

  private static void feed(Alias function, QueueSpec queue, Backing backing) {
    function.addEventSourceMapping(
        Names.pascal(queue),
        EventSourceMappingOptions.builder()
            .eventSourceArn(backing.queues().get(queue).getQueueArn())
            .batchSize(queue.batchSize())
            .reportBatchItemFailures(true)
            .maxConcurrency(backing.config().concurrency().capOf(queue).orElse(null))
            .build());
  }

  private static void keepSnapshots(Construct scope, Backing backing, Functions functions) {
    Rule rule =
        Rule.Builder.create(scope, "KeepAlive")
            .ruleName(backing.config().name("keep-alive"))
            .schedule(Schedule.rate(Duration.days(1)))
            .build();
    for (FunctionSpec function : FunctionSpec.values()) {
      function
          .idleEvent()
          .map(json -> RuleTargetInput.fromObject(parse(json)))
          .map(
              event -> LambdaFunction.Builder.create(functions.live(function)).event(event).build())
          .ifPresent(rule::addTarget);
    }
  }

  private static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
