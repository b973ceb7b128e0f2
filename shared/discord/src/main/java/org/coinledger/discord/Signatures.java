package org.coinledger.discord;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.HexFormat;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.coinledger.http.Request;
import org.coinledger.time.Clock;
import org.coinledger.time.Millis;

/** Tells whether Discord signed a request, and did so within five minutes of now. */
record Signatures(PublicKey key, Clock clock) implements Predicate<Request> {
  static final String TIMESTAMP = "x-signature-timestamp";

  private static final long MAX_AGE_MS = 5 * Millis.MINUTE;
  private static final String ALGORITHM = "Ed25519";
  private static final Pattern SECONDS = Pattern.compile("[0-9]{1,12}");
  private static final Pattern SIGNATURE = Pattern.compile("\\p{XDigit}{128}");

  /** What RFC 8410 puts before the 32 bytes of a key. */
  private static final String KEY_PREFIX = "302a300506032b6570032100";

  static PublicKey parseKey(String hex) throws GeneralSecurityException {
    // All zeros is a likely placeholder, and a point under which anybody can sign.
    if (hex.length() != 64 || hex.matches("0+")) {
      throw new IllegalArgumentException("not a key");
    }
    PublicKey key =
        KeyFactory.getInstance(ALGORITHM)
            .generatePublic(new X509EncodedKeySpec(HexFormat.of().parseHex(KEY_PREFIX + hex)));
    Signature.getInstance(ALGORITHM).initVerify(key); // Only this checks that it is on the curve.
    return key;
  }

  @Override
  public boolean test(Request request) {
    String timestamp = request.header(TIMESTAMP).orElse("");
    String signature = request.header("x-signature-ed25519").orElse("");
    if (!SECONDS.matcher(timestamp).matches()
        || !SIGNATURE.matcher(signature).matches()
        || Math.abs(clock.nowMs() - Long.parseLong(timestamp) * Millis.SECOND) > MAX_AGE_MS) {
      return false;
    }
    try {
      Signature verifier = Signature.getInstance(ALGORITHM);
      verifier.initVerify(key);
      verifier.update(timestamp.getBytes(UTF_8));
      verifier.update(request.body().duplicate());
      return verifier.verify(HexFormat.of().parseHex(signature));
    } catch (GeneralSecurityException malformed) {
      return false;
    }
  }
}
