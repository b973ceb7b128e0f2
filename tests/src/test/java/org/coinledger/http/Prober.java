package org.coinledger.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coinledger.operations.OperatorRequest;
import org.coinledger.testing.Client;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Millis;

/** Sends requests that are sound but for one input, so that the odd input is what gets parsed. */
final class Prober {
  /** After a success on one of these, the next request would not get as far as its odd input. */
  private static final Pattern DISRUPTIVE =
      Pattern.compile(
          "/api/(logout|account/.*|card/reset|admin/queue/(pause|limits)|admin/tokens)");

  private final TestBank bank;
  private final Map<String, Object> sound = new HashMap<>();
  private Player player;

  Prober(TestBank bank) {
    this.bank = bank;
    startAfresh();
  }

  Reply withField(Endpoint endpoint, String field, String json) {
    ObjectNode body = body(endpoint);
    body.putRawValue(field, new RawValue(json));
    return withBody(endpoint, body.toString().getBytes(UTF_8));
  }

  Reply withBody(Endpoint endpoint, byte[] body) {
    return send(endpoint, client(endpoint), path(endpoint, "7"), body);
  }

  /** One reply for its path parameters, if any, and one for each query parameter. */
  List<Reply> withParameters(Endpoint endpoint, String text) {
    String encoded = URLEncoder.encode(text, UTF_8).replace("+", "%20");
    // API Gateway would cut the path at a question mark that is escaped only once.
    String id = bank.isAws() ? encoded.replace("%3F", "%253F") : encoded;
    Stream<String> inPath =
        endpoint.parameters("path").stream().limit(1).map(p -> path(endpoint, id));
    Stream<String> inQuery =
        endpoint.parameters("query").stream()
            .map(name -> path(endpoint, "7") + "?" + name + "=" + encoded);
    byte[] body = body(endpoint).toString().getBytes(UTF_8);
    return Stream.concat(inPath, inQuery)
        .map(path -> send(endpoint, client(endpoint), path, body))
        .toList();
  }

  Reply withHeader(Endpoint endpoint, String name, String value) {
    byte[] body = body(endpoint).toString().getBytes(UTF_8);
    return send(endpoint, client(endpoint).with(name, value), path(endpoint, "7"), body);
  }

  private Reply send(Endpoint endpoint, Client client, String path, byte[] body) {
    Reply reply = client.send(endpoint.method(), path, body);
    if (reply.status() == 200 && DISRUPTIVE.matcher(endpoint.path()).matches()) {
      startAfresh();
    }
    return reply;
  }

  private Client client(Endpoint endpoint) {
    return endpoint.needs("admin") ? bank.admin() : player;
  }

  private static String path(Endpoint endpoint, String parameter) {
    return endpoint.path().replaceAll("\\{\\w+}", parameter);
  }

  private ObjectNode body(Endpoint endpoint) {
    ObjectNode body = Client.json();
    endpoint
        .requiredFields()
        .forEach(field -> body.putPOJO(field, sound.getOrDefault(field, "text")));
    if (endpoint.fields().contains("toId")) {
      body.put("toId", "7");
    }
    if (endpoint.fields().contains("every")) {
      body.put("every", Millis.DAY);
    }
    return body;
  }

  private void startAfresh() {
    bank.ledger().pipeline().admin().limit(0, 0);
    bank.ledger().pipeline().admin().resume();
    OperatorRequest tidying = new OperatorRequest("test", "test", "", null);
    bank.ledger()
        .operatorTokens()
        .list()
        .forEach(token -> bank.ledger().operatorTokens().revoke(token.id(), tidying));
    player = bank.playerWith(1_000_000);
    String card = player.card();
    sound.putAll(Map.of("cardCode", card, "fromCard", card, "toCard", bank.player().card()));
    sound.putAll(Map.of("toId", "7", "amount", 1, "pattern", "0 9 * * *"));
    sound.putAll(Map.of("username", player.name(), "passwordHash", "0".repeat(64)));
    sound.put("transfers", List.of(Client.json("toId", "7", "amount", 1)));
    sound.putAll(
        Map.of("fromId", "7", "role", "viewer", "scopes", List.of("read"), "txIds", List.of("7")));
    sound.put("url", bank.url() + "/health");
  }
}
