/** The command line. */
@NullMarked
package org.coinledger.cli;

import org.jspecify.annotations.NullMarked;
