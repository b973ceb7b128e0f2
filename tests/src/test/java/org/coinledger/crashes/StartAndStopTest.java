package org.coinledger.crashes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.awaitility.Awaitility;
import org.coinledger.bank.Databases;
import org.coinledger.cli.Coin;
import org.coinledger.local.DataFolder;
import org.coinledger.migration.Bookmark;
import org.coinledger.settings.Environment;
import org.coinledger.sqlite.SqliteStore;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the server's process begins and ends. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(600)
class StartAndStopTest {
  @TempDir Path home;

  @Test
  void sigtermUnderLoadExitsCleanlyAndLosesNothing() throws Exception {
    Traffic traffic;
    try (ServerProcess server = new ServerProcess(home, "")) {
      traffic = new Traffic(server);
      traffic.start(server);
      traffic.awaitReplies(200, 100);

      server.terminate();

      assertThat(server.exitStatus()).as(server.output()).isZero();
      assertThat(server.output()).contains("has stopped").doesNotContain("ERROR");
      assertThat(server.output())
          .contains("The admin token in COIN_ADMIN_TOKEN is weak")
          .doesNotContain(TestBank.ADMIN_TOKEN);
      assertThat(traffic.stop()).isSubsetOf(200, 202, 400, 503, Traffic.NO_REPLY);
    }
    try (ServerProcess server = new ServerProcess(home, "")) {
      traffic.assertNothingLostOrDoubled(server);
    }
  }

  @Test
  void sigtermLetsAWaitingRequestHaveItsAnswer() throws Exception {
    try (ServerProcess server = new ServerProcess(home, "export QUEUE_WAIT_TIMEOUT_MS=2000")) {
      server.admin().post("/api/admin/queue/pause").ok();
      CompletableFuture<Reply> waiting =
          CompletableFuture.supplyAsync(
              () -> server.admin().post("/api/admin/mint", "toId", "1", "amount", 1));
      Traffic.await(
          () ->
              waiting.isDone()
                  || server.admin().get("/api/admin/queue").number("counts/queued") == 1);

      server.terminate();

      waiting.join().fails(504, "QUEUE_TIMEOUT");
      assertThat(server.exitStatus()).isZero();
    }
  }

  @Test
  void aBusyPortAndADataFolderInUseEachGetOneClearLine(@TempDir Path otherHome) throws Exception {
    try (ServerProcess first = new ServerProcess(home, "")) {
      String port = "" + URI.create(first.url()).getPort();
      try (ServerProcess samePort = new ServerProcess(otherHome, "", "--port", port);
          ServerProcess sameData = new ServerProcess(home, "")) {
        assertRefusesToStart(samePort, "Cannot listen on 127.0.0.1 port " + port, "--port");
        assertRefusesToStart(sameData, home.resolve("data") + " is in use", "--data");
      }
      first.admin().post("/api/admin/mint", "toId", "1", "amount", 1).ok();
    }
  }

  @Test
  void aCommandReachesOnlyTheServerThatRunsOnItsFolder(@TempDir Path copy) throws Exception {
    Path data = home.resolve("data");
    try (ServerProcess server = new ServerProcess(home, "")) {
      String url = server.url();
      for (String name : List.of("coin.db", "lock", "server.url")) {
        Files.copy(data.resolve(name), copy.resolve(name));
      }

      assertThat(pause(copy, Map.of())).startsWith("coin: No server runs on this folder");
      assertThat(pause(copy, Map.of("COIN_URL", url))).contains("No server runs");
      assertThat(server.admin().get("/api/admin/queue").text("paused")).isEqualTo("false");
      assertThat(pause(data, Map.of())).contains("\"paused\" : true");

      server.kill();
    }
    assertThat(pause(data, Map.of())).contains("No server runs");
    try (DataFolder asAnImportHoldsIt = DataFolder.lock(data)) {
      assertThat(pause(data, Map.of())).contains("No server runs");
    }
  }

  @Test
  void aStartThatCannotWorkNamesItsCauseAndCure() throws Exception {
    Path data = Files.createDirectory(home.resolve("data"));
    Files.copy(Path.of("src/test/resources/formats/1.db"), data.resolve("coin.db"));
    try (ServerProcess server = new ServerProcess(home, "")) {
      assertRefusesToStart(server, "master.key is missing", "Restore");
    }
    assertThat(data.resolve("master.key")).doesNotExist();

    String noFolder = "export JDK_JAVA_OPTIONS=-Dorg.sqlite.tmpdir=" + home.resolve("none");
    try (ServerProcess server = new ServerProcess(home, noFolder)) {
      assertRefusesToStart(server, "none, which does not exist", "JAVA_OPTS=");
    }
  }

  @Test
  void aServerOnAnUnfinishedImportSaysSo() throws Exception {
    Path data = Files.createDirectory(home.resolve("data"));
    try (SqliteStore store = SqliteStore.open(data.resolve("coin.db"))) {
      Databases.on(store).update(tx -> tx.put(new Bookmark("a file", 0, 12, false)));
    }
    try (ServerProcess server = new ServerProcess(home, "")) {
      server.anonymous().get("/health").ok();
      assertThat(server.output()).contains("WARN", "unfinished after 12 records");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"SIGTERM", "SIGKILL"})
  void awsLocalLeavesNoChildProcessBehind(String signal) throws Exception {
    try (ServerProcess server = new ServerProcess(home, "", "--backend", "aws-local")) {
      server.anonymous().get("/health").ok();
      List<ProcessHandle> children = server.children();
      assertThat(running(children))
          .anyMatch(c -> c.contains("node"))
          .anyMatch(c -> c.contains("redis"));

      if (signal.equals("SIGKILL")) {
        server.kill();
      } else {
        server.terminate();
        assertThat(server.exitStatus()).as(server.output()).isZero();
      }

      Awaitility.await()
          .atMost(Duration.ofSeconds(60))
          .untilAsserted(() -> assertThat(running(children)).isEmpty());
    }
  }

  private static String pause(Path data, Map<String, String> variables) {
    StringWriter output = new StringWriter();
    Coin.commandLine(
            new Environment(variables).with(Map.of("COIN_ADMIN_TOKEN", TestBank.ADMIN_TOKEN)))
        .setOut(new PrintWriter(output, true))
        .setErr(new PrintWriter(output, true))
        .execute("queue", "pause", "--data", data.toString());
    return output.toString();
  }

  private static void assertRefusesToStart(ServerProcess server, String... words)
      throws InterruptedException {
    assertThat(server.exitStatus()).as(server.output()).isEqualTo(1);
    assertThat(server.output()).contains(words).doesNotContain("Exception");
  }

  /**
   * A process that has ended and that nobody has reaped yet counts as alive, but has no command.
   */
  private static List<String> running(List<ProcessHandle> processes) {
    return processes.stream()
        .filter(ProcessHandle::isAlive)
        .flatMap(p -> p.info().command().stream())
        .toList();
  }
}
