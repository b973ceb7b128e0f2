package org.coinledger.testing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.awslocal.Emulators;
import org.coinledger.awslocal.Provisioner;
import org.coinledger.settings.Environment;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;

/** The emulators that all tests of a run share. Each bank gets a table and queues of its own. */
public final class TestAws {
  private static final AtomicInteger BANKS = new AtomicInteger();
  private static Map<String, String> endpoints;
  private static Moto moto;

  private TestAws() {}

  /** Loopback endpoints, dummy credentials, and the names of a new table and its queues. */
  public static Map<String, String> provision() {
    Map<String, String> variables = new HashMap<>(endpoints());
    AwsClients clients = new AwsClients(new Environment(variables), List.of());
    String name = "test-" + BANKS.incrementAndGet();
    variables.putAll(
        moto == null ? Provisioner.provision(clients, name) : moto.provision(clients, name));
    return variables;
  }

  /** Holds a function's clients to what {@link org.coinledger.aws.Permissions} declares for it. */
  public static List<ExecutionInterceptor> interceptors(FunctionSpec function) {
    return List.of(PermissionGuard.watching(function));
  }

  private static synchronized Map<String, String> endpoints() {
    if (endpoints == null) {
      Emulators emulators = Emulators.start();
      Runtime.getRuntime().addShutdownHook(new Thread(emulators::close));
      Map<String, String> variables = new HashMap<>(emulators.variables());
      if (Boolean.getBoolean("coin.localstack")) {
        LocalStack localStack = new LocalStack();
        Runtime.getRuntime().addShutdownHook(new Thread(localStack::close));
        variables.put("AWS_ENDPOINT_URL_SQS", localStack.start());
      }
      String template = System.getProperty(Moto.TEMPLATE);
      if (template != null) {
        moto = new Moto(Path.of(template));
        Runtime.getRuntime().addShutdownHook(new Thread(moto::close));
        variables.put("AWS_ENDPOINT_URL_DYNAMODB", moto.endpoint());
        variables.put("AWS_ENDPOINT_URL_SQS", moto.endpoint());
        // A request that timed out would go on inside moto, beside the next one.
        variables.put("COIN_AWS_TIMEOUT_MS", "600000");
      }
      endpoints = variables;
    }
    return endpoints;
  }
}
