package org.coinledger.clients;

import static org.coinledger.testing.Checkout.ROOT;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.testing.Programs;

/** A user's Node project, with the TypeScript client packed from source and installed offline. */
public final class NpmProject {

  private static final Path CLIENT = ROOT.resolve("clients/typescript");
  private static final Path TOOLS = ROOT.resolve("node_modules/.bin");

  private NpmProject() {}

  /**
   * Makes the project in a folder, and returns where it is.
   *
   * @param programs files of the repository to copy into it
   */
  public static Path install(Path folder, String... programs)
      throws IOException, InterruptedException {
    installCompiler();
    Path source = Files.createDirectories(folder.resolve("source/src")).getParent();
    try (Stream<Path> files = Files.list(CLIENT.resolve("src"))) {
      for (Path file : files.toList()) {
        Files.copy(file, source.resolve(CLIENT.relativize(file)));
      }
    }
    for (String name : List.of("package.json", "tsconfig.json", "README.md")) {
      Files.copy(CLIENT.resolve(name), source.resolve(name));
    }
    Path project = Files.createDirectory(folder.resolve("project"));
    Files.writeString(project.resolve("package.json"), "{\"type\":\"module\"}");
    Map<String, String> offline =
        Map.of(
            "PATH",
            TOOLS + File.pathSeparator + System.getenv("PATH"),
            "npm_config_offline",
            "true",
            "npm_config_update_notifier",
            "false",
            "npm_config_cache",
            folder.resolve("cache").toString());
    String tarball = Programs.run(source, offline, "npm", "pack", "--silent").strip();
    Programs.run(
        project, offline, "npm", "install", "--no-audit", source.resolve(tarball).toString());
    for (String program : programs) {
      Files.copy(ROOT.resolve(program), project.resolve(Path.of(program).getFileName()));
    }
    return project;
  }

  /** The lock keeps the suite's other JVMs from doing the same at the same time. */
  private static void installCompiler() throws IOException, InterruptedException {
    Path lock = Files.createDirectories(Path.of("target")).resolve("npm.lock");
    try (FileChannel file =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      file.lock();
      if (!Files.exists(TOOLS.resolve("tsc"))) {
        Programs.run(ROOT, Map.of(), "npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund");
      }
    }
  }
}
