package org.coinledger.migration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.coinledger.migration.OldDatabase.Generation;
import org.coinledger.settings.Environment;
import org.coinledger.sqlite.SqliteStore;
import org.coinledger.store.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file is judged whole before any bank is opened, so the back end plays no part. */
class FileKindsTest {
  private static final Environment NONE = new Environment(Map.of());

  @TempDir Path folder;

  @Test
  void aFileOfAnotherKindIsNamedForWhatItIs() throws Exception {
    refused(folder.resolve("missing.db"), "There is no file");
    refused(folder, "is a folder");
    refused(file(new byte[0]), "is empty");
    refused(file("id,coins\n1,5\n".getBytes(UTF_8)), "neither a Coin API database");
    refused(file("{\"users\":[]}".getBytes(UTF_8)), "neither a Coin API database");
    refused(file(new byte[] {0x1f, (byte) 0x8b, 8, 0}), "gzip");
    SqliteStore.open(folder.resolve("coin.db")).close();
    refused(folder.resolve("coin.db"), "Run coin export");

    try (OldDatabase old = new OldDatabase(folder, Generation.V2)) {
      refused(Path.of(old.file() + "-wal"), "Pass the database beside it");
      refused(old.run("UPDATE kv SET value = '3'").file(), "schema_version");
      refused(old.run("ALTER TABLE users RENAME coins TO email").file(), "lacks one of id, coins");
      refused(old.run("DROP TABLE users").file(), "no table users");
    }
  }

  @Test
  void aDatabaseThatIsCutShortIsRefused() throws Exception {
    OldDatabase old = new OldDatabase(folder, Generation.DEC).account("1", 5);
    old.close();
    byte[] whole = Files.readAllBytes(old.file());

    refused(file(Arrays.copyOf(whole, whole.length / 2)), "damaged or cut short");
  }

  @Test
  void anExportThatIsCutShortEditedOrNewerIsRefused() throws Exception {
    String export = export();
    int trailer = export.lastIndexOf("{\"items\"");
    String lastItem = export.lines().toList().get((int) export.lines().count() - 2);

    refused(export.substring(0, trailer), "cut short");
    refused(export.substring(0, trailer - 20), "cut short at line");
    refused(export.replace(lastItem + "\n", ""), "checksum");
    refused(export.replace("\"balance\":500", "\"balance\":900"), "checksum");
    refused(export.replace("\"dataKey\":\"", "\"dataKey\":\"0"), "checksum");
    refused(export.replace(lastItem, "null"), "damaged");
    refused(export + export, "goes on after");
    refused(export.replace("Export\":1", "Export\":2"), "Upgrade");
    refused(export.replace("\"dataFormat\":" + Format.CURRENT, "\"dataFormat\":99"), "Upgrade");
  }

  @Test
  void anExportSurvivesWhatWindowsDoesToTextAndADryRunMakesNoFolder() throws Exception {
    String saved = "\ufeff" + export().replace("\n", "\r\n") + "\r\n";

    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE)) {
      Run run =
          Run.of(NONE, "import", file(saved.getBytes(charset)), "--data", target(), "--dry-run");
      assertThat(run.ok().figures("Coins")).isEqualTo("0.00000500");
    }
    assertThat(target()).doesNotExist();
  }

  private String export() throws Exception {
    Path data = folder.resolve("source");
    try (OldDatabase old = new OldDatabase(folder, Generation.DEC).user("1", 500, "Zoë", "pw")) {
      Run.of(NONE, "import", old.file(), "--data", data).ok();
    }
    Run.of(NONE, "export", folder.resolve("export"), "--data", data).ok();
    return Files.readString(folder.resolve("export"));
  }

  private void refused(String text, String cause) throws IOException {
    refused(file(text.getBytes(UTF_8)), cause);
  }

  private void refused(Path file, String cause) {
    Run.of(NONE, "import", file, "--data", target()).fails(cause);
    assertThat(target()).doesNotExist();
  }

  private Path file(byte[] content) throws IOException {
    return Files.write(folder.resolve("file"), content);
  }

  private Path target() {
    return folder.resolve("target");
  }
}
