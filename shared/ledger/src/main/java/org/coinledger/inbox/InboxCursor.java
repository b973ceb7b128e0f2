package org.coinledger.inbox;

import org.coinledger.store.Cursor;

/** A place in an inbox. Clients see it as opaque text that is safe in a URL. */
public record InboxCursor(String sort) {
  public static InboxCursor parse(String field, String text) {
    return new InboxCursor(Cursor.parse(field, text).sort());
  }

  @Override
  public String toString() {
    return new Cursor(sort).toString();
  }
}
