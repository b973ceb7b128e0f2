package org.coinledger.simulation.model;

import static java.util.Objects.requireNonNull;
import static org.coinledger.simulation.model.Guarantee.DELIVERY;
import static org.coinledger.simulation.model.Guarantee.RECOVERY;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The events that webhooks are owed, and whether what they are sent is true. */
public final class Deliveries {
  /** The types of event that the model follows, to which a webhook must subscribe. */
  public static final List<String> TYPES =
      List.of(
          "payment.sent",
          "payment.received",
          "payment.refused",
          "bill.paid",
          "hold.created",
          "hold.released");

  private static final String REFUSED = "payment.refused";

  private final Keys keys;
  private final Map<String, Hook> hooks = new LinkedHashMap<>();
  private final Map<Happening, Past> happened = new HashMap<>();
  private long delivered;

  /** What an event says. A refusal's amount is not followed, and is 0. */
  public record Happening(String type, String account, String txId, long sats) {
    public Happening {
      sats = type.equals(REFUSED) ? 0 : sats;
    }
  }

  Deliveries(Keys keys) {
    this.keys = keys;
  }

  /** Comes before the request that makes the webhook. */
  public void asked(String url, String account, String session) {
    hooks.put(url, new Hook(account, session));
  }

  /** From this answer on it is owed every event of its account. */
  public void made(String url, String id) {
    hook(url).id = id;
  }

  /** Judges a post. Only one that the receiver accepts settles the debt. */
  public void posted(String url, String eventId, Happening event, boolean accepted) {
    Hook hook = hook(url);
    Past past = happened.get(event);
    if (past == null || !event.account().equals(hook.account)) {
      throw DELIVERY.broken("%s of account %s was told of %s", url, hook.account, event);
    }
    RECOVERY.require(
        past.number < hook.silencedFrom,
        "%s was told of %s, which came after its account was secured",
        url,
        event);
    // A refused txId can be used, and refused, again.
    DELIVERY.require(
        past.eventId == null || past.eventId.equals(eventId) || event.type().equals(REFUSED),
        "%s has two ids",
        event);
    past.eventId = eventId;
    if (accepted && hook.owed.remove(event)) {
      delivered++;
    }
  }

  public long delivered() {
    return delivered;
  }

  boolean hasListeners() {
    return !hooks.isEmpty();
  }

  /** The account's securing has been answered. */
  void silence(String account) {
    for (Hook hook : hooks.values()) {
      if (hook.account.equals(account) && keys.hasEnded(hook.session)) {
        hook.silencedFrom = Math.min(hook.silencedFrom, happened.size());
      }
    }
  }

  Stream<String> owed() {
    return hooks.entrySet().stream()
        .filter(hook -> !keys.hasEnded(hook.getValue().id))
        .flatMap(
            hook -> hook.getValue().owed.stream().map(event -> event + " for " + hook.getKey()));
  }

  void moved(String rowId, Action action, Move move, HoldRules holds) {
    if (action instanceof Action.Reserve) {
      toBoth("hold.created", rowId, holds.get(rowId));
    } else if (action instanceof Action.Release release) {
      toBoth("hold.released", rowId, holds.get(release.holdId()));
    } else if (action instanceof Action.Lapse lapse) {
      toBoth("hold.released", rowId, holds.get(lapse.holdId()));
    } else if (!(action instanceof Action.Unlock)) {
      add("payment.sent", move.from(), rowId, move.sats(), true);
      add("payment.received", move.to(), rowId, move.sats(), true);
      add(
          "bill.paid",
          action instanceof Action.Settle ? move.to() : null,
          rowId,
          move.sats(),
          true);
    }
  }

  /** Any refusal may be told. That of a transfer which was asked for directly must be. */
  void refused(Entry entry, boolean requested) {
    add(
        REFUSED,
        entry.intent.payer(),
        entry.id,
        0,
        requested && entry.intent.action() instanceof Action.Pay);
  }

  private void toBoth(String type, String rowId, HoldRules.Hold hold) {
    add(type, hold.payer(), rowId, hold.sats(), true);
    add(type, hold.payee(), rowId, hold.sats(), true);
  }

  private void add(String type, @Nullable String account, String txId, long sats, boolean owed) {
    if (account == null || !hasListeners()) {
      return;
    }
    Happening event = new Happening(type, account, txId, sats);
    happened.putIfAbsent(event, new Past(happened.size()));
    for (Hook hook : hooks.values()) {
      if (owed && hook.id != null && hook.account.equals(account)) {
        hook.owed.add(event);
      }
    }
  }

  private Hook hook(String url) {
    return requireNonNull(hooks.get(url));
  }

  private static final class Hook {
    final String account;
    final String session;
    final Set<Happening> owed = new LinkedHashSet<>();
    @Nullable String id;
    int silencedFrom = Integer.MAX_VALUE;

    Hook(String account, String session) {
      this.account = account;
      this.session = session;
    }
  }

  private static final class Past {
    final int number;
    @Nullable String eventId;

    Past(int number) {
      this.number = number;
    }
  }
}
