package org.coinledger.discord;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.deliveries.SendResult;
import org.coinledger.http.Json;
import org.coinledger.secrets.Digests;
import org.coinledger.text.Pasted;
import org.coinledger.time.Millis;

/** Calls Discord's HTTP API. No result quotes a URL or an exception, which may hold a token. */
final class DiscordClient {
  private static final Duration TIMEOUT = Duration.ofSeconds(5);
  private static final int MAX_NONCE_LENGTH = 25;
  private static final Pattern SECONDS = Pattern.compile("[0-9]{1,9}(\\.[0-9]{1,20})?");
  private static final Pattern BOT_TOKEN = Pattern.compile("[!-~]+");

  /** Discord asks for this form, with a URL and a version. */
  private static final String USER_AGENT = "DiscordBot (coin-ledger, 1)";

  private final DiscordSettings settings;
  private final Supplier<String> botToken;

  /** How a call went, and what Discord said. */
  record Answer(SendResult result, JsonNode body) {
    Answer(SendResult result) {
      this(result, MissingNode.getInstance());
    }
  }

  /** Loaded at the first call, so that no snapshot and no idle process has its threads. */
  private static final class Shared {
    static final HttpClient HTTP =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
    static final ObjectMapper JSON =
        new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
  }

  DiscordClient(DiscordSettings settings, Supplier<String> botToken) {
    this.settings = settings;
    this.botToken = botToken;
  }

  boolean hasBotToken() {
    return settings.hasBotToken();
  }

  /** It needs no bot token. */
  SendResult editReply(Interaction.Token token, Message message) {
    String path =
        "/webhooks/"
            + token.applicationId()
            + "/"
            + URLEncoder.encode(token.secret(), UTF_8)
            + "/messages/@original";
    return send(request("PATCH", path, message.json())).result();
  }

  /**
   * Sends a direct message.
   *
   * @param key for some minutes, Discord drops another message with the same one
   */
  SendResult write(AccountId user, Message message, String key) {
    Answer channel =
        asBot("POST", "/users/@me/channels", Json.object().put("recipient_id", user.value()));
    String channelId = channel.body().path("id").asText();
    if (!channel.result().succeeded()) {
      return channel.result();
    }
    if (!Interaction.isId(channelId)) {
      return SendResult.failed("Discord named no channel.");
    }
    String nonce = Digests.sha256Hex(key).substring(0, MAX_NONCE_LENGTH);
    return asBot(
            "POST",
            "/channels/" + channelId + "/messages",
            message.json().put("nonce", nonce).put("enforce_nonce", true))
        .result();
  }

  Answer asBot(String method, String path, JsonNode body) {
    String token = hasBotToken() ? Pasted.trim(botToken.get()).replaceFirst("^Bot ", "") : "";
    if (!BOT_TOKEN.matcher(token).matches()) {
      return new Answer(
          new SendResult(
              SendResult.Ending.UNWANTED, null, DiscordSettings.BOT_TOKEN + " holds no token.", 0));
    }
    Answer answer = send(request(method, path, body).header("Authorization", "Bot " + token));
    // Discord bans an address that keeps sending a bad token, and an operator can still mend it.
    return Objects.equals(answer.result().status(), 401)
        ? new Answer(
            new SendResult(
                SendResult.Ending.FAILED,
                401,
                "Discord does not accept " + DiscordSettings.BOT_TOKEN + ".",
                5 * Millis.MINUTE))
        : answer;
  }

  private HttpRequest.Builder request(String method, String path, JsonNode body) {
    return HttpRequest.newBuilder(URI.create(settings.apiUrl() + path))
        .header("Content-Type", "application/json")
        .header("User-Agent", USER_AGENT)
        .method(method, HttpRequest.BodyPublishers.ofString(Json.write(body)));
  }

  private static Answer send(HttpRequest.Builder request) {
    CompletableFuture<HttpResponse<String>> call =
        Shared.HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    try {
      return judge(call.get(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS));
    } catch (ExecutionException e) {
      return new Answer(SendResult.failed("Discord could not be reached."));
    } catch (TimeoutException e) {
      return new Answer(SendResult.timedOut());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Answer(SendResult.failed("The call was interrupted."));
    } finally {
      call.cancel(true);
    }
  }

  private static Answer judge(HttpResponse<String> response) {
    int status = response.statusCode();
    JsonNode body = parse(response.body());
    if (status / 100 == 2) {
      return new Answer(SendResult.delivered(status), body);
    }
    boolean lasting = status / 100 == 4 && status != 429;
    String error =
        "Discord answered "
            + status
            + (body.path("code").asInt() == 0
                ? "."
                : ", with code " + body.get("code").asInt() + ".");
    return new Answer(
        new SendResult(
            lasting ? SendResult.Ending.UNWANTED : SendResult.Ending.FAILED,
            status,
            error,
            status == 429 ? retryAfterMs(response, body) : 0),
        body);
  }

  /** All three are in seconds. A 429 from Cloudflare has the last alone. */
  private static long retryAfterMs(HttpResponse<String> response, JsonNode body) {
    return Stream.of(
            body.path("retry_after").asText(),
            response.headers().firstValue("X-RateLimit-Reset-After").orElse(""),
            response.headers().firstValue("Retry-After").orElse(""))
        .filter(SECONDS.asMatchPredicate())
        .findFirst()
        .map(
            seconds ->
                new BigDecimal(seconds).movePointRight(3).setScale(0, RoundingMode.UP).longValue())
        .orElse(Millis.SECOND);
  }

  private static JsonNode parse(String text) {
    try {
      return Shared.JSON.readTree(text);
    } catch (JsonProcessingException e) {
      return MissingNode.getInstance();
    }
  }
}
