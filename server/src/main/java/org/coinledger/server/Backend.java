package org.coinledger.server;

import org.coinledger.bank.Bank;
import org.coinledger.http.Request;
import org.coinledger.http.Response;
import org.coinledger.live.SocketListener;
import org.coinledger.time.Later;

/** A running bank, as the web server and the ticker see it. */
public interface Backend extends AutoCloseable {
  Bank bank();

  /** Does the part of a request that needs no wait. */
  Later<Response> start(Request request);

  /** Where the web server keeps the WebSockets that it has opened. */
  OpenSockets sockets();

  SocketListener socketListener();

  /** Runs the background duties once. */
  void tick();

  @Override
  void close();
}
