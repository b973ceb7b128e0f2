package org.coinledger.installing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.coinledger.testing.Checkout;
import org.coinledger.testing.Programs;

/** The archive that the build has made. */
final class Archive {

  static final Path FILE = Checkout.ROOT.resolve("standalone/target/coin-ledger.tar.gz");

  /** These JVMs are short-lived, so they compile little. */
  static final String JAVA_OPTS =
      "-XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:+IgnoreUnrecognizedVMOptions"
          + " -XX:+UseTransparentHugePages";

  private Archive() {}

  static void assumeBuilt() {
    assumeTrue(Programs.REQUIRED || Files.exists(FILE), "mvn package builds the archive");
  }

  /** Returns its one top folder. */
  static Path unpack(Path folder) throws IOException, InterruptedException {
    assumeBuilt();
    Programs.run(Files.createDirectories(folder), Map.of(), "tar", "-xzf", FILE.toString());
    assertThat(folder.toFile().list()).containsExactly("coin-ledger");
    return folder.resolve("coin-ledger");
  }

  /** For a program that cannot say which port it took. */
  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
