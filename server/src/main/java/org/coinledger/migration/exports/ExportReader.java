package org.coinledger.migration.exports;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.coinledger.migration.Checksum;
import org.coinledger.problems.SetupException;
import org.coinledger.store.Format;

/** One pass over an export. The parser copes with byte-order marks, UTF-16 and any line ends. */
public final class ExportReader {
  private final Path file;
  private final JsonParser parser;

  /** What a pass finds besides the items. */
  record Frame(Lines.Header header, Lines.Trailer trailer) {}

  private ExportReader(Path file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  public static boolean recognises(Path file) {
    try (JsonParser parser = Lines.JSON.createParser(file.toFile())) {
      return parser.nextToken() == JsonToken.START_OBJECT
          && Lines.MARK.equals(parser.nextFieldName());
    } catch (IOException notJson) {
      return false;
    }
  }

  /** Whether the items were sound is known only when this returns. */
  static Frame read(Path file, Consumer<Lines.ItemLine> visitor) {
    try (JsonParser parser = new BoundedParser(Lines.JSON.createParser(file.toFile()))) {
      return new ExportReader(file, parser).readAll(visitor);
    } catch (IOException e) {
      throw new SetupException("Cannot read " + file + ": " + e, e);
    }
  }

  private Frame readAll(Consumer<Lines.ItemLine> visitor) throws IOException {
    Lines.Header header = header(next());
    Checksum checksum = new Checksum();
    checksum.add(Lines.write(header));
    long items = 0;
    JsonNode line = next();
    for (; line.has("key"); line = next()) {
      Lines.ItemLine item = as(line, Lines.ItemLine.class);
      checksum.add(Lines.write(item));
      items++;
      visitor.accept(item);
    }
    Lines.Trailer trailer = as(line, Lines.Trailer.class);
    checksum.add(Lines.write(trailer.totals()));
    if (trailer.items() != items || !checksum.hex().equals(trailer.checksum())) {
      throw new SetupException(file + " was changed after the export: its checksum is wrong.");
    }
    if (!atEnd()) {
      throw new SetupException(file + " goes on after the end of the export.");
    }
    return new Frame(header, trailer);
  }

  private Lines.Header header(JsonNode line) {
    if (line.path(Lines.MARK).asInt() > Lines.VERSION) {
      throw new SetupException(file + " comes from a later release. Upgrade Coin Ledger.");
    }
    Lines.Header header = as(line, Lines.Header.class);
    Format.require(header.dataFormat());
    return header;
  }

  private JsonNode next() throws IOException {
    if (atEnd()) {
      throw new SetupException(file + " is cut short: its last line is not the export's totals.");
    }
    try {
      return Lines.JSON.readTree(parser);
    } catch (JsonProcessingException | NumberFormatException e) {
      throw damaged();
    }
  }

  private boolean atEnd() throws IOException {
    try {
      return parser.nextToken() == null;
    } catch (JsonProcessingException e) {
      throw damaged();
    }
  }

  private <T> T as(JsonNode line, Class<T> type) {
    try {
      return Optional.ofNullable(Lines.JSON.treeToValue(line, type)).orElseThrow(this::damaged);
    } catch (JsonProcessingException e) {
      throw damaged();
    }
  }

  /** Without the parser's message, which quotes the file and so may quote a secret. */
  private SetupException damaged() {
    int line = parser.currentLocation().getLineNr();
    return new SetupException(file + " is damaged or cut short at line " + line + ".");
  }
}
