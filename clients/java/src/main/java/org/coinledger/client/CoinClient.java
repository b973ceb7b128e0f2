package org.coinledger.client;

import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A bank, as one account sees it. It is immutable and safe to share, no call blocks, and there is
 * nothing to close. A future fails with a {@link CoinException}. Cancelling one stops no payment.
 *
 * <pre>{@code
 * CoinClient shop = CoinClient.at("https://bank.example").withCard(code);
 * shop.pay(Payment.toName("ada", Amount.of("1.5")).memo("Prize"));
 * }</pre>
 */
public final class CoinClient {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);

  private final Transport transport;

  private CoinClient(Transport transport) {
    this.transport = transport;
  }

  /** A client with no credential. Make one, and derive the others from it. */
  public static CoinClient at(String url) {
    return at(
        url,
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT)
            .build());
  }

  /** With your own proxy, trust store or threads. */
  public static CoinClient at(String url, HttpClient http) {
    if (!url.matches("https?://[^/?#]+[^?#]*") || URI.create(url).getHost() == null) {
      throw new IllegalArgumentException("The bank's address looks like https://bank.example");
    }
    return new CoinClient(new Transport(url.replaceFirst("/+$", ""), http, PATIENCE));
  }

  public CoinClient withCard(String cardCode) {
    return new CoinClient(transport.as(Request.headerValue("A card code", cardCode.strip()), null));
  }

  public CoinClient withSession(String sessionId) {
    return new CoinClient(transport.as(null, Request.headerValue("A session", sessionId.strip())));
  }

  /** For how long after a call an attempt may begin. It is a minute unless set. */
  public CoinClient withPatience(Duration patience) {
    if (patience.toMillis() <= 0) {
      throw new IllegalArgumentException("The patience must be positive.");
    }
    return new CoinClient(transport.within(patience));
  }

  /** A client with a new session, which lasts 24 hours. */
  public CompletableFuture<CoinClient> logIn(String username, String password) {
    Json body = Json.EMPTY.with("username", username).with("password", password);
    return transport
        .call(Request.post("/api/login", body))
        .thenApply(reply -> withSession(reply.text("sessionId")));
  }

  /** A card needs the scope read. */
  public CompletableFuture<Account> account() {
    return Account.of(transport);
  }

  public CompletableFuture<Receipt> pay(Payment payment) {
    return transport.pay("/api/transfer", payment.body, payment.key);
  }

  /** Claims from the faucet. During the cooldown it is refused with the time that remains. */
  public CompletableFuture<Amount> claim() {
    return claim(null);
  }

  public CompletableFuture<Amount> claim(@Nullable String key) {
    return transport
        .call(Request.once("/api/claim", Json.EMPTY, key))
        .thenApply(reply -> reply.amount("claimed"));
  }

  public CompletableFuture<Receipt> refund(Refund refund) {
    return transport.pay(refund.path, refund.body, refund.key);
  }

  /** Twenty rows, newest first. A card needs the scope history. */
  public CompletableFuture<Page<Transaction>> history(HistoryQuery query) {
    return transport
        .call(Request.get("/api/transactions" + query.filters.query()))
        .thenApply(reply -> new Page<>(reply, "transactions", Transaction::new));
  }

  public Bills bills() {
    return new Bills(transport);
  }

  public Holds holds() {
    return new Holds(transport);
  }

  /** Asks a player for a limited card. It needs no credential. */
  public CompletableFuture<Connection> connect(CardRequest request) {
    return transport
        .call(Request.post("/api/connect", request.body))
        .thenApply(reply -> new Connection(transport, reply));
  }
}
