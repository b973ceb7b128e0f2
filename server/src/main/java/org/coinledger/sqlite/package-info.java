/**
 * The store on SQLite, in two layers. {@link org.coinledger.sqlite.Layout} turns items and their
 * indexes into cells: small keys and values, in the order of their bytes. {@link
 * org.coinledger.sqlite.Cells} makes a commit of cells durable by one append to a journal, and
 * merges many commits into the tables at a time.
 */
@NullMarked
package org.coinledger.sqlite;

import org.jspecify.annotations.NullMarked;
