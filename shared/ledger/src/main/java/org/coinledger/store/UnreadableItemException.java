package org.coinledger.store;

import org.jspecify.annotations.Nullable;

/** A stored item is damaged, or of a later format. */
public final class UnreadableItemException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private final transient Item item;

  UnreadableItemException(Item item, @Nullable Throwable cause) {
    super("Cannot read the stored item " + item.key(), cause);
    this.item = item;
  }

  public Key key() {
    return item.key();
  }

  Item item() {
    return item;
  }
}
