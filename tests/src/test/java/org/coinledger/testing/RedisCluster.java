package org.coinledger.testing;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.coinledger.awslocal.RedisServer;
import redis.clients.jedis.Jedis;

/** A real Redis in cluster mode. Like ElastiCache Serverless, it is one node with every slot. */
public final class RedisCluster {
  public static final String PASSWORD = "cluster-password";

  private RedisCluster() {}

  /** With an announced port of 0, clients are sent to the node itself. */
  public static RedisServer start(Path folder, int announcedPort) {
    RedisServer server =
        RedisServer.start(
            "--dir",
            folder.toString(),
            "--requirepass",
            PASSWORD,
            "--cluster-enabled",
            "yes",
            "--cluster-announce-ip",
            "127.0.0.1",
            "--cluster-announce-port",
            Integer.toString(announcedPort));
    try (Jedis redis = connect(server)) {
      redis.clusterAddSlots(IntStream.range(0, 16_384).toArray());
      Awaitility.await()
          .pollInSameThread()
          .atMost(Duration.ofMinutes(1))
          .until(() -> redis.clusterInfo().contains("cluster_state:ok"));
    } catch (RuntimeException e) {
      server.close();
      throw e;
    }
    return server;
  }

  public static Jedis connect(RedisServer server) {
    return new Jedis(URI.create(server.url().replace("//", "//:" + PASSWORD + "@")), 60_000);
  }
}
