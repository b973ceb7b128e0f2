/** Hands out the archive that the build has put together. */
@NullMarked
package org.coinledger.packaging;

import org.jspecify.annotations.NullMarked;
