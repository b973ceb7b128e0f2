package org.coinledger.crashes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The standalone server is killed, or cannot write, while payments pour in. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(600)
class CrashTest {
  /** No file may grow past 2 MB, which leaves room for SQLite's native library. */
  private static final String LITTLE_SPACE = "ulimit -S -f 4096";

  private static final Path PRLIMIT = Path.of("/usr/bin/prlimit");

  @TempDir Path home;

  @Test
  void killingTheServerUnderLoadLosesNothingThatItAcknowledged() throws Exception {
    Traffic traffic = null;
    for (int kills = Integer.getInteger("coin.kills", 2); kills >= 0; kills--) {
      try (ServerProcess server = new ServerProcess(home, "")) {
        if (traffic == null) {
          traffic = new Traffic(server);
        } else {
          traffic.assertNothingLostOrDoubled(server);
        }
        if (kills > 0) {
          traffic.start(server);
          traffic.awaitReplies(200, 100);
          traffic.awaitReplies(202, 1);
          server.kill();
          assertThat(traffic.stop()).isSubsetOf(200, 202, 400, Traffic.NO_REPLY);
        }
      }
    }
  }

  @Test
  void aServerOutOfSpaceSaysSoStillReadsAndLosesNothingWhenKilled() throws Exception {
    Traffic traffic;
    try (ServerProcess server = new ServerProcess(home, LITTLE_SPACE)) {
      traffic = fillUp(server);
      traffic.payer(server).get("/api/transactions").ok();
      server.anonymous().get("/ready").fails(503, "UNAVAILABLE");
      assertThat(server.admin().get("/api/admin/audit").ok().text("ok")).isEqualTo("true");
      assertThat(server.output()).containsPattern("SQLITE_(IOERR|FULL)");
      server.kill();
    }
    try (ServerProcess server = new ServerProcess(home, "")) {
      traffic.assertNothingLostOrDoubled(server);
    }
  }

  @Test
  void aServerOutOfSpaceGoesOnWithoutARestartOnceThereIsSpace() throws Exception {
    assumeTrue(Files.isExecutable(PRLIMIT), "only prlimit lifts the limit of a running process");
    try (ServerProcess server = new ServerProcess(home, LITTLE_SPACE)) {
      Traffic traffic = fillUp(server);

      Process lift =
          new ProcessBuilder(PRLIMIT.toString(), "--pid", "" + server.pid(), "--fsize=1000000000:")
              .start();
      assertThat(lift.waitFor()).isZero();

      server.anonymous().get("/ready").ok();

      traffic.assertNothingLostOrDoubled(server);
    }
  }

  private static Traffic fillUp(ServerProcess server) throws InterruptedException {
    Traffic traffic = new Traffic(server);
    traffic.start(server);
    traffic.awaitReplies(503, 1);
    assertThat(traffic.stop()).contains(503).isSubsetOf(200, 202, 400, 503);
    return traffic;
  }
}
