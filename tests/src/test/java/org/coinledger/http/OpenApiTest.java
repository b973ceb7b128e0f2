package org.coinledger.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpHeaders;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.problems.Code;
import org.coinledger.routes.RouteTable;
import org.coinledger.testing.ApiContract;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;

class OpenApiTest {
  private static final String PAID =
      "{\"success\":true,\"txId\":\"t\",\"date\":\"2030-01-01T00:00:00.000Z\"}";

  @Test
  void aReplyThatBreaksTheSpecificationFailsItsTest() {
    assertThatCode(() -> check(200, PAID, "X-Tx-Id")).doesNotThrowAnyException();

    assertThatThrownBy(() -> check(200, PAID, "X-Other")).hasMessageContaining("header.missing");
    assertThatThrownBy(() -> check(200, "{\"success\":true}", "X-Tx-Id"))
        .hasMessageContaining("schema.required");
    assertThatThrownBy(() -> check(200, PAID.replace("\"t\"", "7"), "X-Tx-Id"))
        .hasMessageContaining("schema.type");
    assertThatThrownBy(() -> check(200, PAID.replace("}", ",\"more\":1}"), "X-Tx-Id"))
        .hasMessageContaining("schema.additionalProperties");
    assertThatThrownBy(
            () -> ApiContract.check("POST", "/api/undocumented", reply(200, PAID, "X-Tx-Id")))
        .hasMessageContaining("path.missing");
    assertThatThrownBy(() -> check(402, PAID, "X-Tx-Id")).hasMessageContaining("schema.enum");
  }

  /** The hosts add two routes to the table. */
  @OnBothBackends
  void theSpecificationAndTheRouteTableListTheSameRoutes(TestBank bank) {
    ApiSettings settings = ApiSettings.from(bank.environment(), () -> TestBank.ADMIN_TOKEN);
    Stream<String> served =
        RouteTable.all(bank.ledger(), settings).stream()
            .map(route -> route.method() + " " + route.path().replaceAll(":(\\w+)", "{$1}"));

    assertThat(Endpoint.all())
        .map(Endpoint::toString)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(served, Stream.of("GET /metrics", "POST /api/discord/interactions"))
                .toList());
  }

  @Test
  void theSpecificationListsEveryCode() {
    assertThat(Endpoint.DOCUMENT.at("/components/schemas/Code/enum"))
        .map(JsonNode::asText)
        .containsExactlyInAnyOrderElementsOf(Arrays.stream(Code.values()).map(Code::name).toList());
  }

  @OnBothBackends
  void everyRouteRefusesACallerWithoutTheCredentialThatItNames(TestBank bank) {
    Player player = bank.player();
    Client byCard = bank.anonymous().with("X-Card-Code", player.card());

    for (Endpoint endpoint : Endpoint.all()) {
      if (endpoint.isPublic() || endpoint.path().equals("/metrics")) {
        continue;
      }
      List<Client> strangers = new ArrayList<>(List.of(bank.anonymous()));
      strangers.add(endpoint.needs("admin") ? player : bank.admin());
      if (!endpoint.needs("card")) {
        strangers.add(byCard);
      }
      for (Client stranger : strangers) {
        Reply reply =
            stranger.send(endpoint.method(), endpoint.path().replaceAll("\\{\\w+}", "7"), "");
        assertThat(reply.status()).as("%s", endpoint).isEqualTo(403);
      }
    }
  }

  private static void check(int status, String body, String header) {
    ApiContract.check("POST", "/api/card/pay", reply(status, body, header));
  }

  private static Reply reply(int status, String body, String header) {
    Map<String, List<String>> headers =
        Map.of("Content-Type", List.of("application/json; charset=utf-8"), header, List.of("t"));
    return new Reply(status, HttpHeaders.of(headers, (name, value) -> true), body);
  }
}
