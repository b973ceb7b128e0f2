package org.coinledger.discord;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.coinledger.testing.Checkout;
import org.coinledger.testing.Programs;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Holds all that the bank has sent during a test class to npm's discord-api-types, by compiling it
 * as TypeScript, and to the limits of Discord that types cannot state.
 */
final class Payloads implements AfterAllCallback {
  private static final Path MODULES = Checkout.ROOT.resolve("node_modules");
  private static final Set<Payload> SENT = ConcurrentHashMap.newKeySet();
  private static final Map<String, Integer> MAX_LENGTHS =
      Map.of(
          "content",
          2_000,
          "custom_id",
          100,
          "label",
          45,
          "title",
          45,
          "description",
          100,
          "name",
          32,
          "nonce",
          25);

  /** A body, and the name of the type that it must have. */
  record Payload(String type, JsonNode json) {}

  static void note(String type, JsonNode json) {
    SENT.add(new Payload(type, json));
  }

  /** The types come with npm ci. CI requires them. */
  static boolean canBeCompiled() {
    return Files.isDirectory(MODULES.resolve("discord-api-types")) || Programs.REQUIRED;
  }

  /** The compiler's complaints. */
  static String compile(List<Payload> payloads) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "discord-");
    Files.writeString(
        folder.resolve("payloads.ts"),
        payloads.stream()
            .map(payload -> "(" + payload.json() + ") satisfies discord." + payload.type() + ";\n")
            .collect(
                Collectors.joining(
                    "", "import type * as discord from 'discord-api-types/v10';\n", "")));
    Files.writeString(
        folder.resolve("tsconfig.json"),
        """
        {"compilerOptions": {"strict": true, "noEmit": true, "skipLibCheck": true, "types": [],
          "lib": ["es2022"], "module": "esnext", "moduleResolution": "bundler"}}
        """);
    Process compiler =
        new ProcessBuilder(
                "node", MODULES.resolve("typescript/bin/tsc").toString(), "-p", folder.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(compiler.getInputStream().readAllBytes(), UTF_8);
    return compiler.waitFor() == 0 ? "" : "tsc failed:\n" + output;
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException, InterruptedException {
    List<Payload> sent = List.copyOf(SENT);
    sent.forEach(SENT::remove);
    sent.forEach(payload -> checkLimits(payload.json()));
    if (canBeCompiled()) {
      assertThat(compile(sent)).isEmpty();
    }
  }

  private static void checkLimits(JsonNode json) {
    MAX_LENGTHS.forEach(
        (field, max) ->
            assertThat(json.findValuesAsText(field))
                .allSatisfy(text -> assertThat(text).hasSizeBetween(1, max)));
    assertThat(json.findValuesAsText("custom_id")).doesNotHaveDuplicates();
    for (JsonNode message : json.findParents("content")) {
      assertThat(message.path("allowed_mentions")).hasToString("{\"parse\":[]}");
      assertThat(message.get("components"))
          .hasSizeLessThan(6)
          .allSatisfy(row -> assertThat(row.get("components")).hasSizeBetween(1, 5));
    }
  }
}
