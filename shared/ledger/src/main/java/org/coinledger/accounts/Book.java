package org.coinledger.accounts;

import org.coinledger.money.Amount;
import org.coinledger.problems.Code;
import org.coinledger.store.ConflictException;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;

/**
 * The only code that changes a balance. A refusal may come after some changes were made, so callers
 * work inside {@link Transaction#atomically}.
 */
public final class Book {
  /**
   * Another consumer's date may lead a transaction's by this much, through skew and because a slow
   * read lets others overtake it. Beyond it a clock was wrong.
   */
  private static final long MAX_SKEW_MS = Millis.MINUTE;

  private Book() {}

  /** The account, made without credentials if it is new. */
  public static Account open(Transaction tx, AccountId id) {
    return tx.find(Account.KIND.ref(id))
        .orElseGet(
            () -> {
              Account account = Account.empty(id, tx.nowMs());
              tx.put(account);
              Tally.add(tx, id, Totals.ofAccounts(1));
              return account;
            });
  }

  public static Movement transfer(Transaction tx, AccountId from, AccountId to, Amount amount) {
    requireDifferent(from, to);
    requireUnfrozen(open(tx, from));
    return seize(tx, from, to, amount);
  }

  /** An operator's transfer, which a freeze does not stop. */
  public static Movement seize(Transaction tx, AccountId from, AccountId to, Amount amount) {
    requireDifferent(from, to);
    Account payer = funded(tx, from, amount);
    Account payee = open(tx, to);
    long atMs = Math.max(postingTime(tx, payer), postingTime(tx, payee));
    return new Movement(
        atMs, amount, debit(tx, payer, amount, atMs), credit(tx, payee, amount, atMs));
  }

  /** Destroys coins, for an operator. */
  public static Movement burn(Transaction tx, AccountId from, Amount amount) {
    Account payer = funded(tx, from, amount);
    Tally.add(tx, from, Totals.ofBurned(amount));
    return takeOut(tx, payer, amount);
  }

  /** Sets coins aside. They still count as the account's in the audit. */
  public static Movement hold(Transaction tx, AccountId from, Amount amount) {
    requireUnfrozen(open(tx, from));
    Account payer = funded(tx, from, amount);
    return takeOut(tx, payer.with(payer.restraints().holding(amount.sats(), 1)), amount);
  }

  /** Puts the coins of one hold back in the balance. */
  public static Movement release(Transaction tx, AccountId to, Amount amount) {
    Account holder = open(tx, to);
    if (amount.exceeds(holder.held())) {
      // Reads are no snapshot: the hold was placed or ended between its own and the account's.
      throw new ConflictException("The hold and its account were read at different times");
    }
    long atMs = postingTime(tx, holder);
    Account freed = holder.with(holder.restraints().holding(-amount.sats(), -1));
    return new Movement(atMs, amount, null, credit(tx, freed, amount, atMs));
  }

  public static Movement mint(Transaction tx, AccountId to, Amount amount) {
    Account payee = open(tx, to);
    long atMs = postingTime(tx, payee);
    Tally.add(tx, to, Totals.ofMinted(amount));
    return new Movement(atMs, amount, null, credit(tx, payee, amount, atMs));
  }

  public static void requireDifferent(AccountId from, AccountId to) {
    if (from.equals(to)) {
      throw Code.SELF_TRANSFER.because("An account cannot pay itself.");
    }
  }

  private static void requireUnfrozen(Account payer) {
    if (payer.isFrozen()) {
      throw Code.ACCOUNT_FROZEN.because("An operator has frozen the paying account.");
    }
  }

  private static Account funded(Transaction tx, AccountId id, Amount amount) {
    Account payer = open(tx, id);
    if (amount.exceeds(payer.balance())) {
      throw Code.INSUFFICIENT_FUNDS.because("The balance is lower than the amount.");
    }
    return payer;
  }

  private static Movement takeOut(Transaction tx, Account payer, Amount amount) {
    long atMs = postingTime(tx, payer);
    return new Movement(atMs, amount, debit(tx, payer, amount, atMs), Posting.NOWHERE);
  }

  private static Posting debit(Transaction tx, Account payer, Amount amount, long atMs) {
    Account debited = payer.posted(payer.balance().minus(amount), Amount.ZERO, atMs);
    tx.put(debited);
    return Posting.of(debited);
  }

  /** Held coins count, so that there is always room for them to come back. */
  private static Posting credit(Transaction tx, Account payee, Amount amount, long atMs) {
    if (amount.exceeds(Amount.MAX.minus(payee.balance()).minus(payee.held()))) {
      throw Code.BALANCE_LIMIT.because("The recipient would hold more than " + Amount.MAX + ".");
    }
    Account credited = payee.posted(payee.balance().plus(amount), amount, atMs);
    tx.put(credited);
    return Posting.of(credited);
  }

  /** Skew never makes a history run backwards, and a date from a wrong clock is not handed on. */
  private static long postingTime(Transaction tx, Account account) {
    long lastMs = account.activity().lastAtMs();
    return lastMs > tx.nowMs() + MAX_SKEW_MS ? tx.nowMs() : Math.max(tx.nowMs(), lastMs);
  }
}
