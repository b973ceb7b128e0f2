/** An operator's trial of a live bank, through its API. */
@NullMarked
package org.coinledger.smoke;

import org.jspecify.annotations.NullMarked;
