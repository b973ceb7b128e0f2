package org.coinledger.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coinledger.routes.RouteTable;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class OperatorRolesTest {
  private static final Pattern MODERATED =
      Pattern.compile("/api/admin/(accounts/\\{userId}/(un)?freeze|queue/.*|operations/.*)");

  @OnBothBackends
  void everyAdminRouteAnswersEveryRoleAsItShould(TestBank bank) {
    Map<String, Client> operators = new LinkedHashMap<>();
    for (String role : List.of("viewer", "moderator", "owner")) {
      operators.put(
          role,
          bank.anonymous()
              .bearer(
                  bank.admin()
                      .post("/api/admin/tokens", "name", role, "role", role)
                      .ok()
                      .text("token")));
    }

    for (Endpoint endpoint : Endpoint.all()) {
      if (endpoint.path().startsWith("/api/admin/")) {
        operators.forEach(
            (role, operator) -> {
              boolean allowed =
                  endpoint.method().equals("GET")
                      || role.equals("owner")
                      || (role.equals("moderator") && MODERATED.matcher(endpoint.path()).matches());
              Reply reply =
                  operator.send(endpoint.method(), endpoint.path().replaceAll("\\{\\w+}", "7"), "");
              assertThat(reply.status() != 403).as("%s as %s", endpoint, role).isEqualTo(allowed);
            });
      }
    }
  }

  @OnBothBackends("COIN_WEBHOOK_ALLOW_PRIVATE=true")
  void aViewerSeesNoSecretAndARevokedTokenNothing(TestBank bank) {
    Reply issued =
        bank.admin().post("/api/admin/tokens", "name", "Prometheus", "role", "viewer").ok();
    Client viewer = bank.anonymous().bearer(issued.text("token"));
    Player ann = bank.player();
    List<String> secrets =
        List.of(
            issued.text("token"),
            ann.card(),
            "hook-token",
            ann.post("/api/cards", "label", "shop").text("cardCode"),
            ann.post("/api/webhooks", "url", "http://127.0.0.1:1/hook-token").text("secret"),
            bank.admin().post("/api/admin/accounts/" + ann.id() + "/login-link").text("code"));

    Reply account = viewer.get("/api/admin/accounts/" + ann.id()).ok();
    String seen =
        account.body()
            + viewer.get("/api/admin/tokens").ok().body()
            + viewer.get("/api/admin/log").ok().body();

    assertThat(List.of(account.text("cards/0/label"), account.text("webhooks/0/host")))
        .containsExactly("shop", "127.0.0.1:1");
    assertThat(seen).doesNotContain(secrets);
    for (String taken : List.of("prometheus", "Admin")) {
      bank.admin()
          .post("/api/admin/tokens", "name", taken, "role", "owner")
          .fails(400, "INVALID_FIELD");
    }
    bank.admin().delete("/api/admin/tokens/" + issued.text("id")).ok();
    viewer.get("/api/admin/me").fails(403, "UNAUTHORIZED");
  }

  /** Only the routes of the first release ignore what they do not know. */
  @OnBothBackends
  void aLaterRouteRefusesAnUnknownFieldAndTakesThoseThatAreDocumented(TestBank bank) {
    Pattern firstRelease =
        Pattern.compile(
            "/api/(register|login|logout|account/(change|update|unregister)|transfer.*|card.*|claim|backup/(create|list|restore)|bill/.*|schedules.*|notifications.*|webhooks.*|admin/mint|admin/queue/(?!dead/discard).*)");
    for (Route route :
        RouteTable.all(bank.ledger(), ApiSettings.from(bank.environment(), () -> ""))) {
      String name = route.method() + " " + route.path().replaceAll(":(\\w+)", "{$1}");
      boolean old =
          firstRelease.matcher(route.path()).matches()
              || name.equals("DELETE /api/operations/{txId}");
      if (!old && !route.method().equals("GET") && !route.path().startsWith("/api/discord/")) {
        Endpoint endpoint =
            Endpoint.all().stream().filter(e -> e.toString().equals(name)).findAny().orElseThrow();

        assertThat(route.fields())
            .as(name)
            .containsExactlyInAnyOrderElementsOf(
                Stream.concat(endpoint.fields().stream(), endpoint.parameters("query").stream())
                    .toList());
        Reply reply =
            bank.admin()
                .send(route.method(), route.path().replaceAll(":\\w+", "7"), "{\"amuont\":1}");
        assertThat(reply.fails(400, "INVALID_FIELD").text("message")).contains("amuont");
      }
    }
  }
}
