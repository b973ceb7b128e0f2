package org.coinledger.operations;

import org.jspecify.annotations.Nullable;

/**
 * Which operator asked for a change, from where, and why.
 *
 * @param action the route, as in POST /api/admin/burn
 * @param operator the name of the token
 */
public record OperatorRequest(
    String action, String operator, String address, @Nullable String reason) {}
