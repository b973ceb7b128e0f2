package org.coinledger.migration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.coinledger.bank.Databases;
import org.coinledger.migration.coinapi.MoneyOptions;
import org.coinledger.problems.SetupException;
import org.coinledger.sqlite.SqliteStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a file holds, it is imported or refused in a sentence. */
class ExportFuzzTest {
  private static final Path SAMPLE = Path.of("src/test/resources/formats/1.busy.jsonl");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String ODD_VALUES =
      """
      [null, true, -1, 0, 1.5, 9223372036854775807, 99999999999999999999, "", "/", "x", "a/b",
       "\\u0001", [], [null], [2, {}], [99, {}], {}, {"kind": "none"}]
      """;

  @TempDir Path folder;

  @Test
  void aFileWithDamagedBytesIsRefusedOrMeansTheSame() throws IOException {
    Random random = new Random(1);
    byte[] sound = Files.readAllBytes(SAMPLE);
    String fingerprint = open(SAMPLE).fingerprint();
    byte[] marks = "{}[]\",:\\\n\0 e-9".getBytes(UTF_8);
    for (int i = 0; i < 300; i++) {
      byte[] bytes = sound.clone();
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean() ? marks[random.nextInt(marks.length)] : (byte) random.nextInt();
      Path file = Files.write(folder.resolve("bytes.jsonl"), bytes);
      try (Source source = open(file)) {
        assertThat(source.fingerprint()).isEqualTo(fingerprint);
      } catch (SetupException e) {
        assertThat(e).hasMessageStartingWith(file.toString());
      }
    }
  }

  /** The checksum is made to fit, so that each odd value reaches the store. */
  @Test
  void aFileWithAnOddValueIsRefusedBeforeAnyWriteOrImportedToItsEnd() throws IOException {
    Random random = new Random(2);
    JsonNode odd = JSON.readTree(ODD_VALUES);
    int imported = 0;
    int rounds = Integer.getInteger("coin.fuzz", 60);
    for (int i = 0; i < rounds; i++) {
      List<JsonNode> lines = new ArrayList<>();
      for (String line : Files.readAllLines(SAMPLE)) {
        lines.add(JSON.readTree(line));
      }
      // Many edits inside of items, and one that may also hit the frame around them.
      for (int edits = 20; edits >= 0; edits--) {
        JsonNode line = lines.get(random.nextInt(lines.size() - 1));
        JsonNode part = edits == 0 ? line : line.path("body");
        if (!part.isEmpty()) {
          replaceSomewhere(part, odd.get(random.nextInt(odd.size())).deepCopy(), random);
        }
      }
      Path file = Files.write(folder.resolve("values.jsonl"), withChecksum(lines));
      Source source;
      try {
        source = open(file);
      } catch (SetupException e) {
        assertThat(e.getMessage()).containsPattern("is damaged|checksum|Upgrade|is neither");
        continue;
      }
      try (SqliteStore store = SqliteStore.open(folder.resolve(i + ".db"))) {
        Loader.load(source, new Target(Databases.on(store), () -> "key", true), 100, done -> {});
        assertThat(Bookmark.warning(Databases.on(store))).isEmpty();
        assertThat(Census.of(store).accounts()).isEqualTo(source.figures().accounts());
      }
      imported++;
    }
    assertThat(imported).isBetween(5, rounds - 5);
  }

  @Test
  void aLineThatIsTooLongOrTooDeepIsRefusedByItsNumber() throws IOException {
    String header = Files.readAllLines(SAMPLE).get(0);
    for (String body :
        List.of(
            "[" + "0,".repeat(1_100_000) + "0]",
            "[".repeat(100_000),
            "9".repeat(100_000),
            "1e9999999999")) {
      Path file =
          Files.writeString(
              folder.resolve("large.jsonl"),
              header + "\n{\"key\":\"a/b\",\"ttl\":0,\"places\":[],\"body\":" + body + "}\n");
      assertThatThrownBy(() -> open(file)).hasMessageContaining("at line 2");
    }
  }

  private static Source open(Path file) {
    return Sources.open(file, new MoneyOptions(null, false));
  }

  private static void replaceSomewhere(JsonNode node, JsonNode value, Random random) {
    int place = random.nextInt(node.size());
    JsonNode child = node.valueStream().toList().get(place);
    if (!child.isEmpty() && random.nextInt(5) > 0) {
      replaceSomewhere(child, value, random);
    } else if (node instanceof ArrayNode array) {
      array.set(place, value);
    } else if (node instanceof ObjectNode object) {
      object.set(object.propertyStream().map(Map.Entry::getKey).toList().get(place), value);
    }
  }

  private static List<String> withChecksum(List<JsonNode> lines) {
    Checksum checksum = new Checksum();
    lines.subList(0, lines.size() - 1).forEach(line -> checksum.add(line.toString()));
    ObjectNode trailer = (ObjectNode) lines.get(lines.size() - 1);
    checksum.add(trailer.get("totals").toString());
    trailer.put("checksum", checksum.hex());
    return lines.stream().map(JsonNode::toString).toList();
  }
}
