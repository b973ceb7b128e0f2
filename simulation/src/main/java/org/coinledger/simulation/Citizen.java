package org.coinledger.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coinledger.simulation.model.Change;
import org.coinledger.simulation.model.Plastic;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** An account holder, with the secrets that it has been given. */
final class Citizen {
  /** Short enough that a session is valid on every clock that has jumped. */
  private static final long SESSION_USE_MS = Millis.DAY - 3 * ClockJump.MAX_MS;

  private final World world;
  private final Http http;
  private final String name;
  private final String id;
  private final List<Plastic> cards = new ArrayList<>();
  private String session;
  private @Nullable String stolenSession;
  private @Nullable String tillCode;
  private boolean hasPassword = true;
  private long loggedInAtMs;

  Citizen(World world, Http http, String name) {
    this.world = world;
    this.http = http;
    this.name = name;
    Answer registered = http.require(withCredentials(Ask.of("POST", "/api/register")));
    id = registered.text("userId");
    session = registered.text("sessionId");
    loggedInAtMs = world.nowMs();
    world.keys().loggedIn(id, session);
  }

  String id() {
    return id;
  }

  String name() {
    return name;
  }

  String session() {
    return session;
  }

  /** The session that it used until it last took its account back. */
  Optional<String> stolenSession() {
    return Optional.ofNullable(stolenSession);
  }

  /** A card by which others pay this account, if it has one that is sure to be valid. */
  Optional<String> tillCode() {
    return Optional.ofNullable(tillCode);
  }

  /** Those that it pays with, oldest first. Some may have ended. */
  List<Plastic> cards() {
    return cards;
  }

  Ask asks(String method, String path) {
    return Ask.of(method, path).bearer(session);
  }

  Ask withCredentials(Ask ask) {
    return ask.with("username", name).with("password", "password of " + name);
  }

  void openTill() {
    tillCode = http.require(asks("POST", "/api/cards").with("label", "till")).text("cardCode");
  }

  void renewSession() {
    if (world.nowMs() - loggedInAtMs > SESSION_USE_MS) {
      session = logIn();
      loggedInAtMs = world.nowMs();
    }
  }

  /**
   * Leaves the old session to a thief. Without a session to go on with, it has no password either.
   */
  void startAfresh(@Nullable String keptSession) {
    hasPassword = keptSession != null;
    stolenSession = session;
    session = keptSession == null ? logIn() : keptSession;
    loggedInAtMs = world.nowMs();
  }

  /** Returns a further session. It needs a time without faults. */
  String logIn() {
    Ask ask = hasPassword ? withCredentials(Ask.of("POST", "/api/login")) : byLink();
    String token = http.require(ask).text("sessionId");
    world.keys().loggedIn(id, token);
    return token;
  }

  private Ask byLink() {
    Answer link =
        http.require(
            world.visit(new Change.Other()),
            Ask.asOperator("POST", "accounts/" + id + "/login-link").with("reason", "locked out"));
    return Ask.of("POST", "/api/login/link").with("code", link.text("code"));
  }
}
