package org.coinledger.migration.coinapi;

import java.util.ArrayList;
import java.util.List;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Activity;
import org.coinledger.accounts.Tally;
import org.coinledger.accounts.Totals;
import org.coinledger.cards.Card;
import org.coinledger.logins.Login;
import org.coinledger.logins.NameClaim;
import org.coinledger.logins.PasswordHasher;
import org.coinledger.logins.Username;
import org.coinledger.migration.Arrival;
import org.coinledger.migration.Entry;
import org.coinledger.money.Amount;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;

/**
 * An account with its login and its main card, which arrive together so that nobody can log in and
 * be given a new card first.
 *
 * @param name empty if it has none, as are the password hash and the card code
 */
record OldAccount(Account account, long claims, String name, String passwordHash, String cardCode)
    implements Entry {
  static final String QUERY =
      """
      SELECT accounts.*, postings, last_at, claims,
        (SELECT code FROM cards WHERE owner = id ORDER BY rowid LIMIT 1) AS card
      FROM accounts LEFT JOIN activity ON account = id ORDER BY accounts.rowid
      """;

  static OldAccount of(Row row) {
    Account account =
        new Account(
            new AccountId(row.text("id")),
            new Amount(row.number("sats")),
            new Activity(row.number("postings"), 0, row.number("last_at"), 0),
            row.number("claimed_at"),
            row.number("created_at"),
            null,
            false);
    return new OldAccount(
        account, row.number("claims"), row.text("name"), row.text("password"), row.text("card"));
  }

  @Override
  public List<Ref<?>> reads() {
    List<Ref<?>> reads = new ArrayList<>(List.of(account.ref(), Tally.refFor(account.id())));
    if (!name.isEmpty()) {
      reads.add(Login.KIND.ref(account.id()));
      reads.add(NameClaim.KIND.ref(new Username(name).folded()));
    }
    return reads;
  }

  /** The account, its tally, login, name and card, and a card that gives way to that. */
  @Override
  public int weight() {
    return 6;
  }

  @Override
  public void write(Arrival arrival) {
    Transaction tx = arrival.tx();
    AccountId id = account.id();
    Account dated = notAfterStart(arrival);
    Totals totals =
        Totals.ofAccounts(1).plus(Totals.ofMinted(account.balance())).plus(Totals.ofClaims(claims));
    if (!cardCode.isEmpty()) {
      Card card = Card.issue(arrival.vault(), cardCode, id, arrival.startedAtMs(), null);
      tx.insert(card);
      dated = dated.withMainCard(card.id());
      totals = totals.plus(Totals.ofCards(1));
    }
    arrival.add(dated);
    Tally.add(tx, id, totals);
    if (!name.isEmpty()) {
      Username username = new Username(name);
      String hash =
          passwordHash.isEmpty() ? null : PasswordHasher.imported(arrival.vault(), passwordHash);
      arrival.add(new Login(id, username, hash, 0));
      arrival.add(new NameClaim.Holder(id, username));
    }
  }

  @Override
  public String toString() {
    return "OldAccount[" + account.id() + "]";
  }

  private Account notAfterStart(Arrival arrival) {
    Activity activity = account.activity();
    long lastAtMs = arrival.notAfterStart(activity.lastAtMs());
    return new Account(
        account.id(),
        account.balance(),
        new Activity(activity.postings(), 0, lastAtMs, 0),
        arrival.notAfterStart(account.lastClaimAtMs()),
        arrival.notAfterStart(account.createdAtMs()),
        null,
        false);
  }
}
