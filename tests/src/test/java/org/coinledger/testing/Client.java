package org.coinledger.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Sends real HTTP requests, each with the same extra headers. */
public class Client {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Supplier<String> baseUrl;
  private final Map<String, String> headers;

  public Client(Supplier<String> baseUrl) {
    this(baseUrl, Map.of());
  }

  Client(Client other) {
    this(other.baseUrl, other.headers);
  }

  private Client(Supplier<String> baseUrl, Map<String, String> headers) {
    this.baseUrl = baseUrl;
    this.headers = headers;
  }

  /** A JSON object from names and values in turn. A value may be a list or another object. */
  public static ObjectNode json(Object... namesAndValues) {
    ObjectNode object = Reply.JSON.createObjectNode();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.putPOJO((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }

  public Client with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Client(baseUrl, more);
  }

  public Client bearer(String token) {
    return with("Authorization", "Bearer " + token);
  }

  public Client async() {
    return with("Prefer", "respond-async");
  }

  public Reply get(String path) {
    return send("GET", path, "");
  }

  public Reply delete(String path) {
    return send("DELETE", path, "");
  }

  public Reply post(String path, Object... namesAndValues) {
    return send("POST", path, json(namesAndValues).toString());
  }

  public Reply put(String path, Object... namesAndValues) {
    return send("PUT", path, json(namesAndValues).toString());
  }

  public Reply patch(String path, Object... namesAndValues) {
    return send("PATCH", path, json(namesAndValues).toString());
  }

  public Reply send(String method, String path, String body) {
    return send(method, path, body.getBytes(UTF_8));
  }

  public Reply send(String method, String path, byte[] body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(baseUrl.get() + path))
            .timeout(Duration.ofSeconds(60))
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    headers.forEach(request::setHeader);
    HttpResponse<String> response = exchange(request.build());
    Reply reply = new Reply(response.statusCode(), response.headers(), response.body());
    ApiContract.check(method, path, reply);
    return reply;
  }

  /** On two cores, sendAsync would start a thread for each reply. */
  private static HttpResponse<String> exchange(HttpRequest request) {
    try {
      return HTTP.send(request, HttpResponse.BodyHandlers.ofString());
    } catch (IOException | InterruptedException e) {
      throw new CompletionException(e);
    }
  }
}
