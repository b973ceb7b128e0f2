package org.coinledger.store;

import java.util.Map;
import java.util.TreeMap;

/**
 * The items that could not be read, so that a health check in any process can name them.
 *
 * @param bodyHashes by key. An item whose body has changed since counts as mended.
 */
record DamageReport(Map<String, Integer> bodyHashes) implements Stored {
  static final Ref<DamageReport> REF = new Kind<>("damage", DamageReport.class).ref("items");
  static final DamageReport NONE = new DamageReport(Map.of());
  static final int MAX_ITEMS = 100;

  DamageReport with(Item item) {
    Map<String, Integer> all = new TreeMap<>(bodyHashes);
    if (all.size() < MAX_ITEMS) {
      all.put(item.key().toString(), item.body().hashCode());
    }
    return new DamageReport(all);
  }

  DamageReport withoutMended(Store store) {
    Map<String, Integer> still = new TreeMap<>();
    if (!bodyHashes.isEmpty()) {
      store
          .get(bodyHashes.keySet().stream().map(Key::parse).toList())
          .forEach((key, item) -> still.put(key.toString(), item.body().hashCode()));
    }
    still.entrySet().retainAll(bodyHashes.entrySet());
    return new DamageReport(still);
  }

  @Override
  public Ref<DamageReport> ref() {
    return REF;
  }
}
