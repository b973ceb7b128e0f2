package org.coinledger.routes;

import static org.coinledger.http.Route.get;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.coinledger.bank.Bank;
import org.coinledger.http.Call;
import org.coinledger.http.Response;
import org.coinledger.http.Route;
import org.coinledger.pages.Site;
import org.coinledger.problems.Code;

/** The wallet, the console and their files. */
final class PageRoutes {
  private static final String FOR_GOOD = "public, max-age=31536000, immutable";
  private static final String CHECK_EACH_TIME = "no-cache";

  private final WalletRoutes wallet;
  private final String policy;

  PageRoutes(Bank bank) {
    wallet = new WalletRoutes(bank);
    policy =
        String.join(
            "; ",
            "default-src 'none'",
            "script-src 'self'",
            "style-src 'self'",
            "img-src 'self'",
            "connect-src 'self'" + bank.socketUrl().map(url -> " " + origin(url)).orElse(""),
            "base-uri 'none'",
            "form-action 'none'",
            "frame-ancestors 'none'",
            "require-trusted-types-for 'script'");
  }

  List<Route> routes() {
    return List.of(
        get("/", call -> page(call, Site.WALLET)),
        get("/admin", call -> page(call, Site.CONSOLE)),
        get("/assets/:version/:folder/:file", this::asset),
        get("/api/names", wallet::names),
        get("/api/qr", wallet::qrCode));
  }

  private Response page(Call call, String app) {
    return unlessHeld(call, Response.text("text/html; charset=utf-8", Bundled.SITE.page(app)))
        .with("Cache-Control", CHECK_EACH_TIME)
        .with("Content-Security-Policy", policy)
        .with("Referrer-Policy", "no-referrer");
  }

  /** During a deployment a page may ask for another version. It gets this one, but not to keep. */
  private Response asset(Call call) {
    String path = call.parameter("folder") + "/" + call.parameter("file");
    String text =
        Bundled.SITE.file(path).orElseThrow(() -> Code.NOT_FOUND.because("There is no such file."));
    boolean current = call.parameter("version").equals(Bundled.SITE.version());
    return unlessHeld(call, Response.text(Site.contentType(path), text))
        .with("Cache-Control", current ? FOR_GOOD : CHECK_EACH_TIME);
  }

  /** A 304 for a browser that holds this version. A proxy may have weakened the tag. */
  private Response unlessHeld(Call call, Response whole) {
    String tag = '"' + Bundled.SITE.version() + '"';
    boolean held = call.header("if-none-match").filter(tags -> tags.contains(tag)).isPresent();
    return (held ? new Response(304, Map.of(), "") : whole).with("ETag", tag);
  }

  private static String origin(String url) {
    URI uri = URI.create(url);
    return uri.getScheme() + "://" + uri.getRawAuthority();
  }

  /** Bundling takes longer than all else in making an API, so it waits for the first visit. */
  private static final class Bundled {
    static final Site SITE = Site.load();
  }
}
