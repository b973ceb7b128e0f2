package org.coinledger.pages;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins a script or a style sheet with all that it imports, so that a page needs one request for
 * each. On Lambda every request takes a function, and one throttled import would stop the page.
 *
 * <p>It reads statements as Prettier writes them: imports of names, of a JSON file or for effect,
 * and exported functions, classes and constants. It refuses any other, and imports in a circle.
 */
final class Bundle {
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?m)^import (?:(\\{[^}]*}|\\w+(?= from '[^']+\\.json')) from )?'(\\.[^']+)'"
              + "(?: with \\{ type: 'json' })?;\n");
  private static final Pattern EXPORT =
      Pattern.compile("(?m)^export ((?:async function|function|class|const) (\\w+))");
  private static final Pattern OTHER_STATEMENT = Pattern.compile("(?m)^(?:import|export) .*");
  private static final Pattern DOC_COMMENT =
      Pattern.compile("(?m)^ */\\*\\*[^*]*+(?:\\*(?!/)[^*]*+)*+\\*/\n");
  private static final Pattern STYLE_IMPORT = Pattern.compile("(?m)^@import '([^']+)';\n");

  private final UnaryOperator<String> sources;
  private final Set<String> begun = new LinkedHashSet<>();
  private final Set<String> added = new HashSet<>();
  private final StringBuilder script = new StringBuilder("const $modules = {};\n");

  private Bundle(UnaryOperator<String> sources) {
    this.sources = path -> sources.apply(path).replace("\r\n", "\n");
  }

  /**
   * The file at a path, with its imports if it is a script or a style sheet.
   *
   * @param sources gives the text at a path
   */
  static String of(String path, UnaryOperator<String> sources) {
    Bundle bundle = new Bundle(sources);
    if (path.endsWith(".js")) {
      bundle.add(path);
      return bundle.script.toString();
    }
    return path.endsWith(".css") ? bundle.styles(path) : sources.apply(path);
  }

  private String styles(String path) {
    return STYLE_IMPORT
        .matcher(sources.apply(path))
        .replaceAll(found -> Matcher.quoteReplacement(styles(beside(path, found.group(1)))));
  }

  /** Appends a module after those that it imports, which is the order a browser runs them in. */
  private void add(String path) {
    if (added.contains(path)) {
      return;
    }
    if (!begun.add(path)) {
      throw new IllegalStateException("Imports go in a circle: " + begun + " and again " + path);
    }
    String source = sources.apply(path);
    String value = path.endsWith(".json") ? source.strip() : scope(path, source);
    script.append(module(path)).append(" = ").append(value).append(";\n");
    begun.remove(path);
    added.add(path);
  }

  /** An expression that runs a module in a scope of its own, and gives what it exports. */
  private String scope(String path, String source) {
    String body = DOC_COMMENT.matcher(source).replaceAll("");
    body = IMPORT.matcher(body).replaceAll(found -> Matcher.quoteReplacement(bind(path, found)));
    String exports =
        EXPORT.matcher(body).results().map(found -> found.group(2)).collect(joining(", "));
    body = EXPORT.matcher(body).replaceAll("$1");
    Matcher other = OTHER_STATEMENT.matcher(body);
    if (other.find()) {
      throw new IllegalStateException(path + " cannot be bundled at: " + other.group());
    }
    return "(() => {\n" + body + "return { " + exports + " };\n})()";
  }

  private String bind(String importer, MatchResult statement) {
    String path = beside(importer, statement.group(2));
    add(path);
    String names = statement.group(1);
    return names == null
        ? ""
        : "const " + names.replace(" as ", ": ") + " = " + module(path) + ";\n";
  }

  private static String module(String path) {
    return "$modules['" + path + "']";
  }

  private static String beside(String path, String relative) {
    return URI.create(path).resolve(relative).getPath();
  }
}
