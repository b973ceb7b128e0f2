package org.coinledger.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.admin.Role;
import org.coinledger.bank.Bank;
import org.coinledger.cards.Card;
import org.coinledger.limits.FairPool;
import org.coinledger.limits.Origin;
import org.coinledger.limits.Rate;
import org.coinledger.logins.Session;
import org.coinledger.problems.Code;
import org.coinledger.problems.Problem;
import org.coinledger.problems.Rejection;
import org.coinledger.secrets.Digests;
import org.coinledger.text.Pasted;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** Authenticates callers, and holds them to their rate limits. */
public final class Gate {
  private static final String BEARER = "bearer ";

  private static final Rate SEARCHES = new Rate(2, 30);

  private final FairPool hashing = new FairPool(200);

  /** Addresses that bad signatures have just taken over their limit. */
  private final Cache<String, Rejection> forgers =
      Caffeine.newBuilder()
          .maximumSize(10_000)
          .expireAfterWrite(Duration.ofSeconds(1))
          .executor(Runnable::run)
          .build();

  private final Semaphore forgersTurn = new Semaphore(1);
  private final Bank bank;
  private final ApiSettings settings;
  private final LimitWarnings warnings;

  Gate(Bank bank, ApiSettings settings) {
    this.bank = bank;
    this.settings = settings;
    warnings = new LimitWarnings(bank.ports().clock());
  }

  Origin admit(Request request) {
    Origin origin = settings.origins().of(request);
    if (settings.origins().ignoresForwarding(request)) {
      warnings.unlistedProxy(origin);
    }
    limit(origin, "address/" + origin.network(), settings.perAddress(), "RATE_LIMIT_PER_IP");
    return origin;
  }

  /**
   * Only a request without a good signature counts against its address. Addresses over their limit
   * have one signature checked at a time, which bounds that work, yet does not shut out a proxy
   * that the signer shares with a forger.
   */
  Origin admitSigned(Request request, Predicate<Request> signature) {
    Origin origin = settings.origins().of(request);
    Rejection overLimit = forgers.getIfPresent(origin.network());
    if (overLimit != null && !forgersTurn.tryAcquire()) {
      throw overLimit;
    }
    try {
      if (signature.test(request)) {
        return origin;
      }
    } finally {
      if (overLimit != null) {
        forgersTurn.release();
      }
    }
    try {
      admit(request);
    } catch (Rejection limited) {
      forgers.put(origin.network(), limited);
      throw limited;
    }
    throw Code.UNAUTHORIZED.because("The signature is missing, wrong or too old.");
  }

  void refused(Request request, Problem problem) {
    warnings.locked(() -> settings.origins().of(request), problem.code());
  }

  Operator requireAdmin(Request request, Role least) {
    Operator operator =
        bearer(request)
            .flatMap(this::operator)
            .orElseThrow(
                () ->
                    Code.UNAUTHORIZED.because(
                        "This route needs an admin token as a bearer token."));
    if (!operator.role().includes(least)) {
      throw Code.FORBIDDEN.because(
          "This route needs the role "
              + least.label()
              + ", and this token has the role "
              + operator.role().label()
              + ".");
    }
    return operator;
  }

  Session session(Request request) {
    return bearer(request)
        .map(Pasted::code)
        .flatMap(token -> bank.sessions().find(token).or(() -> asSent(request, token)))
        .orElseThrow(
            () ->
                Code.UNAUTHORIZED.because(
                    "The session is missing, unknown or over. Log in again."));
  }

  Optional<Card> card(String code, Origin origin) {
    return bank.cardReader().find(code, origin).map(card -> card.requireUnexpired(bank.nowMs()));
  }

  /** A limited card has a rate of its own, so that whoever holds it cannot use up its owner's. */
  void charge(Origin origin, AccountId account, @Nullable Card card) {
    String bucket =
        card != null && card.terms() != null ? "card/" + card.id() : "account/" + account;
    limit(origin, bucket, settings.perAccount(), "COIN_RATE_LIMIT_PER_ACCOUNT");
  }

  /** For a request that reads thousands of rows. */
  void chargeSearch(AccountId account) {
    long waitMs = bank.ports().limiter().take("search/" + account, SEARCHES);
    if (waitMs > 0) {
      throw Code.RATE_LIMIT_EXCEEDED.because(
          "Too many searches and statements. Slow down.", waitMs);
    }
  }

  /** Passwords wait their turn to be hashed, and no address may fill that line. */
  <T> T whileHashing(Origin origin, Supplier<T> work) {
    if (!hashing.tryTake(origin.network(), 1)) {
      throw Code.QUEUE_FULL.because("Too many logins are being checked.", Millis.SECOND);
    }
    try {
      return work.get();
    } finally {
      hashing.release(origin.network(), 1);
    }
  }

  /**
   * Without the setting, the headers are the caller's own, and shape only the caller's own answer.
   */
  String publicUrl(Request request) {
    return settings
        .publicUrl()
        .orElseGet(
            () ->
                (request.header("x-forwarded-proto").orElse("").startsWith("https")
                        ? "https://"
                        : "http://")
                    + request.header("host").orElse("localhost"));
  }

  Bank bank() {
    return bank;
  }

  boolean exists(AccountId account) {
    return bank.database().find(Account.KIND.ref(account)).isPresent();
  }

  private Optional<Operator> operator(String token) {
    if (Digests.same(token, settings.adminToken().get())) {
      return Optional.of(Operator.ADMIN);
    }
    return bank.operatorTokens()
        .find(Pasted.trim(token).toLowerCase(Locale.ROOT))
        .map(named -> new Operator(named.name(), named.role()));
  }

  private void limit(Origin origin, String bucket, Rate rate, String setting) {
    long waitMs = origin.trusted() ? 0 : bank.ports().limiter().take(bucket, rate);
    if (waitMs > 0) {
      warnings.limited(origin, setting);
      throw Code.RATE_LIMIT_EXCEEDED.because("Too many requests. Slow down.", waitMs);
    }
  }

  /** An imported session may have capitals of its own. */
  private Optional<Session> asSent(Request request, String tried) {
    return bearer(request).filter(token -> !token.equals(tried)).flatMap(bank.sessions()::find);
  }

  private static Optional<String> bearer(Request request) {
    return request
        .header("authorization")
        .map(Request::once)
        .filter(value -> value.regionMatches(true, 0, BEARER, 0, BEARER.length()))
        .map(value -> Pasted.trim(value.substring(BEARER.length())));
  }
}
