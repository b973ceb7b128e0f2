package org.coinledger.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Programs;
import org.coinledger.testing.SlowOnAws;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Runs the client's own tests, as an installed package, against a bank behind a faulty proxy. */
class TypeScriptClientTest {
  private static final String TESTS = "clients/typescript/test/";
  private static Path project;

  @BeforeAll
  static void install(@TempDir Path folder) throws Exception {
    project =
        NpmProject.install(
            folder, TESTS + "bank.mjs", TESTS + "retries.mjs", TESTS + "features.mjs");
  }

  @OnBothBackends
  @SlowOnAws
  void eachPaymentIsMadeOnceAndDoubtIsReported(TestBank bank) throws Exception {
    try (FaultyProxy proxy = new FaultyProxy(bank)) {
      run("retries.mjs", bank, proxy);

      assertThat(proxy.replays()).isGreaterThan(JavaClientRetriesTest.payments(bank) / 2);
    }
  }

  @OnBothBackends("COIN_WEBHOOK_ALLOW_PRIVATE=true")
  @SlowOnAws
  void everyFeatureWorksWhileRepliesAreLost(TestBank bank) throws Exception {
    try (FaultyProxy proxy = new FaultyProxy(bank)) {
      run("features.mjs", bank, proxy);
    }
  }

  private static void run(String tests, TestBank bank, FaultyProxy proxy) throws Exception {
    Map<String, String> variables =
        Map.of(
            "BANK",
            bank.url(),
            "PROXY",
            proxy.url(),
            "ADMIN_TOKEN",
            TestBank.ADMIN_TOKEN,
            "PAYMENTS",
            "" + JavaClientRetriesTest.payments(bank));

    assertThat(Programs.run(project, variables, "node", "--test-reporter=tap", tests))
        .containsPattern("# pass [1-9]")
        .contains("# fail 0");
  }
}
