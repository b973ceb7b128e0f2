package org.coinledger.events;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;

/** Who listens to an account. {@link Account#subscribed} says whether this item exists. */
public record Subscribers(AccountId account, List<Entry> entries) implements Stored {
  public static final Kind<Subscribers> KIND = new Kind<>("subscribers", Subscribers.class);

  /** A way of being told. */
  public enum Medium {
    WEBHOOK,
    MAIL,
    SOCKET,
    DISCORD;

    /** See {@link Stored#formatVersion}. */
    public int formatVersion() {
      return this == DISCORD ? 2 : 1;
    }
  }

  /** One listener. Its id leads to its own item, or for Discord names a language. */
  public record Entry(Medium medium, String id) {}

  /** Oldest first. */
  public static List<String> ids(Transaction tx, AccountId account, Medium medium) {
    return entries(tx, account).stream()
        .filter(entry -> entry.medium() == medium)
        .map(Entry::id)
        .toList();
  }

  public static void add(Transaction tx, AccountId account, Medium medium, String id) {
    change(tx, account, entries -> entries.add(new Entry(medium, id)));
  }

  public static void remove(Transaction tx, AccountId account, Medium medium, String id) {
    change(tx, account, entries -> entries.remove(new Entry(medium, id)));
  }

  /** Returns those that it removed. */
  public static List<Entry> removeAll(Transaction tx, AccountId account, Predicate<Medium> which) {
    List<Entry> removed =
        entries(tx, account).stream().filter(entry -> which.test(entry.medium())).toList();
    change(tx, account, entries -> entries.removeAll(removed));
    return removed;
  }

  @Override
  public Ref<Subscribers> ref() {
    return KIND.ref(account);
  }

  @Override
  public int formatVersion() {
    return entries.stream().mapToInt(entry -> entry.medium().formatVersion()).max().orElse(1);
  }

  private static List<Entry> entries(Transaction tx, AccountId account) {
    return tx.find(KIND.ref(account)).map(Subscribers::entries).orElse(List.of());
  }

  private static void change(Transaction tx, AccountId account, Predicate<Set<Entry>> edit) {
    List<Entry> before = entries(tx, account);
    Set<Entry> after = new LinkedHashSet<>(before);
    if (!edit.test(after)) {
      return;
    }
    if (after.isEmpty()) {
      tx.delete(KIND.ref(account));
    } else {
      tx.put(new Subscribers(account, List.copyOf(after)));
    }
    if (before.isEmpty() != after.isEmpty()) {
      tx.put(Book.open(tx, account).withSubscribed(!after.isEmpty()));
    }
  }
}
