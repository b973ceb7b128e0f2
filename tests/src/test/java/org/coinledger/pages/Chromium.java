package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.Map;
import java.util.Optional;
import org.coinledger.testing.Programs;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * Lends each test the one headless browser, and fails a test that leaves errors in its console.
 * Without Chromium the tests are skipped, unless -Dcoin.tools=required.
 */
final class Chromium implements ExecutionCondition, ParameterResolver, AfterTestExecutionCallback {
  private static final Optional<File> BROWSER =
      Programs.find("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
  private static final Optional<File> DRIVER = Programs.find("chromedriver");

  private static Browser browser;

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    String missing = "The browser tests need chromium and chromedriver on the PATH.";
    if (BROWSER.isPresent() && DRIVER.isPresent()) {
      return ConditionEvaluationResult.enabled("Chromium is installed");
    }
    if (Programs.REQUIRED) {
      throw new IllegalStateException(missing);
    }
    return ConditionEvaluationResult.disabled(missing);
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Browser.class;
  }

  @Override
  public Browser resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return shared();
  }

  @Override
  public void afterTestExecution(ExtensionContext context) {
    assertThat(shared().leave()).as("errors in the browser's console").isEmpty();
  }

  /** One for the JVM, since JUnit's own store ends with each class that Surefire hands over. */
  private static synchronized Browser shared() {
    if (browser == null) {
      browser = new Browser(start());
      Runtime.getRuntime().addShutdownHook(new Thread(browser::close));
    }
    return browser;
  }

  /** Given both paths, Selenium never starts its manager, which downloads and sends statistics. */
  private static ChromeDriver start() {
    ChromeOptions options = new ChromeOptions().setBinary(BROWSER.orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--lang=en-US",
        "--hide-scrollbars",
        "--force-prefers-reduced-motion",
        "--window-size=1280,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING"));
    return new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(DRIVER.orElseThrow())
            .withTimeout(Browser.PATIENCE)
            .build(),
        options);
  }
}
