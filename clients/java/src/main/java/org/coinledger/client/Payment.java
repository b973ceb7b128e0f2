package org.coinledger.client;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A payment to make or to hold. Each method returns a copy. */
public final class Payment {
  final Json body;
  final @Nullable String key;

  private Payment(Json body, @Nullable String key) {
    this.body = body;
    this.key = key;
  }

  /** An id that the bank does not know gets a new account. */
  public static Payment to(String accountId, Amount amount) {
    return new Payment(Json.EMPTY.with("toId", accountId).with("amount", amount), null);
  }

  /** A name that the bank does not know is refused. */
  public static Payment toName(String username, Amount amount) {
    return new Payment(Json.EMPTY.with("toName", username).with("amount", amount), null);
  }

  /** One line of up to 140 characters, which both parties see. */
  public Payment memo(String memo) {
    return new Payment(body.with("memo", memo), key);
  }

  /** Pays once under this key, however often it is sent. Without one each call is a new payment. */
  public Payment key(String idempotencyKey) {
    return new Payment(body, Objects.requireNonNull(idempotencyKey));
  }
}
