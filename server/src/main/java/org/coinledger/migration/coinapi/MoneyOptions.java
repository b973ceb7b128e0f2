package org.coinledger.migration.coinapi;

import org.jspecify.annotations.Nullable;

/**
 * What only the operator can decide.
 *
 * @param unit null to go by the file, if that leaves no doubt
 * @param zeroBadBalances whether a balance that the ledger cannot hold becomes zero
 */
public record MoneyOptions(@Nullable Unit unit, boolean zeroBadBalances) {}
