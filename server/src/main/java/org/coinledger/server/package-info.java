/** The standalone server: a back end behind an embedded web server, with a ticking timer. */
@NullMarked
package org.coinledger.server;

import org.jspecify.annotations.NullMarked;
