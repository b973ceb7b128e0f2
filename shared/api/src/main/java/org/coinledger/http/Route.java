package org.coinledger.http;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.coinledger.admin.Role;
import org.coinledger.time.Later;
import org.jspecify.annotations.Nullable;

/**
 * One line of the route table.
 *
 * @param path with a colon before each parameter, as in /api/tx/:txid
 * @param fields all that its body may hold, or null if it ignores unknown ones, as the Coin API's
 *     routes must
 * @param role the least that an operator needs for it, if it is an admin route
 * @param grants whether it hands a session a secret, or sets up something that outlasts the session
 * @param signature tells the requests of the one service that may call it, if it is such a route
 */
public record Route(
    String method,
    String path,
    Starter starter,
    Dialect dialect,
    @Nullable List<String> fields,
    Role role,
    boolean grants,
    @Nullable Predicate<Request> signature) {
  /** Any operator may read, and only an owner may change, until {@link #openTo} says otherwise. */
  public Route(String method, String path, Starter starter, Dialect dialect) {
    this(
        method,
        path,
        starter,
        dialect,
        null,
        method.equals("GET") ? Role.VIEWER : Role.OWNER,
        false,
        null);
  }

  /** Answers a call, or throws a {@link Rejection}. It may take its time. */
  @FunctionalInterface
  public interface Handler {
    Response handle(Call call);
  }

  /**
   * Begins to answer a call. Other connections wait meanwhile, so it only looks a few items up. It
   * may be run again if a card code that it looks up counts as a guess.
   */
  @FunctionalInterface
  public interface Starter {
    Later<Response> start(Call call);
  }

  public static Route get(String path, Handler handler) {
    return of("GET", path, handler);
  }

  public static Route post(String path, Handler handler) {
    return of("POST", path, handler);
  }

  public static Route put(String path, Handler handler) {
    return of("PUT", path, handler);
  }

  public static Route patch(String path, Handler handler) {
    return of("PATCH", path, handler);
  }

  public static Route delete(String path, Handler handler) {
    return of("DELETE", path, handler);
  }

  /** A POST that needs no thread while its payment settles. */
  public static Route payment(String path, Starter starter) {
    return new Route("POST", path, starter, Dialect.PLAIN);
  }

  public Route speaking(Dialect wording) {
    return new Route(method, path, starter, wording, fields, role, grants, signature);
  }

  public Route openTo(Role least) {
    return new Route(method, path, starter, dialect, fields, least, grants, signature);
  }

  /** Its answer is withheld, and its work undone, if the account is secured while it runs. */
  public Route granting() {
    return new Route(method, path, starter, dialect, fields, role, true, signature);
  }

  /**
   * For a service that speaks for many users from few addresses. What it has signed does not count
   * against the address, so the handler must limit each user. Anything else is unauthorized.
   */
  public Route signed(Predicate<Request> check) {
    return new Route(method, path, starter, dialect, fields, role, grants, check);
  }

  /** Refuses a body with any other field than these, and than those that it takes already. */
  public Route taking(String... names) {
    List<String> all = new ArrayList<>(fields == null ? List.of() : fields);
    all.addAll(List.of(names));
    return new Route(method, path, starter, dialect, List.copyOf(all), role, grants, signature);
  }

  /** An operator's token guards a route by its path, so that no handler can forget it. */
  boolean isAdmin() {
    return path.startsWith("/api/admin/") || path.equals("/metrics");
  }

  private static Route of(String method, String path, Handler handler) {
    return new Route(
        method, path, call -> Later.waiting(() -> handler.handle(call)), Dialect.PLAIN);
  }
}
