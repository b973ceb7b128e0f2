/** The ports that live inside the standalone process, and its data folder. */
@NullMarked
package org.coinledger.local;

import org.jspecify.annotations.NullMarked;
