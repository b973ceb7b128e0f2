package org.coinledger.operations;

import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Movement;
import org.coinledger.accounts.Posting;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Partition;
import org.coinledger.store.SortKeys;

/** A movement under its public id. */
public record LedgerRow(String id, Movement movement) {
  /** With an account's id, the name of its history in both indexes. */
  public static final String PARTITION_PREFIX = "rows/";

  /** Rows of operations that the account itself ordered. */
  public static Partition orderedBy(AccountId account) {
    return Index.OWNER.partition(PARTITION_PREFIX + account);
  }

  /** Rows in which the account is the other party. */
  public static Partition touching(AccountId account) {
    return Index.OTHER.partition(PARTITION_PREFIX + account);
  }

  /** The row's place in the history of the posting's account. */
  public String sortKey(Posting posting) {
    return SortKeys.time(movement.atMs()) + '/' + SortKeys.number(posting.number());
  }

  /**
   * Whether the row of an operation with this owner is among those {@link #touching} an account.
   */
  public boolean touches(AccountId account, AccountId owner) {
    return !account.equals(leader(owner)) && movement.postingOf(account).isPresent();
  }

  List<IndexKey> historyKeys(AccountId owner) {
    AccountId leader = leader(owner);
    return movement.postings().stream()
        .map(
            p ->
                (p.account().equals(leader) ? orderedBy(leader) : touching(p.account()))
                    .at(sortKey(p)))
        .toList();
  }

  /**
   * An item has one place per index, so a row that an operator ordered between two others counts as
   * its sender's.
   */
  private AccountId leader(AccountId owner) {
    boolean betweenOthers = movement.postings().size() == 2 && !movement.recipient().equals(owner);
    return betweenOthers ? movement.sender() : owner;
  }
}
