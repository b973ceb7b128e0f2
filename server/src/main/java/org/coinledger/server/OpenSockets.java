package org.coinledger.server;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.coinledger.live.Sockets;

/** The WebSockets that this process holds, by id. */
public final class OpenSockets implements Sockets {
  private final Map<String, Peer> peers = new ConcurrentHashMap<>();

  /** One client. Neither method waits for it. */
  interface Peer {
    void send(String message);

    void close();
  }

  @Override
  public boolean send(String socketId, String message) {
    Peer peer = peers.get(socketId);
    if (peer != null) {
      peer.send(message);
    }
    return peer != null;
  }

  @Override
  public void close(String socketId) {
    Peer peer = peers.remove(socketId);
    if (peer != null) {
      peer.close();
    }
  }

  void add(String socketId, Peer peer) {
    peers.put(socketId, peer);
  }

  void forget(String socketId) {
    peers.remove(socketId);
  }
}
