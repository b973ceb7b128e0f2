package org.coinledger.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;

/** Supplies the TestBank parameter of a test, and of its set-up methods. */
final class BackendExtension implements TestTemplateInvocationContextProvider {
  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return true;
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    String[] settings = context.getRequiredTestMethod().getAnnotation(OnBothBackends.class).value();
    return Backends.of(context.getRequiredTestMethod()).stream()
        .map(backend -> new Run(backend, settings));
  }

  private static final class Run
      implements TestTemplateInvocationContext, ParameterResolver, AfterEachCallback {
    private final String backend;
    private final String[] settings;
    private TestBank bank;

    Run(String backend, String[] settings) {
      this.backend = backend;
      this.settings = settings;
    }

    @Override
    public String getDisplayName(int index) {
      return backend;
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
      return List.of(this);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == TestBank.class;
    }

    @Override
    public TestBank resolveParameter(ParameterContext parameter, ExtensionContext context) {
      if (bank == null) {
        bank = new TestBank(backend, settings);
      }
      return bank;
    }

    @Override
    public void afterEach(ExtensionContext context) {
      try (TestBank used = bank) {
        if (used != null) {
          used.faults().clear();
          assertThat(used.audit().ok()).as("the audit holds after the test").isTrue();
        }
      }
    }
  }
}
