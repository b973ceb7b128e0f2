package org.coinledger.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Clock;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Checks that a request to your webhook came from the bank, as Standard Webhooks specifies. */
public final class WebhookVerifier {
  private static final String ALGORITHM = "HmacSHA256";
  private static final long TOLERANCE_SECONDS = 300;

  private final SecretKeySpec key;
  private final Clock clock;

  /** Takes the secret that the bank showed when the webhook was made. */
  public WebhookVerifier(String secret) {
    this(secret, Clock.systemUTC());
  }

  public WebhookVerifier(String secret, Clock clock) {
    key =
        new SecretKeySpec(
            Base64.getDecoder().decode(secret.strip().replaceFirst("^whsec_", "")), ALGORITHM);
    this.clock = clock;
  }

  /**
   * The event, or nothing if the request is forged, altered or more than five minutes off. An event
   * can arrive twice, so keep its id.
   *
   * @param headers gives a request header by its name, or null
   * @param body the bytes as they arrived
   */
  public Optional<Event> verify(Function<String, @Nullable String> headers, byte[] body) {
    String id = headers.apply("webhook-id");
    String time = headers.apply("webhook-timestamp");
    String signatures = headers.apply("webhook-signature");
    if (id == null || time == null || signatures == null || !isRecent(time)) {
      return Optional.empty();
    }
    byte[] expected = sign(id + "." + time + ".", body).getBytes(UTF_8);
    return Arrays.stream(signatures.split(" "))
        .filter(signature -> MessageDigest.isEqual(expected, signature.getBytes(UTF_8)))
        .findAny()
        .map(genuine -> new Event(JsonReader.read(new String(body, UTF_8)).object("data")));
  }

  private boolean isRecent(String time) {
    return time.matches("[0-9]{1,12}")
        && Math.abs(clock.instant().getEpochSecond() - Long.parseLong(time)) <= TOLERANCE_SECONDS;
  }

  private String sign(String prefix, byte[] body) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(key);
      mac.update(prefix.getBytes(UTF_8));
      return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(body));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has " + ALGORITHM, e);
    }
  }
}
