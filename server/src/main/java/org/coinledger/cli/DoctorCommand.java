package org.coinledger.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.coinledger.aws.AwsClients;
import org.coinledger.doctor.CacheCheck;
import org.coinledger.doctor.Finding;
import org.coinledger.doctor.FunctionChecks;
import org.coinledger.doctor.QueueChecks;
import org.coinledger.doctor.TableChecks;
import org.coinledger.problems.SetupException;
import org.coinledger.server.Closer;
import org.coinledger.settings.Environment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.elasticache.ElastiCacheClient;
import software.amazon.awssdk.services.lambda.LambdaClient;

/** coin doctor. */
@CommandLine.Command(
    name = "doctor",
    description = {
      "Checks a stage's table, queues, functions and cache, and the Lambda quota, says what to fix,"
          + " and exits with 1 if a check fails. It changes nothing.",
      "Credentials and region come from the usual AWS settings."
    })
final class DoctorCommand implements Callable<Integer> {
  private final Environment environment;

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @Option(
      names = "--stage",
      paramLabel = "STAGE",
      required = true,
      description = "dev, small, staging or prod.")
  private String stage = "";

  @Option(
      names = "--cache",
      negatable = true,
      description = "Whether the stage has a cache. Default: staging and prod do.")
  private @Nullable Boolean cache;

  DoctorCommand(Environment environment) {
    this.environment = environment;
  }

  @Override
  public Integer call() {
    if (!List.of("dev", "small", "staging", "prod").contains(stage)) {
      throw new SetupException("--stage must be dev, small, staging or prod.");
    }
    List<Finding> findings = examine("coin-ledger-" + stage);
    long failures = count(findings, Finding.Grade.FAIL);
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    findings.forEach(finding -> out.println(finding.line()));
    out.printf("%nFailures: %d. Warnings: %d.%n", failures, count(findings, Finding.Grade.WARN));
    out.flush();
    return failures == 0 ? 0 : 1;
  }

  private List<Finding> examine(String name) {
    AwsClients clients = new AwsClients(environment, List.of());
    try (Closer closer = new Closer()) {
      List<Finding> findings = new ArrayList<>();
      findings.addAll(
          new TableChecks(closer.add(clients.dynamoDb()), name)
              .run(List.of("small", "prod").contains(stage)));
      findings.addAll(new QueueChecks(closer.add(clients.sqs()), name).run());
      LambdaClient lambda = closer.add(clients.build(LambdaClient.builder(), "LAMBDA"));
      findings.addAll(new FunctionChecks(lambda, name).run(stage.equals("prod")));
      findings.add(
          Objects.requireNonNullElse(cache, List.of("staging", "prod").contains(stage))
              ? CacheCheck.run(
                  closer.add(clients.build(ElastiCacheClient.builder(), "ELASTICACHE")), name)
              : CacheCheck.off(name));
      return findings;
    } catch (SdkException e) {
      throw new SetupException("Cannot reach AWS. Is AWS_REGION set? " + e.getMessage(), e);
    }
  }

  private static long count(List<Finding> findings, Finding.Grade grade) {
    return findings.stream().filter(finding -> finding.grade() == grade).count();
  }
}
