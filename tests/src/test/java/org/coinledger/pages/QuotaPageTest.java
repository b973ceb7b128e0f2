package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Chromium.class)
class QuotaPageTest {
  /** A throttled request for a file would be in the browser's log, and so fail the test. */
  @Test
  void theWalletLoadsOnANewAccountsQuotaOfTenInvocations(Browser browser) {
    try (TestBank bank = new TestBank("aws-local", "COIN_LAMBDA_QUOTA=10")) {
      Player ada = bank.playerWith(3);

      browser.logIn(bank, ada).sees("Live", "3.00 coins");

      // HTTP/1.1 lets a browser ask for six files at once. With AWS's HTTP/2 it asks for all.
      Object files =
          browser.evaluate(
              "performance.getEntriesByType('resource')"
                  + ".filter((entry) => !entry.name.includes('/api/')).length");
      assertThat((Long) files).isBetween(1L, 5L);
      browser.open("about:blank");
    }
  }
}
