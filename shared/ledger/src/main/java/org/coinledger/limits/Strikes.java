package org.coinledger.limits;

import java.util.ArrayList;
import java.util.List;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;

/** What has been counted against one subject, until the count lapses. */
public record Strikes(String subject, List<Strike> strikes, long lapsesAtMs) implements Stored {
  public static final Kind<Strikes> KIND = new Kind<>("strikes", Strikes.class);

  /** The id lets a repeated transaction count once. The topic lets a success forgive it. */
  public record Strike(String id, String topic, long atMs) {
    /** It gets its time when it is counted. Format 1 stored none. */
    public Strike(String id, String topic) {
      this(id, topic, 0);
    }
  }

  /** A subject's strikes of the last {@code windowMs}, oldest first. */
  static Strikes within(Transaction tx, String subject, long windowMs) {
    Strikes all = stored(tx, subject);
    List<Strike> recent =
        all.strikes.stream()
            .map(s -> s.atMs() == 0 ? new Strike(s.id(), s.topic(), all.lapsesAtMs - windowMs) : s)
            .filter(s -> s.atMs() + windowMs > tx.nowMs())
            .toList();
    return new Strikes(subject, recent, all.lapsesAtMs);
  }

  static Strikes stored(Transaction tx, String subject) {
    return tx.find(KIND.ref(subject)).orElseGet(() -> new Strikes(subject, List.of(), 0));
  }

  boolean holds(Strike strike) {
    return strikes.stream().anyMatch(counted -> counted.id().equals(strike.id()));
  }

  Strikes plus(Strike strike, long nowMs, long windowMs) {
    List<Strike> all = new ArrayList<>(strikes);
    all.add(new Strike(strike.id(), strike.topic(), nowMs));
    return new Strikes(subject, all, nowMs + windowMs);
  }

  @Override
  public Ref<Strikes> ref() {
    return KIND.ref(subject);
  }

  @Override
  public long discardAtMs() {
    return lapsesAtMs;
  }
}
