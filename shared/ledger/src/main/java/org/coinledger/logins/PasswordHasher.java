package org.coinledger.logins;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.password4j.Argon2Function;
import com.password4j.ScryptFunction;
import com.password4j.types.Argon2;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.coinledger.problems.Code;
import org.coinledger.secrets.Digests;
import org.coinledger.secrets.Tokens;
import org.coinledger.secrets.Vault;
import org.coinledger.settings.Environment;
import org.coinledger.time.Millis;

/**
 * Argon2id, with 19 MiB and two passes by default. A hash from a Coin API database is kept
 * encrypted until its owner's first login replaces it.
 */
public final class PasswordHasher {
  private static final String IMPORTED = "imported:";
  private static final int MAX_WAITING = 200;

  private final Vault vault;
  private final Tokens tokens;
  private final int memoryKib;

  /** Each running hash holds its memory, so only a few run at once and only so many wait. */
  private final Semaphore running =
      new Semaphore(Math.min(4, Runtime.getRuntime().availableProcessors()), true);

  public PasswordHasher(Vault vault, Tokens tokens, Environment environment) {
    this.vault = vault;
    this.tokens = tokens;
    memoryKib = environment.integer("COIN_PASSWORD_MEMORY_KIB", 19_456, 8, 262_144);
  }

  /** The stored form of a Coin API hash: SHA-256 hex, or {@code s2$N$salt$key} for scrypt. */
  public static String imported(Vault vault, String coinApiHash) {
    return IMPORTED + vault.seal(coinApiHash);
  }

  static boolean isImported(String hash) {
    return hash.startsWith(IMPORTED);
  }

  String hash(Password password) {
    // The library keeps the instance. It is slow to load, so no start waits for it.
    Argon2Function argon2 = Argon2Function.getInstance(memoryKib, 2, 1, 32, Argon2.ID);
    return bounded(() -> argon2.hash(password.sha256Hex(), tokens.hex(32)).getResult());
  }

  boolean matches(Password password, String hash) {
    if (isImported(hash)) {
      return matchesImported(password, vault.open(hash.substring(IMPORTED.length())));
    }
    return bounded(
        () -> Argon2Function.getInstanceFromHash(hash).check(password.sha256Hex(), hash));
  }

  private boolean matchesImported(Password password, String hash) {
    String[] parts = hash.split("\\$", -1);
    if (parts.length != 4 || !parts[0].equals("s2")) {
      return Digests.same(password.sha256Hex(), hash.toLowerCase(Locale.ROOT));
    }
    try {
      byte[] salt = Base64.getDecoder().decode(parts[2]);
      byte[] key = Base64.getDecoder().decode(parts[3]);
      ScryptFunction scrypt = ScryptFunction.getInstance(Integer.parseInt(parts[1]), 8, 1, 32);
      byte[] text = password.sha256Hex().getBytes(UTF_8);
      return bounded(() -> MessageDigest.isEqual(key, scrypt.hash(text, salt).getBytes()));
    } catch (IllegalArgumentException damagedHash) {
      return false;
    }
  }

  private <T> T bounded(Supplier<T> hashing) {
    if (running.getQueueLength() >= MAX_WAITING) {
      throw Code.QUEUE_FULL.because("Too many logins are being checked.", Millis.SECOND);
    }
    running.acquireUninterruptibly();
    try {
      return hashing.get();
    } finally {
      running.release();
    }
  }
}
