package org.coinledger.operations;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.coinledger.secrets.Digests;
import org.jspecify.annotations.Nullable;

/**
 * What the parties learn of a payment beside its amount. None of it is public.
 *
 * @param reference a shop's order id, which only the shop sees
 * @param refundOf the public id of the payment that this one gives back
 * @param reason an operator's
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record Note(
    @Nullable String memo,
    @Nullable String reference,
    @Nullable String refundOf,
    @Nullable String holdId,
    boolean byOperator,
    @Nullable String reason) {
  public static final Note NONE = new Note(null, null, null, null, false, null);

  public static Note of(@Nullable String memo) {
    return memo == null ? NONE : new Note(memo, null, null, null, false, null);
  }

  /** A memo as part of a command's {@link Command#arguments}. No memo adds nothing. */
  public static String argument(@Nullable String memo) {
    return memo == null ? "" : " " + Digests.shorten(Digests.sha256(memo));
  }

  public Note withReference(@Nullable String orderId) {
    return new Note(memo, orderId, refundOf, holdId, byOperator, reason);
  }

  public Note refunding(String rowId) {
    return new Note(memo, reference, rowId, holdId, byOperator, reason);
  }

  public Note ofHold(String id) {
    return new Note(memo, reference, refundOf, id, byOperator, reason);
  }

  public Note by(@Nullable OperatorRequest request) {
    return request == null
        ? this
        : new Note(memo, reference, refundOf, holdId, true, request.reason());
  }
}
