package org.coinledger.aws;

import java.time.Duration;
import java.util.Optional;

/** The Lambda functions, as the stack deploys them and as aws-local runs them. */
public enum FunctionSpec {
  /** API Gateway gives up after 30 s. */
  API("ApiHandler", 1024, 29),
  CONSUMER("ConsumerHandler", 1024, 30),
  /** It ends before the next minute's run begins. */
  TIMER("TimerHandler", 1024, 55),
  /** Calls webhooks, the mail server and the WebSocket API, so it needs the internet. */
  NOTIFIER("NotifierHandler", 1024, 45),
  /** Serves the routes of the WebSocket API. */
  SOCKET("SocketHandler", 1024, 15);

  /** The concurrency that prod reserves by default, in all. A test holds the stack to it. */
  public static final int RESERVED_IN_PROD = 242;

  private final String className;
  private final int memoryMb;
  private final int timeoutSeconds;

  FunctionSpec(String className, int memoryMb, int timeoutSeconds) {
    this.className = className;
    this.memoryMb = memoryMb;
    this.timeoutSeconds = timeoutSeconds;
  }

  public String handler() {
    return "org.coinledger.functions." + className + "::handleRequest";
  }

  /** Whether it uses the cache. One that does not stays outside of the cache's VPC. */
  public boolean usesCache() {
    return this != NOTIFIER && this != SOCKET;
  }

  /**
   * An event that changes nothing. Lambda deletes the snapshot of a Java function that has had no
   * call for 14 days, and fails the next call. The timer needs none, since it runs each minute.
   */
  public Optional<String> idleEvent() {
    return switch (this) {
      case API ->
          Optional.of(
              """
              {"version":"2.0","rawPath":"/health","requestContext":{"requestId":"keep-alive",\
              "stage":"$default","http":{"method":"GET","sourceIp":"127.0.0.1"}}}\
              """);
      case CONSUMER, NOTIFIER -> Optional.of("{\"Records\":[]}");
      case SOCKET ->
          Optional.of(
              "{\"requestContext\":{\"routeKey\":\"$disconnect\",\"connectionId\":\"keep-alive\"}}");
      case TIMER -> Optional.empty();
    };
  }

  public int memoryMb() {
    return memoryMb;
  }

  public Duration timeout() {
    return Duration.ofSeconds(timeoutSeconds);
  }
}
