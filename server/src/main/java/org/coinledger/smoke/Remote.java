package org.coinledger.smoke;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.coinledger.http.Json;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;

/**
 * The bank as one caller reaches it. Every payment bears a txId, so any request may be repeated.
 *
 * @param patienceMs how long one thing may take, with all its tries
 */
record Remote(HttpClient http, String url, String token, long patienceMs) {
  private static final Duration TIMEOUT = Duration.ofSeconds(35);
  private static final long PAUSE_MS = 250;
  private static final ObjectMapper JSON = new ObjectMapper();

  /** No answer, a rate limit, a throttled function, or a payment that is still queued. */
  private static final Set<Integer> PASSING = Set.of(0, 429, 503, 504);

  Remote as(String otherToken) {
    return new Remote(http, url, otherToken, patienceMs);
  }

  Answer get(String path) {
    return insist(request("GET", path, ""));
  }

  /** For a request that is too costly to repeat. */
  Answer getOnce(String path) {
    return send(request("GET", path, "").build());
  }

  Answer post(String path, JsonNode body) {
    return insist(request("POST", path, body.toString()));
  }

  Answer postWithoutWaiting(String path, JsonNode body) {
    return insist(request("POST", path, body.toString()).header("Prefer", "respond-async"));
  }

  Answer delete(String path) {
    return insist(request("DELETE", path, ""));
  }

  /** The first answer that is as wanted, or the last one when patience ends. */
  Answer until(Predicate<Answer> wanted, Supplier<Answer> question) {
    Deadline deadline = Deadline.after(Clock.SYSTEM, patienceMs);
    Answer answer = question.get();
    while (!wanted.test(answer) && !deadline.passed()) {
      Clock.SYSTEM.sleepMs(PAUSE_MS);
      answer = question.get();
    }
    return answer;
  }

  private Answer insist(HttpRequest.Builder request) {
    return until(answer -> !PASSING.contains(answer.status()), () -> send(request.build()));
  }

  private HttpRequest.Builder request(String method, String path, String body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path))
            .timeout(TIMEOUT)
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
  }

  private Answer send(HttpRequest request) {
    HttpResponse<String> response;
    try {
      response = http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    } catch (CompletionException e) {
      return new Answer(0, Json.object().put("message", "(" + e.getCause() + ")"), false);
    }
    boolean replay = response.headers().firstValue("Idempotent-Replay").isPresent();
    try {
      return new Answer(response.statusCode(), JSON.readTree(response.body()), replay);
    } catch (JsonProcessingException e) {
      return new Answer(response.statusCode(), Json.object().put("message", "(not JSON)"), replay);
    }
  }
}
