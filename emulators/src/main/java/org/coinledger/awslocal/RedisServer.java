package org.coinledger.awslocal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.coinledger.problems.SetupException;
import org.coinledger.server.ChildProcess;
import redis.embedded.core.ExecutableProvider;

/** A real Redis that keeps nothing on disk. Its binary comes packed in a Maven artifact. */
public final class RedisServer implements AutoCloseable {
  private static final int PORT_TRIES = 5;

  /** Ends a command when its input closes, as that does however this process ends. */
  private static final String UNTIL_INPUT_ENDS =
      "\"$0\" \"$@\" & exec >&- 2>&-; read -r _; kill -9 $!";

  private final ChildProcess process;
  private final int port;

  private RedisServer(int port, List<String> options) throws IOException {
    this.port = port;
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                UNTIL_INPUT_ENDS,
                binary().toString(),
                "--bind",
                "127.0.0.1",
                "--port",
                Integer.toString(port),
                "--save",
                ""));
    command.addAll(options);
    process =
        new ChildProcess(
            new ProcessBuilder(command), line -> line.contains("Ready to accept connections"));
  }

  /** Redis cannot pick a port, and one found free may be taken before it starts: so a few tries. */
  public static RedisServer start(String... options) {
    for (int tries = 1; ; tries++) {
      try {
        return new RedisServer(freePort(), List.of(options));
      } catch (IOException e) {
        if (tries == PORT_TRIES) {
          throw new SetupException("Redis did not start: " + e.getMessage(), e);
        }
      }
    }
  }

  public String url() {
    return "redis://127.0.0.1:" + port;
  }

  @Override
  public void close() {
    process.close();
  }

  private static synchronized Path binary() throws IOException {
    Path binary = Dynalite.cacheFolder().resolve("redis-server-6.2");
    if (!Files.isExecutable(binary)) {
      Path draft = Files.createTempDirectory(Dynalite.cacheFolder(), "installing-");
      Files.move(
          ExecutableProvider.newJarResourceProvider(draft.toFile()).get().toPath(),
          binary,
          StandardCopyOption.ATOMIC_MOVE);
      Files.deleteIfExists(draft);
    }
    return binary;
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
