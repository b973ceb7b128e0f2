package org.coinledger.migration;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.coinledger.migration.coinapi.CoinApiSource;
import org.coinledger.migration.coinapi.MoneyOptions;
import org.coinledger.migration.exports.ExportReader;
import org.coinledger.migration.exports.ExportSource;
import org.coinledger.problems.SetupException;

/** Tells the kinds of file apart by their content. */
public final class Sources {
  private static final String SQLITE = "SQLite format 3\0";

  /** The first bytes of what is often passed by mistake, in hex. */
  private static final Map<String, String> MISTAKES =
      Map.of(
          "377f068", "is SQLite's -wal file. Pass the database beside it, and both are read.",
          "1f8b", "is compressed with gzip. Unpack it first.",
          "504b0304", "is a zip archive. Unpack it first.");

  private Sources() {}

  /** The options concern only a Coin API database. */
  public static Source open(Path file, MoneyOptions options) {
    byte[] start = startOf(file);
    if (new String(start, StandardCharsets.ISO_8859_1).equals(SQLITE)) {
      return CoinApiSource.read(file, options);
    }
    if (ExportReader.recognises(file)) {
      if (options.unit() != null || options.zeroBadBalances()) {
        throw new SetupException(
            file + " is an export, to which --unit and --zero-bad-balances do not apply.");
      }
      return ExportSource.read(file);
    }
    String hex = HexFormat.of().formatHex(start);
    String problem =
        MISTAKES.entrySet().stream()
            .filter(mistake -> hex.startsWith(mistake.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("is neither a Coin API database (SQLite) nor a file from coin export.");
    throw new SetupException(file + " " + (start.length == 0 ? "is empty." : problem));
  }

  private static byte[] startOf(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new SetupException(
          Files.exists(file)
              ? file + " is a folder or a pipe. Pass playerList/database.db or an export."
              : "There is no file " + file + ".");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(SQLITE.length());
    } catch (IOException e) {
      throw new SetupException("Cannot read " + file + ": " + e, e);
    }
  }
}
