package org.coinledger.server;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/**
 * Jetty's threads. After a late reply Jetty wakes one of them just to go on reading the connection,
 * which costs more than the reply did. Here the thread that has replied does that itself.
 */
final class HttpThreads extends QueuedThreadPool {
  private static final ThreadLocal<@Nullable List<Runnable>> RESUMED = new ThreadLocal<>();

  HttpThreads() {
    setName("http");
  }

  /** Sends a reply and then reads on, both on this thread. */
  static void replyAndResume(Runnable reply) {
    List<Runnable> connections = new ArrayList<>(1);
    RESUMED.set(connections);
    try {
      reply.run();
    } finally {
      RESUMED.remove();
      connections.forEach(Runnable::run);
    }
  }

  @Override
  public void execute(Runnable job) {
    List<Runnable> connections = RESUMED.get();
    if (connections != null && job instanceof Connection) {
      connections.add(job);
    } else {
      super.execute(job);
    }
  }
}
