package org.coinledger.logins;

import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.AccountId;
import org.coinledger.limits.Origin;
import org.coinledger.problems.Code;
import org.coinledger.secrets.Digests;
import org.coinledger.secrets.Tokens;
import org.coinledger.settings.Environment;
import org.coinledger.store.Database;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Transaction;

/** Starts, checks and ends sessions. */
public final class Sessions {
  private static final int MAX_NAMESAKES = 20;

  private final Database database;
  private final PasswordHasher hasher;
  private final Tokens tokens;
  private final LoginGuard guard;

  public Sessions(
      Database database, PasswordHasher hasher, Tokens tokens, Environment environment) {
    this.database = database;
    this.hasher = hasher;
    this.tokens = tokens;
    guard = new LoginGuard(environment);
  }

  public SignIn logIn(Username name, Password password, Origin origin) {
    String folded = name.folded();
    long pauseMs = database.transact(tx -> guard.admit(tx, folded, origin));
    if (pauseMs > 0) {
      database.clock().sleepMs(pauseMs);
    }
    List<Login> candidates = database.transact(tx -> candidates(tx, name));
    Optional<Login> match =
        candidates.stream().filter(login -> accepts(login, password)).findFirst();
    if (match.isEmpty()) {
      String attemptId = tokens.hex(8);
      database.update(tx -> guard.failed(tx, folded, origin, attemptId));
      throw Code.WRONG_CREDENTIALS.because("The username or the password is wrong.");
    }
    Login login = match.get();
    upgradeImportedHash(login, password);
    String token = tokens.hex(SignIn.TOKEN_LENGTH);
    database.update(
        tx -> {
          guard.succeeded(tx, folded, origin);
          tx.put(Session.start(token, login, tx.nowMs()));
        });
    return new SignIn(login.account(), token);
  }

  public Optional<Session> find(String token) {
    return findByHash(Digests.sha256Hex(token));
  }

  public Optional<Session> findByHash(String tokenHash) {
    return database.find(Session.KIND.ref(tokenHash)).filter(this::isCurrent);
  }

  /** How many of an account's sessions are valid, up to a thousand. */
  public int count(AccountId account) {
    int generation = database.transact(tx -> Login.of(tx, account)).generation();
    List<IndexEntry> unexpired =
        database.query(Session.of(account).descending(1_000).since(database.clock().nowMs()));
    return (int)
        database.load(Session.KIND, unexpired).stream()
            .filter(session -> session.generation() == generation)
            .count();
  }

  public void logOut(Session session) {
    database.update(tx -> tx.delete(session.ref()));
  }

  private boolean isCurrent(Session session) {
    Optional<Login> login = database.find(Login.KIND.ref(session.account()));
    return login.map(Login::generation).orElse(0) == session.generation();
  }

  private static List<Login> candidates(Transaction tx, Username name) {
    return NameClaim.of(tx, name).meantBy(name).stream()
        .limit(MAX_NAMESAKES)
        .flatMap(account -> tx.find(Login.KIND.ref(account)).stream())
        .toList();
  }

  private boolean accepts(Login login, Password password) {
    return login.passwordHash() != null && hasher.matches(password, login.passwordHash());
  }

  private void upgradeImportedHash(Login login, Password password) {
    if (login.passwordHash() == null || !PasswordHasher.isImported(login.passwordHash())) {
      return;
    }
    Login upgraded =
        new Login(login.account(), login.username(), hasher.hash(password), login.generation());
    database.update(
        tx -> tx.find(login.ref()).filter(login::equals).ifPresent(same -> tx.put(upgraded)));
  }
}
