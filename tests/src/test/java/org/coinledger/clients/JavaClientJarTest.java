package org.coinledger.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.coinledger.client.CoinClient;
import org.coinledger.client.ErrorCode;
import org.coinledger.problems.Code;
import org.coinledger.testing.Checkout;
import org.coinledger.testing.Player;
import org.coinledger.testing.Programs;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaClientJarTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```java\n(.*?)```");

  @Test
  void theReadmesProgramCompilesForJava11AndPaysWithTheJarAlone(@TempDir Path folder)
      throws Exception {
    Matcher example =
        EXAMPLE.matcher(Files.readString(Checkout.ROOT.resolve("clients/java/README.md")));
    assertThat(example.find()).isTrue();
    Path source = Files.writeString(folder.resolve("Prize.java"), example.group(1));
    String jar = jar(folder).toString();
    tool("javac", "--release", "11", "-Werror", "-cp", jar, source.toString());

    try (TestBank bank = new TestBank("sqlite")) {
      Player ada = bank.register("ada");
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      Map<String, String> variables =
          Map.of("COIN_URL", bank.url(), "COIN_CARD", bank.playerWith(5).card());

      assertThat(
              Programs.run(folder, variables, java, "-cp", jar + File.pathSeparator + ".", "Prize"))
          .startsWith("Paid");
      assertThat(ada.balance()).isEqualTo("1.5");
    }
  }

  @Test
  void theClientNamesEveryCodeOfTheBank() {
    assertThat(Arrays.stream(ErrorCode.values()).map(Enum::name))
        .containsAll(Arrays.stream(Code.values()).map(Enum::name).toList());
  }

  /** The jar that the build made. A build that stops before packaging has only its classes. */
  private static Path jar(Path folder) throws Exception {
    Path built =
        Path.of(CoinClient.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (!Files.isDirectory(built)) {
      return built;
    }
    Path jar = folder.resolve("coin-client.jar");
    tool("jar", "cf", jar.toString(), "-C", built.toString(), "org/coinledger/client");
    return jar;
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
