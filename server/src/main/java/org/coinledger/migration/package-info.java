/** Loads a file into an empty bank, once, however often it is interrupted or repeated. */
@NullMarked
package org.coinledger.migration;

import org.jspecify.annotations.NullMarked;
