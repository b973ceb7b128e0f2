package org.coinledger.problems;

import java.util.Map;

/** The stable name of a cause. Clients and stored results rely on these, so none is renamed. */
public enum Code {
  INVALID_JSON,
  INVALID_FIELD,
  MISSING_FIELD,
  INVALID_AMOUNT,
  INVALID_TARGET,
  INVALID_TX_ID,
  INVALID_TIME,
  INVALID_USERNAME,
  INVALID_PASSWORD,
  SELF_TRANSFER,
  PAYLOAD_TOO_LARGE,
  NOT_FOUND,
  METHOD_NOT_ALLOWED,

  UNAUTHORIZED,
  FORBIDDEN,
  WRONG_CREDENTIALS,
  USERNAME_TAKEN,
  LOGIN_LOCKED,
  REGISTRATION_LIMIT,

  CARD_NOT_FOUND,
  FROM_CARD_NOT_FOUND,
  TO_CARD_NOT_FOUND,
  CARD_LOCKED,
  CARD_EXPIRED,
  CARD_REVOKED,
  CARD_SCOPE,
  CARD_LIMIT,

  INSUFFICIENT_FUNDS,
  BALANCE_LIMIT,
  COOLDOWN_ACTIVE,
  BILL_NOT_FOUND,
  BILL_EXPIRED,
  BACKUP_NOT_FOUND,
  BACKUP_SAME_ACCOUNT,
  BACKUP_EMPTY,
  INVALID_TRANSACTION,

  TXID_CONFLICT,
  OPERATION_NOT_FOUND,
  TOO_LATE,
  CANCELLED,
  SCHEDULE_NOT_FOUND,
  TOO_MANY_PENDING,
  LIMIT_REACHED,

  WEBHOOK_NOT_FOUND,
  DELIVERY_NOT_FOUND,
  INVALID_URL,
  INVALID_EMAIL,
  INVALID_CONFIRMATION,
  NOT_CONFIGURED,

  RATE_LIMIT_EXCEEDED,
  QUEUE_FULL,
  QUEUE_TIMEOUT,
  AUDIT_BUSY,
  UNAVAILABLE,
  INTERNAL_ERROR,
  LOW_FUNDS,
  ACCOUNT_FROZEN,
  ACCOUNT_NOT_FOUND,
  INVALID_LINK,
  TOKEN_NOT_FOUND,
  ALREADY_REFUNDED,
  NOT_REFUNDABLE,
  HOLD_NOT_FOUND,
  HOLD_CLOSED,
  AUTHORIZATION_PENDING,
  ACCESS_DENIED,
  EXPIRED_TOKEN;

  /** The exception that refuses a request for this cause. */
  public Rejection because(String message) {
    return new Rejection(new Problem(this, message, Map.of()));
  }

  /** As {@link #because}, for a cause that passes by itself. */
  public Rejection because(String message, long retryAfterMs) {
    return new Rejection(new Problem(this, message, Map.of(Problem.RETRY_AFTER_MS, retryAfterMs)));
  }
}
