package org.coinledger.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilenameFilter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * Uses a page as a person would, by the words on it. While a dialog is open, only that is seen.
 * Every step waits until it can be done.
 */
final class Browser implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("coin.browser.patience", 60));

  /** Chromium logs each refusal by the API, which the pages expect and explain. */
  private static final Pattern FAILED_API_CALL =
      Pattern.compile("\\S+/api/\\S+ - Failed to load resource(?!.*status of 500).*");

  /**
   * Leaving a page or logging out can cut a handshake short. A breach of policy reads otherwise.
   */
  private static final Pattern CUT_SOCKET =
      Pattern.compile(".* WebSocket connection to .* failed.*");

  private static final String FRONT = "(document.querySelector('dialog') ?? document.body)";

  private final ChromeDriver driver;

  Browser(ChromeDriver driver) {
    this.driver = driver;
  }

  Browser open(String url) {
    driver.get(url);
    return this;
  }

  Browser logIn(TestBank bank, Player player) {
    return open(bank.url()).enterCredentials(player.name()).sees("Recent activity");
  }

  Browser enterCredentials(String username) {
    return type("Username", username).type("Password", Player.PASSWORD + Keys.ENTER);
  }

  Browser openConsole(TestBank bank) {
    return open(bank.url() + "/admin")
        .type("Admin token", TestBank.ADMIN_TOKEN + Keys.ENTER)
        .sees("The queue is");
  }

  Browser reload() {
    driver.navigate().refresh();
    return this;
  }

  Browser click(String words) {
    return eventually(() -> control(words).click());
  }

  void clickIfThere(String words) {
    driver.findElements(By.xpath("//button[.='" + words + "']")).forEach(WebElement::click);
  }

  Browser doubleClick(String words) {
    return eventually(() -> new Actions(driver).doubleClick(control(words)).perform());
  }

  Browser type(String label, String text) {
    return eventually(
        () -> {
          WebElement input = find("label", label).findElement(By.tagName("input"));
          input.click();
          input.clear();
          input.sendKeys(text);
        });
  }

  /** Sets a date field, whose keys differ from one locale to the next. */
  Browser pick(String label, Object date) {
    return eventually(
        () ->
            evaluate(
                "arguments[0].control.value = arguments[1]",
                find("label", label),
                date.toString()));
  }

  /** Ticks a check box, or clears it. */
  Browser toggle(String label) {
    return eventually(() -> find("label", label).click());
  }

  Browser choose(String option) {
    return eventually(
        () -> driver.findElement(By.xpath("//dialog//option[.='" + option + "']")).click());
  }

  /** Sends keys to whatever has the focus. */
  Browser press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
    return this;
  }

  Browser sees(String... texts) {
    return eventually(() -> assertThat(text()).contains(texts));
  }

  Browser seesNo(String text) {
    return eventually(() -> assertThat(text()).doesNotContain(text));
  }

  Browser closeDialog() {
    press(Keys.ESCAPE);
    return eventually(() -> assertThat(count("dialog")).isZero());
  }

  String textOf(String selector) {
    eventually(() -> assertThat(count(selector)).isPositive());
    return (String) evaluate("document.querySelector(arguments[0]).innerText", selector);
  }

  int count(String selector) {
    return driver.findElements(By.cssSelector(selector)).size();
  }

  Object evaluate(String expression, Object... arguments) {
    return driver.executeScript("return " + expression, arguments);
  }

  byte[] pictureOf(String selector) {
    eventually(() -> assertThat(count(selector)).isPositive());
    return driver.findElement(By.cssSelector(selector)).getScreenshotAs(OutputType.BYTES);
  }

  byte[] picture() {
    return driver.getScreenshotAs(OutputType.BYTES);
  }

  Browser resize(int width, int height) {
    return devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  Browser prefer(String colourScheme) {
    Map<String, String> feature = Map.of("name", "prefers-color-scheme", "value", colourScheme);
    return devTools("Emulation.setEmulatedMedia", Map.of("features", List.of(feature)));
  }

  /** Takes effect when a page is next loaded. */
  Browser speak(String language) {
    Object agent = evaluate("navigator.userAgent");
    return devTools(
        "Emulation.setUserAgentOverride", Map.of("userAgent", agent, "acceptLanguage", language));
  }

  /** Until the next load, each of these paths keeps its first answer, as a lagging index would. */
  Browser freezeLists(String... paths) {
    evaluate(
        """
        ((fetchNow, answers) => window.fetch = async (url, request) => {
          if (!arguments[0].includes(url.split('?')[0])) return fetchNow(url, request);
          const key = request.method + url;
          if (request.method !== 'GET' && !url.includes('/list')) return fetchNow(url, request);
          answers[key] ??= fetchNow(url, request).then((response) => response.text());
          return new Response(await answers[key]);
        })(fetch, {}) && null
        """,
        List.of(paths));
    return this;
  }

  /** Answers the page's next request as a gateway does whose functions are all busy. */
  Browser throttleOnce(String path) {
    evaluate(
        """
        ((fetchNow) => window.fetch = async (url, request) => {
          if (url !== arguments[0]) return fetchNow(url, request);
          window.fetch = fetchNow;
          return new Response('{"message":"Service Unavailable"}', { status: 503 });
        })(fetch) && null
        """,
        path);
    return this;
  }

  /** Fails the requests for a path until these words are clicked, so no refresh can come first. */
  Browser failUntilClick(String path, String words) {
    evaluate(
        """
        ((fetchNow) => {
          window.fetch = (url, request) =>
            url === arguments[0] ? Promise.reject(new TypeError('Failed')) : fetchNow(url, request);
          addEventListener('click', ({ target }) => {
            if (target.innerText === arguments[1]) window.fetch = fetchNow;
          }, true);
        })(fetch) ?? null
        """,
        path,
        words);
    return this;
  }

  /** The text of the next file that a click on these words saves. */
  String download(String words, Path folder) {
    downloadTo(folder).click(words);
    FilenameFilter finished = (parent, name) -> name.matches("[^.].*\\.(csv|txt)");
    eventually(
        () ->
            assertThat(folder.toFile().listFiles(finished))
                .singleElement()
                .matches(file -> file.length() > 0));
    return Assertions.contentOf(folder.toFile().listFiles(finished)[0], UTF_8);
  }

  Browser medium(String type) {
    return devTools("Emulation.setEmulatedMedia", Map.of("media", type));
  }

  Browser downloadTo(Path folder) {
    return devTools(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
  }

  /** Adds headers to every request, in place of those added before. */
  Browser sendHeaders(Map<String, String> headers) {
    return devTools("Network.enable", Map.of())
        .devTools("Network.setExtraHTTPHeaders", Map.of("headers", headers));
  }

  /** Fails the requests that match, in place of those blocked before. */
  Browser block(String... urlPatterns) {
    return devTools("Network.enable", Map.of())
        .devTools("Network.setBlockedURLs", Map.of("urls", List.of(urlPatterns)));
  }

  Browser eventually(ThrowingRunnable step) {
    Awaitility.await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(80))
        .atMost(PATIENCE)
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .untilAsserted(step);
    return this;
  }

  /** Leaves the page, and is a stranger to it from now on. */
  Browser forget() {
    if (driver.getCurrentUrl().startsWith("http")) {
      evaluate("localStorage.clear(), sessionStorage.clear()");
    }
    return open("about:blank");
  }

  /** Leaves nothing for the next test, and returns what the console has complained of. */
  List<String> leave() {
    forget().speak("en-US").block().sendHeaders(Map.of()).resize(1280, 800).prefer("light");
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !FAILED_API_CALL.matcher(message).matches())
        .filter(message -> !CUT_SOCKET.matcher(message).matches())
        .toList();
  }

  @Override
  public void close() {
    // Debian starts the headless shell from a script, and the driver would end only that.
    List<ProcessHandle> processes =
        ProcessHandle.current()
            .descendants()
            .filter(process -> process.info().command().orElse("").contains("chrom"))
            .toList();
    try {
      driver.quit();
    } finally {
      processes.forEach(ProcessHandle::destroy);
    }
  }

  private String text() {
    return (String) evaluate(FRONT + ".innerText");
  }

  private WebElement control(String words) {
    return find("a, summary, button:enabled:not([aria-busy])", words);
  }

  /** The first visible element with a line of exactly these words. */
  private WebElement find(String selector, String words) {
    Object found =
        evaluate(
            "[..."
                + FRONT
                + ".querySelectorAll(arguments[0])].find((element) => element.checkVisibility()"
                + " && element.innerText.split('\\n').includes(arguments[1]))",
            selector,
            words);
    assertThat(found).withFailMessage(() -> "No \"" + words + "\" in:\n" + text()).isNotNull();
    return (WebElement) found;
  }

  private Browser devTools(String command, Map<String, Object> parameters) {
    driver.executeCdpCommand(command, parameters);
    return this;
  }
}
