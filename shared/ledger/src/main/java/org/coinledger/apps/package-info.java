/**
 * An app asks for a limited card, and a player approves it. It follows the device flow of RFC 8628.
 */
@NullMarked
package org.coinledger.apps;

import org.jspecify.annotations.NullMarked;
