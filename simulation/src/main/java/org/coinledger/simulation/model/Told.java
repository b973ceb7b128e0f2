package org.coinledger.simulation.model;

/**
 * What a reply says about a payment.
 *
 * @param code the cause of a failure, or empty
 * @param txId the id in the body or the header, or empty
 * @param state the operation's state, or empty
 */
public record Told(int status, String code, String txId, String state, boolean replay) {}
