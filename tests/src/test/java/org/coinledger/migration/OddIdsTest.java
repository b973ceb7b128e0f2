package org.coinledger.migration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import org.coinledger.migration.OldDatabase.Generation;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.io.TempDir;

/** The original took any text as an id, and API Gateway decodes a path before the bank sees it. */
class OddIdsTest {
  private static final List<String> IDS =
      List.of("50%", "a%41", "aA", "a/b", "a/b//c/d", "why?", "why", "a b+c", "#1", "λ世界");

  @OnBothBackends
  void eachImportedIdIsFoundByItsPath(TestBank bank, @TempDir Path folder) throws Exception {
    try (OldDatabase old = new OldDatabase(folder, Generation.DEC)) {
      old.account("7", 1);
      for (String id : IDS) {
        old.account(id, 1)
            .row(id, "2025-12-02T10:00:00.123Z", id, "7", 1)
            .add("bills", "bill " + id, "", "7", 1, System.currentTimeMillis());
      }
      Run.on(bank, "import", old.file()).ok();
    }

    for (String id : IDS) {
      String escaped = escaped(bank, id);
      assertThat(bank.anonymous().get("/api/tx/" + escaped).ok().text("tx/id")).isEqualTo(id);
      assertThat(bank.anonymous().get("/api/bill/bill%20" + escaped).ok().body())
          .contains("\"bill " + id + '"');
      assertThat(bank.admin().get("/api/admin/accounts/" + escaped).ok().text("userId"))
          .isEqualTo(id);
    }
  }

  /** On AWS a percent sign or a question mark gets through only if it is escaped twice. */
  private static String escaped(TestBank bank, String id) {
    String once = URLEncoder.encode(id, UTF_8).replace("+", "%20");
    return bank.isAws() ? once.replace("%25", "%2525").replace("%3F", "%253F") : once;
  }
}
