package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class PageRoutesTest {
  @OnBothBackends("COIN_SOCKET_URL=wss://127.0.0.1:8443/live")
  void pagesAreStrictAndTheirFilesAreFetchedOnce(TestBank bank) {
    Client visitor = bank.anonymous();
    Reply page = visitor.get("/admin").ok();
    assertThat(page.header("Content-Security-Policy"))
        .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
        .contains("connect-src 'self' wss://127.0.0.1:8443;")
        .doesNotContain("unsafe", "*");
    assertThat(page.header("Cache-Control")).isEqualTo("no-cache");
    Client returning = visitor.with("If-None-Match", "W/" + page.header("ETag"));
    assertThat(returning.get("/admin").expect(304).body()).isEmpty();

    String assets = "/assets/" + Site.load().version();
    assertThat(page.body()).containsOnlyOnce("<script").containsOnlyOnce("stylesheet");
    assertThat(page.body()).contains(assets + "/console/main.js", assets + "/style/console.css");
    Reply script = visitor.get(assets + "/console/main.js").ok();
    assertThat(script.header("Content-Type")).startsWith("text/javascript");
    assertThat(script.header("Cache-Control")).contains("immutable");
    assertThat(visitor.get("/assets/older/console/main.js").ok().header("Cache-Control"))
        .isEqualTo("no-cache");
    visitor.get(assets + "/common/dom.js").fails(404, "NOT_FOUND");
    visitor.get(assets + "/%2E%2E/openapi.yaml").fails(404, "NOT_FOUND");
  }

  @OnBothBackends
  void namesAndQrCodesNeedSessionAndHaveLimits(TestBank bank) {
    Player ada = bank.register("Ada");
    bank.mint("007", 1);
    Reply names = ada.get("/api/names?ids=" + ada.id() + ",007,404,007," + "9".repeat(3000)).ok();
    assertThat(names.each("accounts", "userId")).containsExactly(ada.id(), "007");
    assertThat(names.each("accounts", "username")).containsExactly("Ada", "null");
    bank.anonymous().get("/api/names?ids=007").fails(403, "UNAUTHORIZED");
    ada.get("/api/names").fails(400, "MISSING_FIELD");
    ada.get("/api/names?ids=1,,2").fails(400, "INVALID_FIELD");
    ada.get("/api/names?ids=" + "1,".repeat(50) + "1").fails(400, "INVALID_FIELD");

    String longest = "%E2%82%AC".repeat(QrDrawing.MAX_LENGTH);
    assertThat(ada.get("/api/qr?text=" + longest).ok().text("path")).startsWith("M4 4h1");
    ada.get("/api/qr?text=x" + longest).fails(400, "INVALID_FIELD");
    bank.anonymous().get("/api/qr?text=x").fails(403, "UNAUTHORIZED");
  }
}
