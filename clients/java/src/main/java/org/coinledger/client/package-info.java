/** The client for plugins and bots. Start at {@link org.coinledger.client.CoinClient}. */
@NullMarked
package org.coinledger.client;

import org.jspecify.annotations.NullMarked;
