/** Giving a payment back, by its payee or by an operator. Each time is a new ledger row. */
@NullMarked
package org.coinledger.refunds;

import org.jspecify.annotations.NullMarked;
