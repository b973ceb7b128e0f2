package org.coinledger.limits;

import org.coinledger.secrets.Digests;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;

/** Records that something has been seen before, and so is no guess. */
public record SeenBefore(String id, long discardAtMs) implements Stored {
  private static final Kind<SeenBefore> KIND = new Kind<>("familiar", SeenBefore.class);

  public static Ref<SeenBefore> refOf(String what) {
    return KIND.ref(Digests.shorten(Digests.sha256(what)));
  }

  /** Writes only when half of the record's life is over, so that steady use costs no writes. */
  public static void remember(Transaction tx, Ref<SeenBefore> ref, long lifeMs) {
    if (tx.find(ref).filter(seen -> seen.discardAtMs > tx.nowMs() + lifeMs / 2).isEmpty()) {
      tx.put(new SeenBefore(ref.key().id(), tx.nowMs() + lifeMs));
    }
  }

  @Override
  public Ref<SeenBefore> ref() {
    return KIND.ref(id);
  }
}
