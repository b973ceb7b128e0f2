package org.coinledger.accounts;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.coinledger.money.Amount;
import org.jspecify.annotations.Nullable;

/**
 * One side of a ledger row, with the state in which it left the account.
 *
 * @param number its place among the account's postings, from 1
 * @param balance null in an imported row, whose source did not keep it
 * @param received see {@link Activity#receivedSats}
 */
public record Posting(
    @JsonProperty("acct") AccountId account,
    @JsonProperty("n") long number,
    @JsonProperty("sats") @Nullable Amount balance,
    @JsonProperty("in") long received) {
  /** The side that receives coins which are burnt or put on hold. It is in nobody's history. */
  static final Posting NOWHERE = new Posting(AccountId.SYSTEM, 0, null, 0);

  static Posting of(Account after) {
    Activity activity = after.activity();
    return new Posting(after.id(), activity.postings(), after.balance(), activity.receivedSats());
  }
}
