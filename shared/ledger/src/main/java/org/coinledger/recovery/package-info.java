/** Taking an account back from whoever has had its credentials. */
@NullMarked
package org.coinledger.recovery;

import org.jspecify.annotations.NullMarked;
