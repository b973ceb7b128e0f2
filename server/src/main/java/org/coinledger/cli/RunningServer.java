package org.coinledger.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import org.coinledger.local.DataFolder;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** A mixin that finds a running bank, whichever its back end, and calls it as its operator. */
final class RunningServer {
  private static final Duration TIMEOUT = Duration.ofSeconds(30);
  private static final ObjectMapper JSON =
      JsonMapper.builder().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).build();

  private final Environment environment;

  @Option(
      names = "--url",
      paramLabel = "URL",
      scope = ScopeType.INHERIT,
      description =
          "The bank. Default: the server on --data, or $COIN_URL, or the server on the usual data"
              + " folder. The token is $COIN_ADMIN_TOKEN, or the one in the data folder.")
  private @Nullable String url;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = StoreOptions.DATA_HELP)
  private @Nullable Path data;

  record Reply(String base, int status, JsonNode body, boolean replay) {
    JsonNode orThrow() {
      if (status / 100 != 2 || !body.isContainerNode()) {
        throw new SetupException(problem());
      }
      return body;
    }

    String problem() {
      return body.path("message")
          .asText(base + " answered " + status + ", and not as a bank does.");
    }
  }

  RunningServer(Environment environment) {
    this.environment = environment;
  }

  /** A user's text as one segment of a path, or one value of a query. */
  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /** Without a slash at its end. */
  String url() {
    return base(folder()).replaceFirst("/+$", "");
  }

  String adminToken() {
    return folder().adminToken(environment);
  }

  JsonNode call(String method, String path) {
    return call(method, path, MissingNode.getInstance());
  }

  /**
   * The reply to a request that succeeded. Any other ends the command with the bank's message.
   *
   * @param path as in /api/admin/queue
   */
  JsonNode call(String method, String path, JsonNode body) {
    return exchange(method, path, body).orThrow();
  }

  /** As {@link #call}, for a command that tells one failure from another. */
  Reply exchange(String method, String path, JsonNode body) {
    String base = url();
    HttpResponse<String> response =
        send(base, request(base, path, folder()).method(method, text(body)).build());
    boolean replay = response.headers().firstValue("Idempotent-Replay").isPresent();
    return new Reply(base, response.statusCode(), parse(response.body()), replay);
  }

  private DataFolder folder() {
    return DataFolder.peek(StoreOptions.dataFolder(data, environment));
  }

  /** A bank's folder that is named outright is never passed over for the bank in $COIN_URL. */
  private String base(DataFolder folder) {
    if (url != null) {
      return url;
    }
    return environment
        .text("COIN_URL")
        .filter(any -> data == null || !folder.holdsBank())
        .orElseGet(folder::serverUrl);
  }

  private HttpRequest.Builder request(String base, String path, DataFolder folder) {
    HttpRequest.Builder request;
    try {
      request = HttpRequest.newBuilder(URI.create(base + path)).timeout(TIMEOUT);
    } catch (IllegalArgumentException e) {
      throw new SetupException(
          base + " is not a URL such as http://127.0.0.1:26450. Its host can have no underscore.",
          e);
    }
    String token = folder.adminToken(environment);
    if (!token.matches("[ -~\\xa0-\\xff]+")) {
      throw new SetupException(
          folder.adminTokenSource(environment) + " holds characters that no request can carry.");
    }
    return request
        .header("Authorization", "Bearer " + token)
        .header("Content-Type", "application/json");
  }

  private static HttpRequest.BodyPublisher text(JsonNode body) {
    return HttpRequest.BodyPublishers.ofString(body.isMissingNode() ? "" : body.toString());
  }

  private static HttpResponse<String> send(String base, HttpRequest request) {
    try {
      return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      boolean mayHaveActed = !(e instanceof ConnectException) && !request.method().equals("GET");
      throw new SetupException(
          "No bank answers at %s (%s).%s"
              .formatted(
                  base,
                  e.getClass().getSimpleName(),
                  mayHaveActed ? " It may have acted on the request." : ""),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SetupException("The wait for " + base + " was interrupted.", e);
    }
  }

  private static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException e) {
      return MissingNode.getInstance();
    }
  }
}
