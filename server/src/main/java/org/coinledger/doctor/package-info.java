/** Compares a deployment with what the stack should have made, and only reads. */
@NullMarked
package org.coinledger.doctor;

import org.jspecify.annotations.NullMarked;
