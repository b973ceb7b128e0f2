package org.coinledger.admin;

/**
 * A named token.
 *
 * @param hash the SHA-256 of the secret, which is shown once
 */
public record OperatorToken(String id, String name, Role role, String hash, long createdAtMs) {}
