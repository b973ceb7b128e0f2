package org.coinledger.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.coinledger.aws.FunctionSpec;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.lambda.model.AccountLimit;
import software.amazon.awssdk.services.lambda.model.ResourceNotFoundException;
import software.amazon.awssdk.services.lambda.model.State;

/** Asks Lambda whether a deployment's functions can run, and how many at once. */
public final class FunctionChecks {
  /** Lambda refuses a reservation that would leave less to all other functions. */
  private static final int ALWAYS_UNRESERVED = 100;

  private static final String RAISE = "Ask for more \"Concurrent executions\" in Service Quotas";

  private final LambdaClient lambda;
  private final String deployment;

  public FunctionChecks(LambdaClient lambda, String deployment) {
    this.lambda = lambda;
    this.deployment = deployment;
  }

  /** The quota is read even where nothing is deployed yet, since it decides whether that works. */
  public List<Finding> run(boolean wantsReserves) {
    List<Finding> findings = new ArrayList<>();
    try {
      AccountLimit limit = lambda.getAccountSettings().accountLimit();
      findings.add(quota(limit, wantsReserves && !isReserved(FunctionSpec.CONSUMER)));
      for (FunctionSpec function : FunctionSpec.values()) {
        findings.add(check(function));
      }
    } catch (SdkException e) {
      findings.add(
          Finding.unchecked(
              Finding.Grade.WARN,
              "functions",
              "lambda:GetAccountSettings, lambda:GetFunctionConcurrency and"
                  + " lambda:GetFunctionConfiguration",
              e));
    }
    return findings;
  }

  private static Finding quota(AccountLimit limit, boolean hasYetToReserve) {
    String subject = "Lambda quota";
    int unreserved = limit.unreservedConcurrentExecutions();
    String state = limit.concurrentExecutions() + " at once, " + unreserved + " unreserved";
    if (hasYetToReserve && unreserved < FunctionSpec.RESERVED_IN_PROD + ALWAYS_UNRESERVED) {
      return Finding.warn(
          subject,
          "%s, but prod reserves %d by default and Lambda keeps %d free"
              .formatted(state, FunctionSpec.RESERVED_IN_PROD, ALWAYS_UNRESERVED),
          RAISE + ", or set COIN_RESERVE_CONCURRENCY=false.");
    }
    return unreserved < ALWAYS_UNRESERVED
        ? Finding.warn(
            subject, state + ", so any more requests at one moment get a 503", RAISE + ".")
        : Finding.ok(subject, state);
  }

  private Finding check(FunctionSpec function) {
    String name = name(function);
    String subject = "function " + name;
    try {
      State state =
          lambda.getFunctionConfiguration(r -> r.functionName(name).qualifier("live")).state();
      Integer reserved = reserved(function);
      if (reserved != null && reserved == 0) {
        return Finding.fail(
            subject,
            "is stopped, since its reserved concurrency is 0",
            "See the last step of docs/runbook.md#restore-the-table.");
      }
      return state == State.ACTIVE
          ? Finding.ok(subject, "active, " + (reserved == null ? "none" : reserved) + " reserved")
          : Finding.fail(
              subject,
              "is " + state,
              "Invoke its alias live and wait a few minutes. If it stays so, read its log.");
    } catch (ResourceNotFoundException e) {
      return Finding.missing(subject);
    }
  }

  private boolean isReserved(FunctionSpec function) {
    try {
      return reserved(function) != null;
    } catch (ResourceNotFoundException notYetDeployed) {
      return false;
    }
  }

  private @Nullable Integer reserved(FunctionSpec function) {
    return lambda
        .getFunctionConcurrency(r -> r.functionName(name(function)))
        .reservedConcurrentExecutions();
  }

  private String name(FunctionSpec function) {
    return deployment + "-" + function.name().toLowerCase(Locale.ROOT);
  }
}
