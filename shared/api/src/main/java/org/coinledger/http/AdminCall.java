package org.coinledger.http;

import java.util.function.Supplier;
import org.coinledger.admin.AdminLog;
import org.coinledger.operations.OperatorRequest;
import org.coinledger.text.Line;
import org.jspecify.annotations.Nullable;

/** An operator's request: who it is, and the one entry that a change leaves in the log. */
final class AdminCall {
  private static final int MAX_REASON_LENGTH = 200;
  private final Call call;
  private final Router.Match match;
  private final Operator operator;
  private boolean signed;

  AdminCall(Call call, Router.Match match, Operator operator) {
    this.call = call;
    this.match = match;
    this.operator = operator;
  }

  Operator operator() {
    return operator;
  }

  /** A change that its handler has not {@link #sign signed} is logged here. */
  Response run(Supplier<Response> handler, AdminLog log) {
    Response response = handler.get();
    if (!match.route().method().equals("GET") && !signed) {
      log.record(signature(null), match.parameters().get("txId"), null);
    }
    return response;
  }

  OperatorRequest sign() {
    signed = true;
    return signature(
        call.body()
            .line("reason", MAX_REASON_LENGTH)
            .or(
                () ->
                    call.query("reason")
                        .flatMap(text -> Line.parse("reason", text, MAX_REASON_LENGTH)))
            .orElse(null));
  }

  private OperatorRequest signature(@Nullable String reason) {
    return new OperatorRequest(
        match.route().method() + " " + match.route().path(),
        operator.name(),
        call.origin().network(),
        reason);
  }
}
