package org.coinledger.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.coinledger.secrets.Digests;
import org.coinledger.settings.Resources;

/**
 * One page, and the files that it links to, each a {@link Bundle} of sources from the web resource
 * folder. Nothing else on the class path can be asked for.
 *
 * @param files by path, such as wallet/main.js
 * @param version changes with any of the files
 */
public record Site(String template, Map<String, String> files, String version) {
  public static final String WALLET = "wallet";
  public static final String CONSOLE = "console";

  private static final Pattern LINK = Pattern.compile("\\{assets}/([^\"]+)");

  public static Site load() {
    String template = Resources.text("/web/page.html");
    Map<String, String> files = new TreeMap<>();
    for (String app : List.of(WALLET, CONSOLE)) {
      LINK.matcher(template.replace("{app}", app))
          .results()
          .forEach(link -> files.computeIfAbsent(link.group(1), Site::bundle));
    }
    return new Site(template, files, Digests.shorten(Digests.sha256(template + files)));
  }

  public String page(String app) {
    return template.replace("{app}", app).replace("{assets}", "/assets/" + version);
  }

  public Optional<String> file(String path) {
    return Optional.ofNullable(files.get(path));
  }

  public static String contentType(String path) {
    return switch (path.substring(path.lastIndexOf('.'))) {
      case ".js" -> "text/javascript; charset=utf-8";
      case ".css" -> "text/css; charset=utf-8";
      case ".svg" -> "image/svg+xml";
      default -> throw new IllegalArgumentException("No content type for " + path);
    };
  }

  private static String bundle(String path) {
    return Bundle.of(path, source -> Resources.text("/web/" + source));
  }
}
