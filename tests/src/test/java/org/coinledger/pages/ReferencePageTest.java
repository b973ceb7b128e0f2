package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.coinledger.settings.Resources;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

class ReferencePageTest {
  @OnBothBackends
  void listsEveryOperationInOneSmallReplyWithNoScriptOrOutsideAsset(TestBank bank) {
    Reply page = bank.anonymous().get("/docs").ok();
    List<String> ids = found(" id=\"([^\"]+)\"", page.body());

    assertThat(ids)
        .doesNotHaveDuplicates()
        .containsAll(found("(?m)^ {6}operationId: (\\w+)", Resources.text("/openapi.yaml")))
        .containsAll(found("href=\"#([^\"]+)\"", page.body()));
    assertThat(found("(?:href|src)=\"([^#\"][^\"]*)\"", page.body()))
        .containsOnly("data:,", "/", "/openapi.yaml");
    assertThat(page.body()).doesNotContain("<script", "@import", "url(").hasSizeLessThan(1_000_000);
    assertThat(page.header("Content-Security-Policy"))
        .startsWith("default-src 'none'; style-src 'sha256-")
        .doesNotContain("unsafe");
    bank.anonymous().with("If-None-Match", page.header("ETag")).get("/docs").expect(304);
  }

  @OnBothBackends
  @ExtendWith(Chromium.class)
  void theOldTermsLeadToItAndItFitsAPhone(TestBank bank, Browser browser) {
    browser.resize(360, 740).open(bank.url() + "/terms/documentation.html").sees("Coin Ledger API");
    browser.seesNo("Low funds are a 400").click("Pay an account").sees("Low funds are a 400");

    assertThat(browser.textOf("#transfer"))
        .contains("session or card", "Idempotency-Key", "amount AmountInput, required", "504");
    browser.evaluate("document.querySelectorAll('details').forEach((each) => each.open = true)");
    assertThat(browser.evaluate("document.documentElement.scrollWidth")).isEqualTo(360L);
  }

  @Test
  void theDocumentsTextStaysText() {
    String page = ApiReference.page("info: {description: 'Send `<b>` & {routes}'}");

    assertThat(page).contains("Send <code>&lt;b></code> &amp; &#123;routes}");
  }

  private static List<String> found(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
