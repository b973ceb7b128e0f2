/** The bank inside Discord: slash commands over HTTP interactions, and direct messages. */
@NullMarked
package org.coinledger.discord;

import org.jspecify.annotations.NullMarked;
