package org.coinledger.logins;

import java.util.function.LongFunction;
import org.coinledger.deliveries.Allowance;
import org.coinledger.limits.Lockout;
import org.coinledger.limits.Origin;
import org.coinledger.limits.SeenBefore;
import org.coinledger.limits.Strikes;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.settings.Environment;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;

/**
 * Limits the guessing of passwords: per name at an address, per address, and per name from
 * everywhere. The last only slows, and spares addresses at which the owner has logged in, so nobody
 * can shut an owner out.
 */
final class LoginGuard {
  private static final int FAILURES_BEFORE_SLOWING = 20;
  private static final Allowance SLOWED = new Allowance(2 * Millis.SECOND, 3);
  private static final long ADDRESS_MEMORY_MS = 90 * Millis.DAY;

  private final Lockout nameAtAddress;
  private final Lockout address;
  private final Lockout nameAnywhere;

  LoginGuard(Environment environment) {
    long lockMs = environment.number("COIN_LOGIN_LOCK_MS", 5 * Millis.MINUTE, 1, Millis.YEAR);
    // Where it is set, it is also the limit of each name at a trusted address.
    String overall = "COIN_LOGIN_MAX_FAILURES";
    int perAddress = environment.integer(overall, 100, 1, 1_000);
    int perName =
        environment.integer(
            "COIN_LOGIN_MAX_FAILURES_PER_NAME",
            environment.text(overall).isPresent() ? perAddress : 5,
            1,
            1_000);
    nameAtAddress =
        new Lockout("login", perName, lockMs, locked("for this name from this address"));
    address = new Lockout("login", perAddress, lockMs, locked("from this address"));
    nameAnywhere =
        new Lockout("login-name", FAILURES_BEFORE_SLOWING, lockMs, locked("for this name"));
  }

  /** Remembers that the owner of a name has been at an address. */
  static void welcome(Transaction tx, String foldedName, Origin origin) {
    if (!origin.trusted()) {
      SeenBefore.remember(tx, visit(foldedName, origin), ADDRESS_MEMORY_MS);
    }
  }

  /** Refuses an attempt, or returns how long it must pause first. */
  long admit(Transaction tx, String foldedName, Origin origin) {
    check(tx, foldedName, origin);
    if (origin.trusted()
        || !nameAnywhere.isLocked(tx, foldedName)
        || tx.find(visit(foldedName, origin)).isPresent()) {
      return 0;
    }
    long waitMs = SLOWED.take(tx, "login/" + foldedName);
    if (waitMs > 0) {
      throw nameAnywhere.refusal().apply(waitMs);
    }
    return SLOWED.intervalMs();
  }

  void failed(Transaction tx, String foldedName, Origin origin, String attemptId) {
    Strikes.Strike strike = new Strikes.Strike(attemptId, foldedName);
    nameAtAddress.strike(tx, origin.network() + '/' + foldedName, strike);
    if (!origin.trusted()) {
      address.strike(tx, origin.network(), strike);
      if (!nameAnywhere.isLocked(tx, foldedName)) {
        nameAnywhere.strike(tx, foldedName, strike);
      }
    }
  }

  /** It checks again, so that guesses sent at once learn no more than guesses sent in turn. */
  void succeeded(Transaction tx, String foldedName, Origin origin) {
    check(tx, foldedName, origin);
    nameAtAddress.forgive(tx, origin.network() + '/' + foldedName, foldedName);
    if (!origin.trusted()) {
      address.forgive(tx, origin.network(), foldedName);
    }
    welcome(tx, foldedName, origin);
  }

  private void check(Transaction tx, String foldedName, Origin origin) {
    nameAtAddress.check(tx, origin.network() + '/' + foldedName);
    if (!origin.trusted()) {
      address.check(tx, origin.network());
    }
  }

  private static Ref<SeenBefore> visit(String foldedName, Origin origin) {
    return SeenBefore.refOf("name " + foldedName + " at " + origin.network());
  }

  private static LongFunction<Rejection> locked(String scope) {
    return leftMs -> Code.LOGIN_LOCKED.because("Too many failed logins " + scope + ".", leftMs);
  }
}
