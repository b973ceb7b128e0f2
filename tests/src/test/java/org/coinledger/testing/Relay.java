package org.coinledger.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.coinledger.time.Threads;

/** Passes loopback connections on to a server and counts them. It can put TLS in front of one. */
public final class Relay implements AutoCloseable {
  private static final String PASSWORD = "changeit";

  private final ServerSocket listener;
  private final ExecutorService threads = Executors.newCachedThreadPool(Threads.daemons("relay"));
  private final AtomicInteger connections = new AtomicInteger();

  private Relay(ServerSocket listener) {
    this.listener = listener;
  }

  public static Relay plain() throws IOException {
    return new Relay(new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1")));
  }

  /** Makes a self-signed certificate for 127.0.0.1 in a new key store. */
  public static Relay tls(Path keyStore) throws Exception {
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    List<String> command =
        new ArrayList<>(List.of(keytool, "-keystore", keyStore.toString(), "-storepass", PASSWORD));
    command.addAll(
        List.of("-genkeypair -keyalg EC -dname CN=cache -ext san=ip:127.0.0.1".split(" ")));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(
        KeyStore.getInstance(keyStore.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), null, null);
    return new Relay(
        tls.getServerSocketFactory().createServerSocket(0, 50, InetAddress.getByName("127.0.0.1")));
  }

  /** The options with which another JVM trusts that certificate. */
  public static String[] trusting(Path keyStore) {
    return new String[] {
      "-Djavax.net.ssl.trustStore=" + keyStore, "-Djavax.net.ssl.trustStorePassword=" + PASSWORD
    };
  }

  /** Starts passing connections on to the loopback port of a URL. */
  public Relay to(String url) {
    threads.execute(() -> accept(URI.create(url).getPort()));
    return this;
  }

  public int port() {
    return listener.getLocalPort();
  }

  public int connections() {
    return connections.get();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }

  private void accept(int target) {
    try {
      while (true) {
        Socket client = listener.accept();
        connections.incrementAndGet();
        Socket server = new Socket("127.0.0.1", target);
        client.setTcpNoDelay(true);
        server.setTcpNoDelay(true);
        threads.submit(() -> copy(client, server));
        threads.submit(() -> copy(server, client));
      }
    } catch (IOException closed) {
      threads.shutdown();
    }
  }

  private static long copy(Socket from, Socket to) throws IOException {
    try (from;
        to) {
      return from.getInputStream().transferTo(to.getOutputStream());
    }
  }
}
