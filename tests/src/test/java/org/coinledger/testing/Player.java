package org.coinledger.testing;

import java.util.Arrays;
import java.util.stream.Stream;

/** A registered account, and a client with its session. */
public final class Player extends Client {
  public static final String PASSWORD = "correct horse";

  private final Client anonymous;
  private final String name;
  private final String id;
  private final String session;

  public Player(Client anonymous, String name, String id, String session) {
    super(anonymous.bearer(session));
    this.anonymous = anonymous;
    this.name = name;
    this.id = id;
    this.session = session;
  }

  public String name() {
    return name;
  }

  public String id() {
    return id;
  }

  public String session() {
    return session;
  }

  public String card() {
    return post("/api/card").ok().text("cardCode");
  }

  /** A client with a new limited card in place of the session. */
  public Client limitedCard(Object... terms) {
    String code =
        post(
                "/api/cards",
                Stream.concat(Stream.of("label", "test"), Arrays.stream(terms)).toArray())
            .ok()
            .text("cardCode");
    return anonymous.with("X-Card-Code", code);
  }

  /** Makes a bill that is payable to this player, and returns its id. */
  public String bill(Object amount, Object... more) {
    return post(
            "/api/bill/create",
            Stream.concat(Stream.of("toId", id, "amount", amount), Arrays.stream(more)).toArray())
        .ok()
        .text("billId");
  }

  /** In coins, without trailing zeros: "0", "1.5", "100". */
  public String balance() {
    return get("/api/user/" + id + "/balance")
        .ok()
        .json()
        .get("coins")
        .decimalValue()
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Pays by session, with any further fields as names and values. */
  public Reply pay(Player to, Object amount, Object... more) {
    return post(
        "/api/transfer",
        Stream.concat(Stream.of("toId", to.id, "amount", amount), Arrays.stream(more)).toArray());
  }

  /** Long-polls one of its operations until that is final or dead. */
  public Reply awaitResult(String txId) {
    return get("/api/operations/" + txId + "?wait=25").ok();
  }
}
