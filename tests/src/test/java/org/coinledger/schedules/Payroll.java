package org.coinledger.schedules;

import java.util.Arrays;
import java.util.stream.Stream;
import org.coinledger.testing.Client;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

/** A payer and a payee on a stopped clock. The payer acts by its card, which outlives a session. */
final class Payroll {
  final Player payer;
  final Client client;
  final String payee;
  private final TestBank bank;

  Payroll(TestBank bank, String now) {
    this.bank = bank;
    bank.clock().setTo(now);
    payer = bank.playerWith(100);
    client = bank.anonymous().with("X-Card-Code", payer.card());
    payee = bank.player().id();
  }

  /** Pays one coin a run, unless the fields say otherwise. */
  Reply put(String id, Object... fields) {
    return put(client, id, fields);
  }

  Reply put(Client by, String id, Object... fields) {
    return by.put(
        "/api/schedules/" + id,
        Stream.concat(Stream.of("toId", payee, "amount", 1), Arrays.stream(fields)).toArray());
  }

  Reply get(String id) {
    return client.get("/api/schedules/" + id);
  }

  /** The payee's balance after a tick at this time. */
  String paidAt(String instant) {
    bank.clock().setTo(instant);
    bank.tick();
    return paid();
  }

  String paid() {
    bank.awaitIdle();
    return bank.balance(payee);
  }
}
