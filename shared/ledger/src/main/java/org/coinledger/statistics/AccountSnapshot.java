package org.coinledger.statistics;

import java.util.Optional;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Movement;
import org.coinledger.accounts.Posting;

/** An account at some point of its history. See {@link Activity#receivedSats}. */
record AccountSnapshot(long balanceSats, long receivedSats) {
  static AccountSnapshot of(Account account) {
    return new AccountSnapshot(account.balance().sats(), account.activity().receivedSats());
  }

  /** Empty for an imported row, which has no balance. */
  static Optional<AccountSnapshot> before(Movement movement, AccountId account) {
    Posting posting = movement.postingOf(account).orElseThrow();
    return Optional.ofNullable(posting.balance())
        .map(
            balance ->
                new AccountSnapshot(balance.sats(), posting.received()).undoing(movement, account));
  }

  /** An imported history may have holes, so that undoing it would lead out of range. */
  AccountSnapshot undoing(Movement movement, AccountId account) {
    long sats = movement.amount().sats();
    return movement.recipient().equals(account)
        ? new AccountSnapshot(Math.max(0, balanceSats - sats), receivedSats - sats)
        : new AccountSnapshot(
            balanceSats + Math.min(sats, Long.MAX_VALUE - balanceSats), receivedSats);
  }
}
