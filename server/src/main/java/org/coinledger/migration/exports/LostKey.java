package org.coinledger.migration.exports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.Set;
import org.coinledger.store.Key;

/** What is left of a bank without its data key: the ledger, and nothing that was sealed. */
final class LostKey {
  static final String NOTE =
      "Left out for want of the key: cards, backup codes, webhooks, mail addresses, and imported"
          + " passwords that were never used. An earlier Idempotency-Key is not recognised.";

  /** The kinds that hold a sealed value, are found by a keyed hash, or only serve those. */
  private static final Set<String> SEALED =
      Set.of(
          "card",
          "cards",
          "app-request",
          "backup",
          "backups",
          "webhook",
          "mailbox",
          "delivery",
          "subscribers",
          "socket",
          "discord-reply");

  private LostKey() {}

  /** Changes the line's body in place. Empty if nothing of it is of use. */
  static Optional<Lines.ItemLine> salvage(Lines.ItemLine line) {
    String kind = Key.parse(line.key()).kind();
    if (SEALED.contains(kind)) {
      return Optional.empty();
    }
    if (line.fields() instanceof ObjectNode fields) {
      switch (kind) {
        case "account" -> fields.put("subscribed", false).remove("mainCard");
        case "tally" -> {
          if (fields.get("totals") instanceof ObjectNode totals) {
            totals.put("cards", 0);
          }
        }
        case "login" -> {
          if (fields.path("passwordHash").asText().startsWith("imported:")) {
            fields.remove("passwordHash");
          }
        }
        default -> {}
      }
    }
    return Optional.of(line);
  }
}
