package org.coinledger.recovery;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.backups.BackupList;
import org.coinledger.cards.Cards;
import org.coinledger.events.Subscribers;
import org.coinledger.logins.Credentials;
import org.coinledger.logins.Password;
import org.coinledger.logins.Session;
import org.coinledger.logins.Sessions;
import org.coinledger.logins.Username;
import org.coinledger.notifications.Notifications;
import org.coinledger.operations.Operations;
import org.coinledger.operations.SpendingAuthority;
import org.coinledger.problems.Code;
import org.coinledger.schedules.Schedules;
import org.coinledger.store.Database;
import org.coinledger.store.Transaction;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;
import org.coinledger.webhooks.Webhook;
import org.jspecify.annotations.Nullable;

/**
 * Ends all that can spend from an account or read its events. One commit ends the password, the
 * sessions with all that they ordered, the main card and the backup codes. The rest follows, and a
 * repeat finishes what was cut short.
 */
public final class Recovery {
  private static final long SWEEP_BUDGET_MS = 10 * Millis.SECOND;

  private final Database database;
  private final Credentials credentials;
  private final Sessions sessions;
  private final Cards cards;
  private final Operations operations;
  private final Schedules schedules;
  private final Notifications notifications;

  public Recovery(
      Database database,
      Credentials credentials,
      Sessions sessions,
      Cards cards,
      Operations operations,
      Schedules schedules,
      Notifications notifications) {
    this.database = database;
    this.credentials = credentials;
    this.sessions = sessions;
    this.cards = cards;
    this.operations = operations;
    this.schedules = schedules;
    this.notifications = notifications;
  }

  /** For the owner, whose session goes on. */
  public EndedCounts secure(Session session, @Nullable Username name, Password password) {
    return secure(
        session.account(), 1, endCodes -> credentials.secure(session, name, password, endCodes));
  }

  /**
   * For an operator. No password works afterwards.
   *
   * @param record notes it in the same commit, and returns false if that has been done already
   */
  public EndedCounts secure(AccountId account, Predicate<Transaction> record) {
    return secure(
        account,
        0,
        endCodes ->
            database.update(
                tx -> {
                  if (record.test(tx)) {
                    Credentials.shutOut(tx, account);
                    endCodes.accept(tx);
                  }
                }));
  }

  /**
   * Nobody could stop afterwards what the sessions had set up, so that ends too. Cards and backup
   * codes stay.
   */
  public void unregister(Session session) {
    // First, since without a session it could not be repeated.
    endListeners(session.account());
    credentials.unregister(session);
    endOrders(session.account());
  }

  /**
   * For after a request that hands out a secret or sets something up. If the account was secured
   * while it ran, it may have been a thief's, so this ends its work and refuses it.
   */
  public void requireUnsecuredSince(Session session) {
    AccountId account = session.account();
    if (!database.transact(
        tx -> SpendingAuthority.stands(tx, account, null, session.generation()))) {
      // Unless it is the very session that secured it.
      if (sessions.findByHash(session.tokenHash()).isEmpty()) {
        cards.revokeAll(account);
        endListeners(account);
      }
      throw Code.UNAUTHORIZED.because("The account was secured meanwhile. Log in again.");
    }
  }

  private EndedCounts secure(
      AccountId account, int sessionsKept, Consumer<Consumer<Transaction>> commit) {
    int otherSessions = Math.max(0, sessions.count(account) - sessionsKept);
    AtomicInteger codes = new AtomicInteger();
    AtomicInteger mainCards = new AtomicInteger();
    commit.accept(
        tx -> {
          mainCards.set(Book.open(tx, account).mainCard() == null ? 0 : 1);
          cards.replaceMain(tx, account);
          codes.set(BackupList.clear(tx, account));
        });
    int limitedCards = cards.revokeAll(account);
    Listeners listeners = endListeners(account);
    Orders orders = endOrders(account);
    return new EndedCounts(
        otherSessions,
        mainCards.get() + limitedCards,
        codes.get(),
        orders.payments(),
        orders.schedules(),
        listeners.webhooks(),
        listeners.mailAddresses());
  }

  /** Sockets end by themselves, since their session or card is checked before each message. */
  private Listeners endListeners(AccountId account) {
    List<Webhook> webhooks = notifications.webhooks().list(account);
    int mailAddresses = notifications.mailboxes().find(account).isPresent() ? 1 : 0;
    database.update(
        tx ->
            Subscribers.removeAll(tx, account, medium -> medium != Subscribers.Medium.SOCKET)
                .forEach(
                    entry -> {
                      if (entry.medium() == Subscribers.Medium.WEBHOOK) {
                        tx.delete(Webhook.KIND.ref(entry.id()));
                      }
                    }));
    notifications.mailboxes().remove(account);
    return new Listeners(webhooks.size(), mailAddresses);
  }

  private Orders endOrders(AccountId account) {
    int ended = schedules.deleteUnauthorised(account);
    return new Orders(
        operations.cancelUnauthorised(account, Deadline.after(database.clock(), SWEEP_BUDGET_MS)),
        ended);
  }

  private record Listeners(int webhooks, int mailAddresses) {}

  private record Orders(int payments, int schedules) {}
}
