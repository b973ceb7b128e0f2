package org.coinledger.logins;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Tally;
import org.coinledger.cards.Cards;
import org.coinledger.limits.Origin;
import org.coinledger.limits.Quota;
import org.coinledger.problems.Code;
import org.coinledger.secrets.Tokens;
import org.coinledger.settings.Environment;
import org.coinledger.store.ConflictException;
import org.coinledger.store.Database;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** Registers accounts, and changes or removes their credentials. */
public final class Credentials {
  private final Database database;
  private final PasswordHasher hasher;
  private final Cards cards;
  private final Tokens tokens;
  private final Quota registrations;

  public Credentials(
      Database database,
      PasswordHasher hasher,
      Cards cards,
      Tokens tokens,
      Environment environment) {
    this.database = database;
    this.hasher = hasher;
    this.cards = cards;
    this.tokens = tokens;
    registrations =
        new Quota(
            "register",
            environment.integer("COIN_REGISTRATIONS_PER_IP", 100, 1, 5_000),
            environment.number("COIN_REGISTRATION_WINDOW_MS", Millis.DAY, 1, Millis.YEAR),
            leftMs ->
                Code.REGISTRATION_LIMIT.because(
                    "This address has registered as many accounts as it may for now.", leftMs));
  }

  /** Makes an account with a main card and a session. */
  public SignIn register(Username name, Password password, Origin origin) {
    SignIn signIn =
        new SignIn(new AccountId(tokens.accountNumber()), tokens.hex(SignIn.TOKEN_LENGTH));
    AccountId id = signIn.account();
    // Hashing is the costly part, so what can be refused is refused before it.
    database.update(
        tx -> {
          if (!origin.trusted()) {
            registrations.check(tx, origin.network());
          }
          NameClaim.of(tx, name).requireFreeFor(id);
        });
    Login login = new Login(id, name, hasher.hash(password), 0);
    database.update(
        tx -> {
          Session session = Session.start(signIn.token(), login, tx.nowMs());
          tx.prefetch(List.of(session.ref(), login.ref(), Account.KIND.ref(id), Tally.refFor(id)));
          if (tx.find(session.ref()).isPresent()) {
            return;
          }
          if (tx.find(Account.KIND.ref(id)).isPresent()) {
            throw new ConflictException("The new account id is in use");
          }
          if (!origin.trusted()) {
            registrations.take(tx, origin.network(), id.value());
          }
          LoginGuard.welcome(tx, name.folded(), origin);
          claim(tx, id, name);
          cards.replaceMain(tx, id);
          tx.put(login);
          tx.put(session);
        });
    return signIn;
  }

  /**
   * Sets a new password, and a new name if one is given. Every other session ends.
   *
   * @param keepSession whether the session that asks goes on
   */
  public void change(
      Session session, @Nullable Username name, Password password, boolean keepSession) {
    change(session, name, password, keepSession, Transaction::put);
  }

  /**
   * As {@link #change}, and stops all that the account's sessions have ordered. The session that
   * asks goes on.
   *
   * @param alongside is done in the same commit
   */
  public void secure(
      Session session,
      @Nullable Username name,
      Password password,
      Consumer<Transaction> alongside) {
    change(
        session,
        name,
        password,
        true,
        (tx, login) -> {
          login.supersede(tx);
          alongside.accept(tx);
        });
  }

  /**
   * Ends the password, every session and login link, and all that sessions have ordered. The name
   * stays.
   */
  public static void shutOut(Transaction tx, AccountId account) {
    Login before = Login.of(tx, account);
    new Login(account, before.username(), null, before.generation() + 1).supersede(tx);
  }

  /** The accounts that have a name, in any case. Only an import can leave several. */
  public List<AccountId> holdersOf(Username name) {
    return database.transact(tx -> NameClaim.of(tx, name)).holders().stream()
        .map(NameClaim.Holder::account)
        .toList();
  }

  /** The one account that somebody who types this name means. */
  public AccountId accountOf(String field, Username name) {
    NameClaim claim = database.transact(tx -> NameClaim.of(tx, name));
    if (claim.holders().isEmpty()) {
      throw Code.ACCOUNT_NOT_FOUND.because(field + " is not the name of any account.");
    }
    List<AccountId> meant = claim.meantBy(name);
    if (meant.size() != 1) {
      throw Code.INVALID_TARGET.because(
          field + " is the name of several accounts. Use the account's id.");
    }
    return meant.get(0);
  }

  /** The names of those accounts that have one. */
  public Map<AccountId, Username> namesOf(Collection<AccountId> accounts) {
    Map<AccountId, Username> names = new HashMap<>();
    for (Login login :
        database.findReadable(accounts.stream().distinct().map(Login.KIND::ref).toList())) {
      if (login.username() != null) {
        names.put(login.account(), login.username());
      }
    }
    return names;
  }

  /**
   * Frees the name, ends every session, and stops what they ordered. The balance, cards, backups
   * and bills stay.
   */
  public void unregister(Session session) {
    database.update(
        tx -> {
          Login before = Login.of(tx, session.account());
          if (before.generation() == session.generation()) {
            release(tx, before);
            new Login(session.account(), null, null, before.generation() + 1).supersede(tx);
          }
        });
  }

  public Optional<Username> nameOf(AccountId account) {
    return database.find(Login.KIND.ref(account)).map(Login::username);
  }

  private void change(
      Session session,
      @Nullable Username name,
      Password password,
      boolean keepSession,
      BiConsumer<Transaction, Login> store) {
    String hash = hasher.hash(password);
    database.update(
        tx -> {
          Login before = Login.of(tx, session.account());
          if (hash.equals(before.passwordHash())) {
            return; // The hash is salted, so only this very call can have stored it.
          }
          if (before.generation() != session.generation()) {
            throw Code.UNAUTHORIZED.because("The session ended with a change of credentials.");
          }
          Username newName = name == null ? before.username() : name;
          if (newName != null && !newName.equals(before.username())) {
            release(tx, before);
            claim(tx, session.account(), newName);
          }
          int generation = before.generation() + 1;
          store.accept(tx, new Login(session.account(), newName, hash, generation));
          if (keepSession) {
            tx.put(
                new Session(
                    session.tokenHash(), session.account(), generation, session.expiresAtMs()));
          }
        });
  }

  private static void claim(Transaction tx, AccountId account, Username name) {
    NameClaim claim = NameClaim.of(tx, name);
    claim.requireFreeFor(account);
    tx.put(claim.with(new NameClaim.Holder(account, name)));
  }

  private static void release(Transaction tx, Login login) {
    if (login.username() == null) {
      return;
    }
    NameClaim rest = NameClaim.of(tx, login.username()).without(login.account());
    if (rest.holders().isEmpty()) {
      tx.delete(rest.ref());
    } else {
      tx.put(rest);
    }
  }
}
