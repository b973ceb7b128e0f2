package org.coinledger.http;

import org.coinledger.admin.OperatorTokens;
import org.coinledger.admin.Role;

/** Whoever has shown an admin token. */
public record Operator(String name, Role role) {
  /** The holder of COIN_ADMIN_TOKEN. */
  static final Operator ADMIN = new Operator(OperatorTokens.ADMIN, Role.OWNER);
}
