package org.coinledger.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import org.coinledger.local.DataFolder;
import org.coinledger.secrets.Keyring;
import org.coinledger.secrets.Tokens;
import org.coinledger.settings.Environment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyFilesTest {
  private static final String KEY = "0123456789abcdef".repeat(4);
  private static final Environment NONE = new Environment(Map.of());
  private static final List<String> SPELLINGS =
      List.of(
          KEY,
          "\ufeff" + KEY + "\r\n",
          "\n " + KEY + "\u00a0\u200b\n\n",
          "\"" + KEY + "\" \r\n",
          "\ufeff“" + KEY + "”",
          "'" + KEY + "'\r\u001a");

  @TempDir Path path;

  @Test
  void bothSecretsAreReadHoweverAnEditorSavedThem() throws IOException {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      for (String text : SPELLINGS) {
        DataFolder folder = folderWith(text.getBytes(charset));

        assertThat(List.of(folder.adminToken(NONE), folder.masterKey(NONE))).containsOnly(KEY);
        assertThat(folder.masterKey(NONE, sealedWith(KEY))).isEqualTo(KEY);
      }
    }
  }

  @Test
  void aBankThatRelease1SealedWithTheMarksInItsKeyFileStillOpens() throws IOException {
    for (String text : SPELLINGS) {
      String thenRead = text.strip();
      assertThat(folderWith(text.getBytes(UTF_8)).masterKey(NONE, sealedWith(thenRead)))
          .isEqualTo(thenRead);
    }
    assertThat(folderWith(KEY.getBytes(UTF_8)).masterKey(NONE, sealedWith("\ufeff" + KEY)))
        .as("after an editor has dropped the mark")
        .isEqualTo("\ufeff" + KEY);
  }

  @Test
  void aChosenSecretKeepsItsQuotes() throws IOException {
    assertThat(folderWith("'tis o'".getBytes(UTF_8)).adminToken(NONE)).isEqualTo("'tis o'");
  }

  @Test
  void aFileThatHoldsNoSecretIsRefusedByName() {
    Map.of(
            "is empty", "\ufeff\r\n".getBytes(UTF_8),
            "has several lines", ("# token\n" + KEY).getBytes(UTF_8),
            "is not text", new byte[] {'k', (byte) 0xe4, 's', 'e'})
        .forEach(
            (cause, bytes) ->
                assertThatThrownBy(() -> folderWith(bytes).adminToken(NONE))
                    .hasMessageContaining("admin.token " + cause));
  }

  @Test
  void aMissingMasterKeyIsCalledMissingAndIsNotMadeAnew() throws IOException {
    try (DataFolder folder = DataFolder.lock(path)) {
      assertThatThrownBy(() -> folder.masterKey(NONE, sealedWith(KEY)))
          .hasMessageContaining("master.key is missing");
      assertThat(path.resolve("master.key")).doesNotExist();

      Files.writeString(path.resolve("master.key"), "another");
      assertThatThrownBy(() -> folder.masterKey(NONE, sealedWith(KEY)))
          .hasMessageContaining("master.key is not the one");
    }
  }

  private DataFolder folderWith(byte[] bytes) throws IOException {
    Files.write(path.resolve("master.key"), bytes);
    Files.write(path.resolve("admin.token"), bytes);
    return DataFolder.peek(path);
  }

  private static Keyring sealedWith(String masterKey) {
    return Keyring.seal("data key", masterKey, new Tokens(new SecureRandom()));
  }
}
