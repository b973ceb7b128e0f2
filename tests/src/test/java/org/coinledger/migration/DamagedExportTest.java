package org.coinledger.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.migration.Visits.cardInfo;
import static org.coinledger.migration.Visits.historyOf;
import static org.coinledger.migration.Visits.logIn;
import static org.coinledger.migration.Visits.payByCard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coinledger.aws.Secret;
import org.coinledger.aws.TableSpec;
import org.coinledger.settings.Environment;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Store;
import org.coinledger.store.Write;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.io.TempDir;

/** A bank that has lost its key, or has damaged items, is exported as far as it can be. */
class DamagedExportTest {
  private static final Environment NONE = new Environment(Map.of());

  @TempDir Path folder;

  @OnBothBackends
  void withoutTheMasterKeyTheCodesTravelSealed(TestBank bank) throws Exception {
    Player alice = bank.playerWith(5);
    String card = alice.card();
    alice.post("/api/backup/create").ok();
    alice.post("/api/webhooks", "url", "https://hook.test/", "events", List.of("bill.paid")).ok();
    Path file = folder.resolve("bank.jsonl");
    Environment keyless = bank.environment().with(Map.of(Secret.MASTER_KEY, ""));
    String from =
        bank.isAws()
            ? "--table=" + keyless.required(TableSpec.VARIABLE)
            : "--data=" + bank.folder();

    assertThat(Run.of(keyless, "export", file, from).ok().err())
        .contains(bank.isAws() ? "COIN_MASTER_KEY" : "master.key is missing", "--without-key");

    assertThat(Files.readString(file)).contains("\"dataKey\":null");
    Run.of(NONE, "import", file, "--data", folder.resolve("new")).fails("without its master key");
    assertThat(folder.resolve("new")).doesNotExist();
    String kind = bank.isAws() ? "aws-local" : "sqlite";
    String key = Secret.MASTER_KEY + "=" + bank.environment().required(Secret.MASTER_KEY);
    try (TestBank found = new TestBank(kind, key)) {
      Run.on(found, "import", file).ok();
      payByCard(found, card, "7", 1).ok();
    }
    try (TestBank lost = new TestBank(kind)) {
      Run.on(lost, "import", file).fails("--without-key");
      Run run = Run.on(lost, "import", file, "--without-key").ok();

      assertThat(run.figures("Coins")).isEqualTo("5.00000000 5.00000000");
      assertThat(run.figures("Backup codes")).isEqualTo("12 0");
      cardInfo(lost, card).expect(404);
      Player again = logIn(lost, alice.name(), Player.PASSWORD);
      assertThat(again.get("/api/webhooks").ok().each("webhooks", "id")).isEmpty();
      again.post("/api/backup/create").ok();
      payByCard(lost, again.card(), "7", 1).ok();
      assertThat(historyOf(again)).hasSize(2);
    }
  }

  @OnBothBackends
  void anUnreadableItemIsNamedAndCopiedAndAllElseArrives(TestBank bank) {
    Player alice = bank.playerWith(5);
    Map<Key, String> damaged =
        Map.of(
            new Key("bill", "torn"), "{\"id\":\"to",
            new Key("login", "8"), "{\"account\":[]}",
            new Key("card", "hollow"), "{}");
    damaged.forEach(
        (key, body) ->
            store(bank)
                .commit(
                    List.of(new Write.Put(new Item(key, 1, body, 0, List.of()), Write.ABSENT))));
    Path file = folder.resolve("bank.jsonl");

    Run.on(bank, "export", file).fails("is written", "3 (", "bill/torn", "login/8", "card/hollow");

    try (TestBank moved = new TestBank(bank.isAws() ? "aws-local" : "sqlite")) {
      assertThat(Run.on(moved, "import", file).ok().out()).contains("Unreadable", "bill/torn");
      assertThat(logIn(moved, alice.name(), Player.PASSWORD).balance()).isEqualTo("5");
      Map<Key, Item> copies = store(moved).get(damaged.keySet());
      damaged.forEach((key, body) -> assertThat(copies.get(key).body()).isEqualTo(body));
    }
  }

  private static Store store(TestBank bank) {
    return bank.ledger().ports().store();
  }
}
