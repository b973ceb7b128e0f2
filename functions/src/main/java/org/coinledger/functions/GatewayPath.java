package org.coinledger.functions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** An HTTP API decodes the path, even in rawPath. This encodes it again for the router. */
final class GatewayPath {
  /** The most fixed segments that a route has in front of an id, and behind one. */
  private static final int MAX_BEFORE = 4;

  private static final int MAX_BEHIND = 2;

  private GatewayPath() {}

  static String restore(String decoded, String stage, Predicate<String> routed) {
    List<String> segments =
        Arrays.stream(withoutStage(decoded, stage).split("/", -1))
            .map(segment -> URLEncoder.encode(segment, UTF_8).replace("+", "%20"))
            .toList();
    String path = String.join("/", segments);
    if (routed.test(path)) {
      return path;
    }
    // A slash in an imported id now looks like any other. Only a route can tell where the id ends.
    for (int behind = MAX_BEHIND; behind >= 0; behind--) {
      int end = segments.size() - behind;
      for (int start = Math.min(MAX_BEFORE + 1, end - 2); start > 2; start--) {
        String joined = withOneId(segments, start, end);
        if (routed.test(joined)) {
          return joined;
        }
      }
    }
    return path;
  }

  private static String withOneId(List<String> segments, int start, int end) {
    return String.join(
        "/",
        String.join("/", segments.subList(0, start)),
        String.join("%2F", segments.subList(start, end)),
        String.join("/", segments.subList(end, segments.size())));
  }

  /** A named stage stands in front of the path; the default stage does not. */
  private static String withoutStage(String path, String stage) {
    String prefix = "/" + stage;
    return path.equals(prefix) || path.startsWith(prefix + "/")
        ? path.substring(prefix.length())
        : path;
  }
}
