/**
 * Reads the Coin API's SQLite database, of any generation, into staging tables and from there into
 * entries.
 */
@NullMarked
package org.coinledger.migration.coinapi;

import org.jspecify.annotations.NullMarked;
