/**
 * What a bank must do, written without any of the ledger's code. It is told each request, commit
 * and reply, and throws a {@link org.coinledger.simulation.model.Violation} at the first that is
 * wrong.
 */
@NullMarked
package org.coinledger.simulation.model;

import org.jspecify.annotations.NullMarked;
