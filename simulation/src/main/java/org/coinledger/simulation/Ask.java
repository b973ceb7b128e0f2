package org.coinledger.simulation;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request in the making. */
record Ask(String method, String path, Map<String, String> headers, ObjectNode body) {
  static Ask of(String method, String path) {
    return new Ask(method, path, new HashMap<>(), JsonNodeFactory.instance.objectNode());
  }

  static Ask asOperator(String method, String path) {
    return of(method, "/api/admin/" + path).bearer(Cluster.ADMIN_TOKEN);
  }

  static String coins(long sats) {
    return BigDecimal.valueOf(sats, 8).toPlainString();
  }

  Ask bearer(String token) {
    return header("authorization", "Bearer " + token);
  }

  /** The session or the operator's token. */
  @Nullable String bearer() {
    String authorization = headers.get("authorization");
    return authorization == null ? null : authorization.substring("Bearer ".length());
  }

  Ask header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  Ask with(String field, Object value) {
    body.putPOJO(field, value);
    return this;
  }
}
