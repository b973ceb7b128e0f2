package org.coinledger.migration.exports;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Set;
import java.util.stream.Collectors;
import org.coinledger.store.Item;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;

/** An item that only lists other things, such as operators' tokens, as the bank has it now. */
record Lists(JsonNode fields) implements Stored {
  private static final Set<String> KINDS =
      Set.of("operators", "cards", "roster", "subscribers", "backups");

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  Lists {}

  static boolean isOne(Item item) {
    return KINDS.contains(item.key().kind());
  }

  /** The exported item, with what the bank has added to its lists since. */
  Item addedTo(Item exported) {
    Lines.ItemLine line = Lines.ItemLine.of(exported);
    line.fields()
        .forEachEntry(
            (name, value) -> {
              if (value instanceof ArrayNode list) {
                Set<JsonNode> known = list.valueStream().collect(Collectors.toSet());
                fields
                    .path(name)
                    .valueStream()
                    .filter(entry -> !known.contains(entry))
                    .forEach(list::add);
              }
            });
    return line.item();
  }

  @Override
  public Ref<?> ref() {
    throw new IllegalStateException("It is never written");
  }
}
