package org.coinledger.awslocal;

import com.amazonaws.services.lambda.runtime.ClientContext;
import com.amazonaws.services.lambda.runtime.CognitoIdentity;
import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.LambdaLogger;
import com.amazonaws.services.lambda.runtime.LambdaRuntime;
import java.util.Locale;
import java.util.UUID;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.jspecify.annotations.Nullable;

/** What Lambda tells a handler about the call that it is in. */
public final class Invocation implements Context {
  private final FunctionSpec function;
  private final String id = UUID.randomUUID().toString();
  private final Deadline deadline;

  public Invocation(FunctionSpec function) {
    this.function = function;
    deadline = Deadline.after(Clock.SYSTEM, function.timeout().toMillis());
  }

  @Override
  public String getAwsRequestId() {
    return id;
  }

  @Override
  public String getLogGroupName() {
    return "/aws/lambda/" + getFunctionName();
  }

  @Override
  public String getLogStreamName() {
    return "local";
  }

  @Override
  public String getFunctionName() {
    return function.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String getFunctionVersion() {
    return "$LATEST";
  }

  @Override
  public String getInvokedFunctionArn() {
    return "arn:aws:lambda:us-east-1:000000000000:function:" + getFunctionName();
  }

  @Override
  public @Nullable CognitoIdentity getIdentity() {
    return null;
  }

  @Override
  public @Nullable ClientContext getClientContext() {
    return null;
  }

  @Override
  public int getRemainingTimeInMillis() {
    return (int) deadline.remainingMs();
  }

  @Override
  public int getMemoryLimitInMB() {
    return function.memoryMb();
  }

  @Override
  public LambdaLogger getLogger() {
    return LambdaRuntime.getLogger();
  }
}
