/** Coins that a payer sets aside for a payee, who takes them or gives them back. */
@NullMarked
package org.coinledger.holds;

import org.jspecify.annotations.NullMarked;
