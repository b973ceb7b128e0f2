package org.coinledger.payments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.coinledger.testing.Client;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

/** A route that moves money, with a request that it accepts. */
record MoneyRoute(String path, Client client, ObjectNode body) {
  /** The routes on which the payer names an amount, here one coin. */
  static List<MoneyRoute> transfers(TestBank bank, Player payer, Player payee) {
    Client anyone = bank.anonymous();
    Object[] cards = {"fromCard", payer.card(), "toCard", payee.card(), "amount", 1};
    return List.of(
        of("/api/transfer", payer, "toId", payee.id(), "amount", 1),
        of("/api/transfer/card", anyone, "cardCode", payer.card(), "toId", payee.id(), "amount", 1),
        of("/api/card/pay", anyone, cards),
        of("/api/transfer_between_cards", anyone, cards));
  }

  /** Every route. Each brings the payee one coin, given a faucet of one coin with no cooldown. */
  static List<MoneyRoute> all(TestBank bank, Player payer, Player payee) {
    Client anyone = bank.anonymous();
    Supplier<String> bill =
        () -> payee.post("/api/bill/create", "toId", payee.id(), "amount", 1).text("billId");
    Player lost = bank.playerWith(1);
    lost.post("/api/backup/create").ok();
    JsonNode entry = Client.json("toId", payee.id(), "amount", 1);
    List<MoneyRoute> routes = new ArrayList<>(transfers(bank, payer, payee));
    Collections.addAll(
        routes,
        of("/api/transfers", payer, "atomic", true, "transfers", List.of(entry)),
        of("/api/bill/pay", payer, "billId", bill.get()),
        of("/api/bill/pay/card", anyone, "cardCode", payer.card(), "billId", bill.get()),
        of("/api/claim", payee),
        of("/api/card/claim", anyone, "cardCode", payee.card()),
        of(
            "/api/backup/restore",
            payee,
            "backupId",
            lost.get("/api/backup/list").text("backups/0")),
        of("/api/admin/mint", bank.admin(), "toId", payee.id(), "amount", 1));
    return routes;
  }

  static MoneyRoute of(String path, Client client, Object... fields) {
    return new MoneyRoute(path, client, Client.json(fields));
  }

  MoneyRoute withHeader(String name, String value) {
    return new MoneyRoute(path, client.with(name, value), body);
  }

  /** The value goes into the body as it is written here. */
  MoneyRoute with(String field, String json) {
    return new MoneyRoute(path, client, body.deepCopy().putRawValue(field, new RawValue(json)));
  }

  Reply send() {
    return client.send("POST", path, body.toString());
  }
}
