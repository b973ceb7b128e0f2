package org.coinledger.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.coinledger.problems.SetupException;
import org.coinledger.server.Closer;
import org.coinledger.time.Millis;

/**
 * Keeps one payment in flight on each of many loopback connections. It shares its cores with the
 * server, and a general HTTP client would use more of them than the server does; hence raw sockets.
 */
final class HttpLoad {
  private static final long REPLY_TIMEOUT_MS = 30 * Millis.SECOND;
  private static final String LENGTH_HEADER = "Content-Length: ";

  private final int port;
  private final String head;
  private final Supplier<String> bodies;

  HttpLoad(int port, boolean async, Supplier<String> bodies) {
    this.port = port;
    this.bodies = bodies;
    head =
        "POST /api/transfer/card HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
            + (async ? "Prefer: respond-async\r\n" : "")
            + LENGTH_HEADER;
  }

  /** Sends for this long, and then waits for the replies that are outstanding. */
  Tallies run(int connections, Duration length) {
    Tallies tallies = new Tallies();
    List<Line> lines = new ArrayList<>();
    try (Closer closer = new Closer()) {
      Selector selector = closer.add(Selector.open());
      for (int i = 0; i < connections; i++) {
        SocketChannel channel =
            closer.add(
                SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), port)));
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
        lines.add(new Line(channel));
        channel.register(selector, SelectionKey.OP_READ, lines.get(i));
      }
      long startNanos = System.nanoTime();
      for (Line line : lines) {
        line.send();
      }
      pump(selector, connections, startNanos + length.toNanos(), tallies);
      tallies.finish(System.nanoTime() - startNanos);
    } catch (IOException e) {
      throw new SetupException("The load failed: " + e, e);
    }
    return tallies;
  }

  private static void pump(Selector selector, int connections, long endNanos, Tallies tallies)
      throws IOException {
    int inFlight = connections;
    while (inFlight > 0) {
      if (selector.select(REPLY_TIMEOUT_MS) == 0) {
        throw new IOException("the server stopped answering");
      }
      for (SelectionKey key : selector.selectedKeys()) {
        Line line = (Line) key.attachment();
        if (!line.receive(tallies)) {
          continue;
        }
        if (System.nanoTime() < endNanos) {
          line.send();
        } else {
          inFlight--;
        }
      }
      selector.selectedKeys().clear();
    }
  }

  private final class Line {
    private final SocketChannel channel;
    private final ByteBuffer reply = ByteBuffer.allocate(4096);
    private long sentAtNanos;

    Line(SocketChannel channel) {
      this.channel = channel;
    }

    void send() throws IOException {
      String body = bodies.get();
      ByteBuffer request =
          ByteBuffer.wrap((head + body.length() + "\r\n\r\n" + body).getBytes(UTF_8));
      reply.clear();
      sentAtNanos = System.nanoTime();
      while (request.hasRemaining()) {
        channel.write(request);
      }
    }

    /** Returns whether the reply is complete. */
    boolean receive(Tallies tallies) throws IOException {
      if (channel.read(reply) < 0) {
        throw new EOFException("the server closed a connection");
      }
      String text = new String(reply.array(), 0, reply.position(), StandardCharsets.ISO_8859_1);
      int headEnd = text.indexOf("\r\n\r\n");
      if (headEnd < 0) {
        return false;
      }
      int lengthAt = text.indexOf(LENGTH_HEADER) + LENGTH_HEADER.length();
      if (text.length()
          < headEnd + 4 + Integer.parseInt(text, lengthAt, text.indexOf('\r', lengthAt), 10)) {
        return false;
      }
      tallies.record(Integer.parseInt(text, 9, 12, 10), System.nanoTime() - sentAtNanos);
      return true;
    }
  }
}
