/** A seeded simulation of the whole bank under faults, checked against an independent model. */
@NullMarked
package org.coinledger.simulation;

import org.jspecify.annotations.NullMarked;
