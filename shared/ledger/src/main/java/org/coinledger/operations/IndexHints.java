package org.coinledger.operations;

import org.coinledger.accounts.AccountId;
import org.coinledger.store.IndexEntry;

/**
 * What a pending operation's index entries say about it after its id. Indexes hold keys only, so
 * this spares the queue from loading every operation that it lists. An entry may have no hint.
 */
public final class IndexHints {
  private IndexHints() {}

  /** How many transfers an entry of {@link State#of} stands for. */
  public static int size(IndexEntry entry) {
    String hint = hintOf(entry);
    return hint.startsWith("*") ? Integer.parseInt(hint.substring(1)) : 1;
  }

  /**
   * Whether an entry of {@link State#everyones} is of a payment to or from this account whose
   * caller waits. Now and then it says so of another account's.
   */
  public static boolean isAttendedFor(IndexEntry entry, AccountId account) {
    return hintOf(entry).contains(tag(account));
  }

  static String idAmongOwners(Operation operation) {
    int size = operation.state().isFinal() ? 1 : operation.order().command().size();
    return size > 1 ? operation.id() + "*" + size : operation.id().value();
  }

  static String idAmongEveryones(Operation operation) {
    if (!operation.isAttended()) {
      return operation.id().value();
    }
    String payee = operation.order().command().payee().map(IndexHints::tag).orElse("");
    return operation.id() + tag(operation.owner()) + payee;
  }

  private static String tag(AccountId account) {
    return "(" + Integer.toHexString(account.value().hashCode()) + ")";
  }

  private static String hintOf(IndexEntry entry) {
    return entry.sort().substring(entry.sort().indexOf('/') + 1 + entry.key().id().length());
  }
}
