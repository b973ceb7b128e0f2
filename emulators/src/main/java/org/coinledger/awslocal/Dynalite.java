package org.coinledger.awslocal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import org.coinledger.problems.SetupException;
import org.coinledger.secrets.Digests;
import org.coinledger.server.ChildProcess;
import org.coinledger.settings.Resources;

/** dynalite with the transaction shim, in memory. npm installs it once, in the user's cache. */
final class Dynalite implements AutoCloseable {
  private static final List<String> FILES =
      List.of("package.json", "package-lock.json", "ddb-shim.js");

  private final ChildProcess node;

  Dynalite() {
    try {
      ProcessBuilder command =
          new ProcessBuilder("node", installed().resolve("ddb-shim.js").toString());
      node = new ChildProcess(command, line -> line.matches("[0-9]+"));
    } catch (IOException e) {
      throw new SetupException(
          "aws-local needs Node 20.12 or newer, with npm, on the PATH. " + e.getMessage(), e);
    }
  }

  String endpoint() {
    return "http://127.0.0.1:" + node.readyLine();
  }

  @Override
  public void close() {
    node.close();
  }

  static Path cacheFolder() throws IOException {
    String base =
        System.getenv().getOrDefault("XDG_CACHE_HOME", System.getProperty("user.home") + "/.cache");
    return Files.createDirectories(Path.of(base, "coin-ledger"));
  }

  private static Path installed() throws IOException {
    String content = FILES.stream().map(Dynalite::resource).collect(Collectors.joining());
    Path home = cacheFolder().resolve("dynalite-" + Digests.sha256Hex(content).substring(0, 12));
    if (Files.isDirectory(home)) {
      return home;
    }
    Path draft = Files.createTempDirectory(cacheFolder(), "installing-");
    for (String name : FILES) {
      Files.writeString(draft.resolve(name), resource(name));
    }
    Path log = draft.resolve("npm.log");
    ProcessBuilder npm =
        new ProcessBuilder("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund");
    if (npm.directory(draft.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .onExit()
            .join()
            .exitValue()
        != 0) {
      throw new IOException("npm could not install dynalite; see " + log);
    }
    try {
      return Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException anotherProcessWasQuicker) {
      return draft;
    }
  }

  private static String resource(String name) {
    return Resources.text("/dynalite/" + name);
  }
}
