package org.coinledger.routes;

import java.util.Base64;
import java.util.Map;
import org.coinledger.http.Call;
import org.coinledger.http.Response;
import org.coinledger.pages.ApiReference;
import org.coinledger.secrets.Digests;
import org.coinledger.settings.Resources;

/** The API reference. It is made on the first visit, so that no start waits for it. */
final class ReferenceRoutes {
  private ReferenceRoutes() {}

  static Response page(Call call) {
    boolean held = call.header("if-none-match").filter(tags -> tags.contains(Made.TAG)).isPresent();
    return (held ? new Response(304, Map.of(), "") : Response.text(Made.TYPE, Made.PAGE))
        .with("ETag", Made.TAG)
        .with("Cache-Control", "no-cache")
        .with("Content-Security-Policy", Made.POLICY);
  }

  private static final class Made {
    static final String TYPE = "text/html; charset=utf-8";
    static final String PAGE = ApiReference.page(Resources.text("/openapi.yaml"));
    static final String TAG = '"' + Digests.shorten(Digests.sha256(PAGE)) + '"';
    static final String POLICY =
        "default-src 'none'; style-src 'sha256-"
            + Base64.getEncoder().encodeToString(Digests.sha256(ApiReference.style()))
            + "'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  }
}
