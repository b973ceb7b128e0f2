package org.coinledger.live;

import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.AccountId;
import org.coinledger.cards.Card;
import org.coinledger.errands.Appointment;
import org.coinledger.events.Event;
import org.coinledger.events.EventJson;
import org.coinledger.events.Subscribers;
import org.coinledger.limits.Rate;
import org.coinledger.limits.RateLimiter;
import org.coinledger.logins.Session;
import org.coinledger.logins.Sessions;
import org.coinledger.secrets.Digests;
import org.coinledger.secrets.Tokens;
import org.coinledger.store.Database;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;

/** Admits sockets, tells them of events, and ends them with their sessions. */
public final class LiveUpdates implements SocketListener {
  /** Where the embedded server takes sockets. */
  public static final String PATH = "/api/live";

  public static final long TICKET_LIFE_MS = 30 * Millis.SECOND;

  private static final String PONG = "{\"type\":\"pong\"}";
  private static final String SESSION_ENDED = "{\"type\":\"session.ended\"}";

  /** With a card's id, it stands where a session's hash would. */
  private static final String CARD = "card/";

  private static final int TICKET_LENGTH = 48;
  private static final int MAX_PER_ACCOUNT = 10;
  private static final long REVIEW_EVERY_MS = 5 * Millis.MINUTE;
  private static final Rate CHECKED_PINGS = new Rate(1, 10);

  /** API Gateway's limit. It also clears away a socket whose closing was never reported. */
  private static final long MAX_LIFE_MS = 2 * Millis.HOUR;

  /** Until its handshake is over, API Gateway says that a socket is gone. */
  private static final long HANDSHAKE_MS = 30 * Millis.SECOND;

  private final Database database;
  private final Sessions sessions;
  private final Tokens tokens;
  private final Sockets sockets;
  private final RateLimiter limiter;

  public LiveUpdates(
      Database database, Sessions sessions, Tokens tokens, Sockets sockets, RateLimiter limiter) {
    this.database = database;
    this.sessions = sessions;
    this.tokens = tokens;
    this.sockets = sockets;
    this.limiter = limiter;
  }

  public String issueTicket(Session session) {
    return issueTicket(session.tokenHash());
  }

  /** For a card with the scope history. The socket ends with the card. */
  public String issueTicket(Card card) {
    return issueTicket(CARD + card.id());
  }

  @Override
  public boolean opening(String socketId, String ticket) {
    if (ticket.length() != TICKET_LENGTH) {
      return false;
    }
    Ref<SocketTicket> ref = SocketTicket.KIND.ref(Digests.sha256Hex(ticket));
    return database
        .find(ref)
        .flatMap(
            found ->
                holderOf(found.sessionHash())
                    .map(account -> database.transact(tx -> admit(tx, socketId, found, account))))
        .orElse(false);
  }

  @Override
  public String pinged(String socketId) {
    if (limiter.take("ping/" + socketId, CHECKED_PINGS) > 0) {
      return PONG;
    }
    return database.find(LiveSocket.KIND.ref(socketId)).filter(this::isWelcome).isPresent()
        ? PONG
        : SESSION_ENDED;
  }

  @Override
  public void closed(String socketId) {
    database.update(
        tx ->
            tx.find(LiveSocket.KIND.ref(socketId))
                .ifPresent(
                    socket -> {
                      tx.delete(socket.ref());
                      Subscribers.remove(tx, socket.account(), Subscribers.Medium.SOCKET, socketId);
                    }));
  }

  /** Each socket's session is checked first, so none hears of anything after a logout. */
  public void push(AccountId account, List<Event> events) {
    List<LiveSocket> open =
        database.transact(
            tx -> tx.findAll(idsOf(tx, account).stream().map(LiveSocket.KIND::ref).toList()));
    for (LiveSocket socket : open) {
      if (holderOf(socket.sessionHash()).isEmpty()) {
        dismiss(socket);
      } else if (!tell(socket, events) && ageMs(socket) > HANDSHAKE_MS) {
        closed(socket.id());
      }
    }
  }

  public void review(String socketId) {
    Ref<LiveSocket> ref = LiveSocket.KIND.ref(socketId);
    database
        .find(ref)
        .ifPresent(
            socket -> {
              if (!isWelcome(socket)) {
                dismiss(socket);
              } else if (ageMs(socket) >= MAX_LIFE_MS) {
                hangUp(socket);
              } else {
                database.update(
                    tx ->
                        tx.find(ref)
                            .filter(socket::equals)
                            .ifPresent(same -> tx.put(same.with(nextReview(tx)))));
              }
            });
  }

  private String issueTicket(String credential) {
    String ticket = tokens.hex(TICKET_LENGTH);
    database.update(
        tx ->
            tx.put(
                new SocketTicket(
                    Digests.sha256Hex(ticket), credential, tx.nowMs() + TICKET_LIFE_MS)));
    return ticket;
  }

  /** The account of a session or a card, while that lasts. */
  private Optional<AccountId> holderOf(String credential) {
    if (!credential.startsWith(CARD)) {
      return sessions.findByHash(credential).map(Session::account);
    }
    return database
        .find(Card.KIND.ref(credential.substring(CARD.length())))
        .filter(card -> !card.expiredAt(database.clock().nowMs()))
        .map(Card::owner);
  }

  private static boolean admit(
      Transaction tx, String socketId, SocketTicket ticket, AccountId account) {
    if (tx.find(ticket.ref()).isEmpty()) {
      return tx.find(LiveSocket.KIND.ref(socketId)).isPresent();
    }
    tx.delete(ticket.ref());
    List<String> open = idsOf(tx, account);
    tx.put(new LiveSocket(socketId, account, ticket.sessionHash(), tx.nowMs(), nextReview(tx)));
    Subscribers.add(tx, account, Subscribers.Medium.SOCKET, socketId);
    if (open.size() >= MAX_PER_ACCOUNT) {
      Subscribers.remove(tx, account, Subscribers.Medium.SOCKET, open.get(0));
      tx.find(LiveSocket.KIND.ref(open.get(0)))
          .ifPresent(oldest -> tx.put(oldest.with(Appointment.byTimer(tx.nowMs()))));
    }
    return true;
  }

  private boolean isWelcome(LiveSocket socket) {
    return database.transact(tx -> idsOf(tx, socket.account())).contains(socket.id())
        && holderOf(socket.sessionHash()).isPresent();
  }

  private boolean tell(LiveSocket socket, List<Event> events) {
    for (Event event : events) {
      if (!sockets.send(socket.id(), EventJson.brief(event).toString())) {
        return false;
      }
    }
    return true;
  }

  private void dismiss(LiveSocket socket) {
    sockets.send(socket.id(), SESSION_ENDED);
    hangUp(socket);
  }

  private void hangUp(LiveSocket socket) {
    sockets.close(socket.id());
    closed(socket.id());
  }

  private long ageMs(LiveSocket socket) {
    return database.clock().nowMs() - socket.openedAtMs();
  }

  private static Appointment nextReview(Transaction tx) {
    return Appointment.byTimer(tx.nowMs() + REVIEW_EVERY_MS);
  }

  private static List<String> idsOf(Transaction tx, AccountId account) {
    return Subscribers.ids(tx, account, Subscribers.Medium.SOCKET);
  }
}
