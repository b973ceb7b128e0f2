package org.coinledger.installing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.awaitility.Awaitility;
import org.coinledger.server.ChildProcess;
import org.coinledger.testing.Programs;

/** Caddy on loopback with the archive's Caddyfile, and a certificate from its own authority. */
final class Caddy implements AutoCloseable {
  private static final String ON_LOOPBACK =
      """
      {
        admin off
        default_bind 127.0.0.1
        auto_https disable_redirects
        local_certs
        skip_install_trust
      }
      import %s
      """;

  private final Path folder;
  private final String url;
  private final ChildProcess process;

  Caddy(Path folder, Path caddyfile, String bankUrl) throws IOException {
    this.folder = folder;
    url = "https://127.0.0.1:" + Archive.freePort();
    Files.copy(caddyfile, folder.resolve("site"));
    Files.writeString(folder.resolve("Caddyfile"), ON_LOOPBACK.formatted("site"));
    ProcessBuilder caddy = new ProcessBuilder("caddy", "run").directory(folder.toFile());
    caddy
        .environment()
        .putAll(
            Map.of(
                "XDG_DATA_HOME",
                folder.toString(),
                "XDG_CONFIG_HOME",
                folder.toString(),
                "BANK_HOST",
                url,
                "BANK_ADDRESS",
                bankUrl,
                "NO_PROXY",
                "*"));
    process = new ChildProcess(caddy, line -> line.contains("certificate obtained successfully"));
  }

  String url() {
    return url;
  }

  /** The certificate is served a moment after Caddy has reported it. */
  void awaitReady() {
    Awaitility.await()
        .ignoreExceptions()
        .untilAsserted(() -> curl("127.0.0.1", "/ready", "--fail"));
  }

  /** The reply with its headers, to a client at some address of the loopback range. */
  String curl(String from, String path, String... options)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "curl",
                "-sSi",
                "--noproxy",
                "*",
                "--interface",
                from,
                "--cacert",
                root().toString(),
                url + path));
    command.addAll(List.of(options));
    return Programs.run(folder, Map.of(), command.toArray(String[]::new));
  }

  SSLContext trust() throws IOException, GeneralSecurityException {
    KeyStore roots = KeyStore.getInstance(KeyStore.getDefaultType());
    roots.load(null, null);
    try (InputStream in = Files.newInputStream(root())) {
      roots.setCertificateEntry(
          "caddy", CertificateFactory.getInstance("X.509").generateCertificate(in));
    }
    TrustManagerFactory managers = TrustManagerFactory.getInstance("PKIX");
    managers.init(roots);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, managers.getTrustManagers(), null);
    return context;
  }

  @Override
  public void close() {
    process.close();
  }

  private Path root() {
    return folder.resolve("caddy/pki/authorities/local/root.crt");
  }
}
