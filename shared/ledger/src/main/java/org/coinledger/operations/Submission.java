package org.coinledger.operations;

import org.coinledger.accounts.AccountId;
import org.coinledger.cards.CardUse;
import org.jspecify.annotations.Nullable;

/**
 * A request to move money.
 *
 * @param owner the account that asks, or the system for a mint
 * @param key the id that the caller chose or that was derived for it, if any
 * @param runAtMs when to run, if not now
 * @param generation see {@link Caller#generation}
 */
public record Submission(
    AccountId owner,
    Command command,
    @Nullable CardUse card,
    @Nullable TxId key,
    Options options,
    @Nullable Long runAtMs,
    int generation) {
  public Submission(
      AccountId owner,
      Command command,
      @Nullable CardUse card,
      @Nullable TxId key,
      Options options,
      @Nullable Long runAtMs) {
    this(owner, command, card, key, options, runAtMs, 0);
  }

  public static Submission by(
      Caller caller, Command command, @Nullable TxId key, Options options, @Nullable Long runAtMs) {
    return new Submission(
        caller.account(), command, caller.cardUse(), key, options, runAtMs, caller.generation());
  }
}
