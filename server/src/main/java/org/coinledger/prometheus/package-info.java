/** The metrics of a standalone server, for Prometheus to scrape. */
@NullMarked
package org.coinledger.prometheus;

import org.jspecify.annotations.NullMarked;
