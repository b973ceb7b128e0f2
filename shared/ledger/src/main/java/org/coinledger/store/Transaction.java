package org.coinledger.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads records, holds changes to them, and commits the changes on condition that no changed record
 * was written by anyone else meanwhile. A record changed many times is written once, which is how a
 * batch of payments is netted per account.
 */
public final class Transaction {
  private final Store store;
  private final Codec codec;
  private final long nowMs;
  private final Map<Key, Slot> slots = new LinkedHashMap<>();
  private final Map<Key, UnreadableItemException> unreadable = new HashMap<>();
  private final Consumer<UnreadableItemException> onDamage;
  private final List<Effect<?>> effects = new ArrayList<>();
  private final List<Runnable> undoLog = new ArrayList<>();

  Transaction(Store store, Codec codec, long nowMs, Consumer<UnreadableItemException> onDamage) {
    this.onDamage = onDamage;
    this.store = store;
    this.codec = codec;
    this.nowMs = nowMs;
  }

  /** One instant for the whole transaction. */
  public long nowMs() {
    return nowMs;
  }

  /** Reads many records in one round trip, ahead of their use. A damaged one fails only its use. */
  public void prefetch(Collection<? extends Ref<?>> refs) {
    Map<Key, Ref<?>> missing = new LinkedHashMap<>();
    for (Ref<?> ref : refs) {
      if (!slots.containsKey(ref.key()) && !unreadable.containsKey(ref.key())) {
        missing.put(ref.key(), ref);
      }
    }
    if (missing.isEmpty()) {
      return;
    }
    Map<Key, Item> items = store.get(missing.keySet());
    missing.forEach(
        (key, ref) -> {
          Item item = items.get(key);
          long version = item == null ? Write.ABSENT : item.version();
          try {
            slots.put(key, new Slot(version, codec.decodeLive(item, ref.type(), nowMs), Use.READ));
          } catch (UnreadableItemException e) {
            unreadable.put(key, e);
            onDamage.accept(e);
          }
        });
  }

  public <T extends Stored> Optional<T> find(Ref<T> ref) {
    return Optional.ofNullable(slot(ref).value()).map(ref.type()::cast);
  }

  /** Those records that exist, in the order asked for. */
  public <T extends Stored> List<T> findAll(List<Ref<T>> refs) {
    prefetch(refs);
    return refs.stream().flatMap(ref -> find(ref).stream()).toList();
  }

  /** As {@link #findAll}, for a list or a duty, which one damaged record must not stop. */
  public <T extends Stored> List<T> findReadable(List<Ref<T>> refs) {
    prefetch(refs);
    return findAll(refs.stream().filter(ref -> !unreadable.containsKey(ref.key())).toList());
  }

  /** The readable records of one kind behind these entries, as they are now, each once. */
  public <T extends Stored> List<T> load(Kind<T> kind, List<IndexEntry> entries) {
    return findReadable(
        entries.stream()
            .filter(entry -> entry.key().kind().equals(kind.name()))
            .map(entry -> kind.ref(entry.key().id()))
            .distinct()
            .toList());
  }

  public void put(Stored value) {
    change(value.ref(), value, Use.WRITTEN);
  }

  /** As {@link #put} without the read, for a record whose id was drawn at random just now. */
  public void insert(Stored value) {
    slots.putIfAbsent(value.ref().key(), new Slot(Write.ABSENT, null, Use.READ));
    put(value);
  }

  public void delete(Ref<?> ref) {
    change(ref, null, Use.WRITTEN);
  }

  /** Makes the commit depend on a record that it only reads. */
  public void dependOn(Ref<?> ref) {
    Slot slot = slot(ref);
    if (slot.use() == Use.READ) {
      change(ref, slot.value(), Use.GUARDED);
    }
  }

  /**
   * Hands a value to a sink once the commit is known to have happened. A sink gets all of its
   * values in one call. A crash can lose the call, so nothing may depend on it but speed.
   */
  public <T> void afterCommit(Consumer<List<T>> sink, T value) {
    Effect<T> effect = effectOf(sink);
    effect.values().add(value);
    undoLog.add(() -> effect.values().remove(effect.values().size() - 1));
  }

  /** Runs a step whose changes are undone if it throws. */
  public <T> T atomically(Supplier<T> step) {
    int mark = undoLog.size();
    try {
      return step.get();
    } catch (RuntimeException e) {
      while (undoLog.size() > mark) {
        undoLog.remove(undoLog.size() - 1).run();
      }
      throw e;
    }
  }

  void commit() {
    List<Write> writes = new ArrayList<>();
    slots.forEach((key, slot) -> addWrite(writes, key, slot));
    if (writes.size() > store.maxWrites()) {
      throw new TooManyWritesException(writes.size());
    }
    if (!writes.isEmpty()) {
      store.commit(writes);
    }
  }

  List<? extends Runnable> effects() {
    return effects;
  }

  private void addWrite(List<Write> writes, Key key, Slot slot) {
    if (slot.use() == Use.READ) {
      return;
    }
    Stored value = slot.value();
    if (slot.use() == Use.WRITTEN && value != null) {
      // Versions start from the time, so an item deleted and made again does not repeat one.
      long version = slot.version() == Write.ABSENT ? Math.max(1, nowMs) : slot.version() + 1;
      writes.add(new Write.Put(codec.encode(value, version), slot.version()));
    } else if (slot.use() == Use.WRITTEN && slot.version() != Write.ABSENT) {
      writes.add(new Write.Delete(key, slot.version()));
    } else {
      writes.add(new Write.Check(key, slot.version()));
    }
  }

  private Slot slot(Ref<?> ref) {
    Slot slot = slots.get(ref.key());
    if (slot == null) {
      prefetch(List.of(ref));
      UnreadableItemException damage = unreadable.get(ref.key());
      if (damage != null) {
        throw damage;
      }
      return requireNonNull(slots.get(ref.key()));
    }
    return slot;
  }

  private void change(Ref<?> ref, @Nullable Stored value, Use use) {
    Slot before = slot(ref);
    slots.put(ref.key(), new Slot(before.version(), value, use));
    undoLog.add(() -> slots.put(ref.key(), before));
  }

  @SuppressWarnings("unchecked") // The same sink means the same type.
  private <T> Effect<T> effectOf(Consumer<List<T>> sink) {
    for (Effect<?> effect : effects) {
      if (effect.sink().equals(sink)) {
        return (Effect<T>) effect;
      }
    }
    Effect<T> effect = new Effect<>(sink, new ArrayList<>());
    effects.add(effect);
    return effect;
  }

  private enum Use {
    READ,
    GUARDED,
    WRITTEN
  }

  private record Slot(long version, @Nullable Stored value, Use use) {}

  private record Effect<T>(Consumer<List<T>> sink, List<T> values) implements Runnable {
    @Override
    public void run() {
      if (!values.isEmpty()) {
        sink.accept(values);
      }
    }
  }
}
