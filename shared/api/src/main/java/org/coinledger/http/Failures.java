package org.coinledger.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Objects;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Code;
import org.coinledger.problems.Problem;
import org.jspecify.annotations.Nullable;

/** The one place where a refusal becomes an HTTP reply. */
public final class Failures {
  private Failures() {}

  public static Response reply(Problem problem, Dialect dialect) {
    return reply(problem, dialect, null);
  }

  /** With the id of an operation whose outcome the caller has yet to learn. */
  public static Response reply(Problem problem, Dialect dialect, @Nullable TxId pending) {
    ObjectNode body = body(problem, dialect);
    if (pending != null) {
      body.put("txId", pending.value());
    }
    Response response = Response.json(wording(problem, dialect).status(), body);
    long waitSeconds = waitSeconds(problem);
    return waitSeconds == 0 ? response : response.with("Retry-After", Long.toString(waitSeconds));
  }

  /** {@code success} comes first, because one client reads the first it finds. */
  public static ObjectNode body(Problem problem, Dialect dialect) {
    ObjectNode body = Json.object().put("success", false);
    dialect.falseFlags().forEach(flag -> body.put(flag, false));
    Dialect.Wording wording = wording(problem, dialect);
    body.put("error", wording.error());
    body.put("code", Objects.requireNonNullElse(wording.alias(), problem.code()).name());
    body.put("message", problem.message());
    if (problem.code() == Code.INVALID_TRANSACTION) {
      body.put("errorCode", problem.code().name());
    }
    problem.figures().forEach(body::put);
    return body;
  }

  private static Dialect.Wording wording(Problem problem, Dialect dialect) {
    Dialect.Wording special = dialect.wordings().get(problem.code());
    return special != null ? special : new Dialect.Wording(status(problem.code()), error(problem));
  }

  private static String error(Problem problem) {
    return switch (problem.code()) {
      case INVALID_FIELD, MISSING_FIELD, INVALID_AMOUNT, INVALID_TARGET -> "Invalid parameters";
      case INVALID_TIME -> "Invalid time format for bill expiration";
      case UNAUTHORIZED -> "operation failed";
      case USERNAME_TAKEN -> "Username already taken";
      case REGISTRATION_LIMIT -> "Block: only one account per IP every 24 hours.";
      case LOGIN_LOCKED -> "IP blocked. Try again in " + waitSeconds(problem) + " seconds.";
      case INTERNAL_ERROR -> "Internal error";
      default -> problem.code().name();
    };
  }

  private static int status(Code code) {
    return switch (code) {
      case WRONG_CREDENTIALS -> 200;
      case INVALID_JSON,
          INVALID_FIELD,
          MISSING_FIELD,
          INVALID_AMOUNT,
          INVALID_TARGET,
          INVALID_TX_ID,
          INVALID_TIME,
          INVALID_USERNAME,
          INVALID_PASSWORD,
          INVALID_URL,
          INVALID_EMAIL,
          INVALID_CONFIRMATION,
          SELF_TRANSFER,
          BALANCE_LIMIT,
          BACKUP_SAME_ACCOUNT,
          BACKUP_EMPTY,
          LOW_FUNDS,
          INVALID_LINK,
          AUTHORIZATION_PENDING,
          ACCESS_DENIED,
          EXPIRED_TOKEN ->
          400;
      case INSUFFICIENT_FUNDS -> 402;
      case UNAUTHORIZED,
          FORBIDDEN,
          CARD_EXPIRED,
          CARD_REVOKED,
          CARD_SCOPE,
          CARD_LIMIT,
          ACCOUNT_FROZEN ->
          403;
      case NOT_FOUND,
          CARD_NOT_FOUND,
          FROM_CARD_NOT_FOUND,
          TO_CARD_NOT_FOUND,
          BILL_NOT_FOUND,
          BACKUP_NOT_FOUND,
          INVALID_TRANSACTION,
          OPERATION_NOT_FOUND,
          SCHEDULE_NOT_FOUND,
          WEBHOOK_NOT_FOUND,
          DELIVERY_NOT_FOUND,
          ACCOUNT_NOT_FOUND,
          TOKEN_NOT_FOUND,
          HOLD_NOT_FOUND ->
          404;
      case METHOD_NOT_ALLOWED -> 405;
      case USERNAME_TAKEN,
          TXID_CONFLICT,
          TOO_LATE,
          CANCELLED,
          LIMIT_REACHED,
          NOT_CONFIGURED,
          ALREADY_REFUNDED,
          NOT_REFUNDABLE,
          HOLD_CLOSED ->
          409;
      case BILL_EXPIRED -> 410;
      case PAYLOAD_TOO_LARGE -> 413;
      case RATE_LIMIT_EXCEEDED,
          QUEUE_FULL,
          TOO_MANY_PENDING,
          COOLDOWN_ACTIVE,
          LOGIN_LOCKED,
          REGISTRATION_LIMIT,
          CARD_LOCKED ->
          429;
      case INTERNAL_ERROR -> 500;
      case UNAVAILABLE, AUDIT_BUSY -> 503;
      case QUEUE_TIMEOUT -> 504;
    };
  }

  private static long waitSeconds(Problem problem) {
    Map<String, Long> figures = problem.figures();
    long ms =
        figures.getOrDefault(Problem.RETRY_AFTER_MS, figures.getOrDefault("nextClaimInMs", 0L));
    return (ms + 999) / 1000;
  }
}
