package org.coinledger.apps;

import org.coinledger.accounts.AccountId;
import org.coinledger.cards.Terms;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.jspecify.annotations.Nullable;

/**
 * An app's request for a card.
 *
 * @param id the keyed hash of the user code
 * @param deviceHash the SHA-256 of the device code, which only the app has
 * @param answer null until a player has given one
 */
public record AppRequest(
    String id, String deviceHash, Terms terms, long discardAtMs, @Nullable Answer answer)
    implements Stored {
  static final Kind<AppRequest> KIND = new Kind<>("app-request", AppRequest.class);

  /**
   * A player's answer.
   *
   * @param cardId null for a denial
   */
  public record Answer(AccountId account, @Nullable String cardId) {}

  @Override
  public Ref<AppRequest> ref() {
    return KIND.ref(id);
  }
}
