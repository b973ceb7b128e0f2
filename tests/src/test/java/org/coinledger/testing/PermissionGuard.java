package org.coinledger.testing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.Grant;
import org.coinledger.aws.Permissions;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import software.amazon.awssdk.core.interceptor.Context;
import software.amazon.awssdk.core.interceptor.ExecutionAttributes;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;

/**
 * Fails any test in which a function makes a call that its role would not allow. The verdict comes
 * after the test, since an exception in the call could be swallowed, or be on another thread. JUnit
 * finds this extension through META-INF/services.
 */
public final class PermissionGuard implements AfterEachCallback, AfterAllCallback {
  private static final Map<String, Throwable> UNDECLARED = new ConcurrentHashMap<>();

  static ExecutionInterceptor watching(FunctionSpec function) {
    Set<Grant> declared = Permissions.of(function);
    return new ExecutionInterceptor() {
      @Override
      public void beforeExecution(Context.BeforeExecution call, ExecutionAttributes attributes) {
        for (Grant needed : IamActions.neededBy(call.request())) {
          if (!declared.contains(needed) && !(function == FunctionSpec.API && madeByTheTest())) {
            String text = function + " called " + needed.action() + " on " + needed.target();
            UNDECLARED.putIfAbsent(text, new Throwable(text));
          }
        }
      }
    };
  }

  @Override
  public void afterEach(ExtensionContext context) {
    failOnUndeclaredCalls();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    failOnUndeclaredCalls();
  }

  static void failOnUndeclaredCalls() {
    List<String> calls = UNDECLARED.keySet().stream().sorted().toList();
    if (!calls.isEmpty()) {
      AssertionError failure =
          new AssertionError(
              "AWS would deny this. Drop the call, or declare it in Permissions: " + calls);
      calls.forEach(call -> failure.addSuppressed(UNDECLARED.remove(call)));
      throw failure;
    }
  }

  /** {@link TestBank#ledger} borrows the API's clients, for calls that no handler makes. */
  private static boolean madeByTheTest() {
    List<String> callers =
        StackWalker.getInstance()
            .walk(frames -> frames.map(StackWalker.StackFrame::getClassName).toList());
    return callers.stream().anyMatch(name -> name.startsWith("org.junit."))
        && callers.stream().noneMatch(name -> name.startsWith("org.coinledger.functions."));
  }
}
