/** Writes a bank as JSON Lines, and reads such a file back. */
@NullMarked
package org.coinledger.migration.exports;

import org.jspecify.annotations.NullMarked;
