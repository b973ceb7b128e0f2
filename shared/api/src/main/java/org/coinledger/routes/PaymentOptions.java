package org.coinledger.routes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.AccountId;
import org.coinledger.bank.Bank;
import org.coinledger.http.Call;
import org.coinledger.http.Fields;
import org.coinledger.http.Request;
import org.coinledger.http.Route;
import org.coinledger.operations.Lane;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Options;
import org.coinledger.operations.Retry;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Code;
import org.coinledger.queue.QueueSettings;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** Reads the fields that every money route shares. */
final class PaymentOptions {
  /** The names of those fields. */
  static final List<String> FIELDS =
      List.of(
          "txId", "delay", "runAt", "priority", "attempts", "backoff", "resultTTL", "expiresAt");

  private static final long DEFAULT_BACKOFF_MS = Millis.SECOND;

  private PaymentOptions() {}

  static @Nullable TxId key(Call call, Bank bank, AccountId owner) {
    Optional<String> header = call.idempotencyKey();

    if (!call.body().has("txId")) {
      return header.map(key -> idOfKey(key, bank, owner)).orElse(null);
    }
    if (header.isPresent()) {
      throw Code.INVALID_TX_ID.because("Send txId or Idempotency-Key, not both.");
    }
    return TxId.chosen(call.body().optionalText("txId").orElse(""));
  }

  /** A money route that takes these fields beside the shared ones, and no other. */
  static Route strictly(Route route, String... own) {
    return route.taking(own).taking(FIELDS.toArray(String[]::new));
  }

  static Options options(Call call, QueueSettings settings) {
    Fields body = call.body();
    if (call.isStrict()) {
      body.object("backoff").ifPresent(backoff -> backoff.allowOnly("type", "delay", "jitter"));
    }
    boolean bulk = body.choice("priority", "bulk", "normal").filter("bulk"::equals).isPresent();
    return new Options(
        body.integer("resultTTL", 1, Millis.YEAR).orElse(settings.resultTtlMs()),
        bulk ? Lane.BULK : Lane.INTERACTIVE,
        retry(body),
        body.instant("expiresAt").orElse(null));
  }

  static @Nullable Long runAtMs(Fields body, long nowMs) {
    if (body.has("delay") && body.has("runAt")) {
      throw body.invalid("delay", "and runAt exclude each other");
    }
    Optional<Long> runAtMs = body.instant("runAt");
    if (runAtMs.filter(ms -> ms > nowMs + Millis.YEAR).isPresent()) {
      throw body.invalid("runAt", "must be at most a year ahead");
    }
    return runAtMs
        .or(() -> body.integer("delay", 0, Millis.YEAR).map(ms -> nowMs + ms))
        .orElse(null);
  }

  static boolean prefersAsync(Call call) {
    return call.header("prefer")
        .filter(
            value ->
                Arrays.stream(value.split("[,;]", -1))
                    .anyMatch(p -> p.strip().equalsIgnoreCase("respond-async")))
        .isPresent();
  }

  /** Format 1 took a repeated header for one long key, and a retry must still find its payment. */
  private static TxId idOfKey(String header, Bank bank, AccountId owner) {
    String key = Request.once(header);
    if (!key.equals(header) && header.length() <= TxId.MAX_KEY_LENGTH) {
      TxId whole = TxId.fromKey(bank.vault(), owner, header);
      if (bank.database().find(Operation.KIND.ref(whole)).isPresent()) {
        return whole;
      }
    }
    return TxId.fromKey(bank.vault(), owner, key);
  }

  private static @Nullable Retry retry(Fields body) {
    int attempts = body.integer("attempts", 1, Retry.MAX_ATTEMPTS).orElse(1L).intValue();
    Optional<Fields> backoff = body.object("backoff");
    boolean exponential =
        backoff
            .flatMap(b -> b.choice("type", "fixed", "exponential"))
            .filter("exponential"::equals)
            .isPresent();
    long delayMs =
        backoff.flatMap(b -> b.integer("delay", 0, Millis.YEAR)).orElse(DEFAULT_BACKOFF_MS);
    int jitterPerMille = backoff.flatMap(b -> b.perMille("jitter")).orElse(0);
    return attempts == 1 ? null : new Retry(attempts, exponential, delayMs, jitterPerMille);
  }
}
