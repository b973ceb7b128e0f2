package org.coinledger.migration.exports;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Refuses a line that is far larger than any item, before its tree can fill the heap. */
final class BoundedParser extends JsonParserDelegate {
  /** DynamoDB's largest item is a fifth of this. */
  private static final int MAX_LINE_CHARACTERS = 2_000_000;

  private long characters;

  BoundedParser(JsonParser parser) {
    super(parser);
  }

  @Override
  public @Nullable JsonToken nextToken() throws IOException {
    if (delegate.getParsingContext().inRoot()) {
      characters = 0;
    }
    JsonToken token = delegate.nextToken();
    characters += token == null ? 0 : delegate.getTextLength() + 1;
    if (characters > MAX_LINE_CHARACTERS) {
      throw new StreamConstraintsException("The line is too long");
    }
    return token;
  }
}
