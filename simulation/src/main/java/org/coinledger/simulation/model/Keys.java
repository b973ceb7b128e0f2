package org.coinledger.simulation.model;

import static org.coinledger.simulation.model.Guarantee.RECOVERY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sessions, cards, backup codes and webhooks that were handed out, and which have ended. */
public final class Keys {
  private final Map<String, List<String>> sessions = new HashMap<>();
  private final Map<String, List<String>> grants = new HashMap<>();
  private final Set<String> ended = new HashSet<>();

  Keys() {}

  public void loggedIn(String account, String session) {
    sessions.computeIfAbsent(account, id -> new ArrayList<>()).add(session);
  }

  /** A session was shown a card, a backup code or a webhook, which has this id. */
  public void granted(String account, String session, String id) {
    RECOVERY.require(!hasEnded(session), "%s was handed to a session that had ended", id);
    grants.computeIfAbsent(account, key -> new ArrayList<>()).add(id);
  }

  public boolean hasEnded(@Nullable String key) {
    return ended.contains(key);
  }

  /** The bank says that it has ended. */
  public void end(String key) {
    ended.add(key);
  }

  /** The bank says that every session of the account has ended, but for this one. */
  public void endSessions(String account, @Nullable String kept) {
    sessions.getOrDefault(account, List.of()).stream()
        .filter(session -> !session.equals(kept))
        .forEach(ended::add);
  }

  void endGrants(String account) {
    ended.addAll(grants.getOrDefault(account, List.of()));
  }

  /** Whether the session or the card that signed it has ended. */
  boolean disown(Intent intent) {
    return hasEnded(intent.card() == null ? intent.session() : intent.card().id());
  }
}
