/** Text as people type and paste it. */
@NullMarked
package org.coinledger.text;

import org.jspecify.annotations.NullMarked;
