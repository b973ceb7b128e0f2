package org.coinledger.migration;

import java.util.List;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.Activity;
import org.coinledger.accounts.SpendingRestrictions;
import org.coinledger.accounts.Tally;
import org.coinledger.accounts.Totals;
import org.coinledger.cards.Card;
import org.coinledger.logins.Login;
import org.coinledger.logins.NameClaim;
import org.coinledger.secrets.Vault;
import org.coinledger.store.Transaction;

/**
 * Where an entry is written.
 *
 * @param startedAtMs when the import's first run began
 */
public record Arrival(Transaction tx, Vault vault, long startedAtMs) {
  /** A date in the future would hold up the account's claims and misdate its payments. */
  public long notAfterStart(long epochMs) {
    return Math.min(epochMs, startedAtMs);
  }

  /**
   * Writes an account, without counting it in the tallies. If it has been opened since the import
   * began, the two are added up and the tallies forget that opening.
   */
  public void add(Account account) {
    Account since = tx.find(account.ref()).orElse(null);
    if (since == null) {
      tx.put(account);
      return;
    }
    Tally.add(tx, account.id(), Totals.ofAccounts(-1));
    // An account has one main card, and no reset would ever end a second.
    if (account.mainCard() != null && since.mainCard() != null) {
      tx.delete(Card.KIND.ref(since.mainCard()));
      Tally.add(tx, account.id(), Totals.ofCards(-1));
    }
    tx.put(merged(account, since));
  }

  /**
   * Credentials that were set or removed by way of a login link stand. The generations add up, so
   * that the change ends the imported sessions as it would have ended any other.
   */
  public void add(Login login) {
    tx.put(
        tx.find(login.ref())
            .map(
                since ->
                    new Login(
                        login.account(),
                        since.username() != null ? since.username() : login.username(),
                        since.passwordHash(),
                        since.generation() + login.generation()))
            .orElse(login));
  }

  /** Whoever has taken the name since the import began keeps it too; passwords tell them apart. */
  public void add(NameClaim.Holder holder) {
    boolean renamed =
        tx.findReadable(List.of(Login.KIND.ref(holder.account()))).stream()
            .anyMatch(
                login -> login.username() != null && !login.username().equals(holder.spelling()));
    if (!renamed) {
      tx.put(NameClaim.of(tx, holder.spelling()).with(holder));
    }
  }

  private static Account merged(Account imported, Account since) {
    Activity recent = since.activity();
    return new Account(
            imported.id(),
            imported.balance().plus(since.balance()),
            new Activity(
                imported.activity().postings() + recent.postings(),
                imported.activity().receivedSats() + recent.receivedSats(),
                Math.max(imported.activity().lastAtMs(), recent.lastAtMs()),
                recent.heat()),
            Math.max(imported.lastClaimAtMs(), since.lastClaimAtMs()),
            imported.createdAtMs(),
            imported.mainCard() != null ? imported.mainCard() : since.mainCard(),
            imported.subscribed() || since.subscribed())
        .with(merged(imported.restraints(), since.restraints()));
  }

  private static SpendingRestrictions merged(
      SpendingRestrictions imported, SpendingRestrictions since) {
    return new SpendingRestrictions(
        since.freeze() != null ? since.freeze() : imported.freeze(),
        Math.addExact(imported.heldSats(), since.heldSats()),
        imported.openHolds() + since.openHolds(),
        Math.max(imported.minGeneration(), since.minGeneration()));
  }
}
