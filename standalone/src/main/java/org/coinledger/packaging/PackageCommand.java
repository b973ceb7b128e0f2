package org.coinledger.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;
import org.coinledger.cli.AddedCommand;
import org.coinledger.problems.SetupException;
import org.coinledger.sqlite.Disk;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** coin package. The launcher has had Maven build the archive, from src/archive/assembly.xml. */
@CommandLine.Command(
    name = "package",
    description = "Writes an archive that runs the bank with nothing but a Java runtime.",
    showDefaultValues = true)
public final class PackageCommand implements AddedCommand {
  private static final String ARCHIVE = "coin-ledger.tar.gz";

  @CommandLine.Spec
  private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

  @Option(names = "--out", paramLabel = "FILE", description = "The .tar.gz to write or replace.")
  private Path out = Path.of(ARCHIVE);

  @Override
  public Integer call() {
    String checkout = System.getProperty("coin.home");
    if (checkout == null) {
      throw new SetupException(
          "The archive is made from the source. Run ./coin package in a checkout.");
    }
    if (Files.isDirectory(out) || !out.toString().matches("(?is).*\\.(tar\\.gz|tgz)")) {
      throw new SetupException("--out must name a file that ends in .tar.gz or .tgz.");
    }
    try {
      replace(Path.of(checkout, "standalone", "target", ARCHIVE));
      spec.commandLine()
          .getOut()
          .printf(Locale.ROOT, "Wrote %s, %.1f MB.%n", out, Files.size(out) / 1e6);
      return 0;
    } catch (IOException e) {
      throw Disk.failure("Cannot write " + out, Disk.folderOf(out), e);
    }
  }

  /** The file appears whole or not at all. */
  private void replace(Path archive) throws IOException {
    Path draft = Files.createDirectories(Disk.folderOf(out)).resolve(UUID.randomUUID() + ".tmp");
    try {
      Files.move(Files.copy(archive, draft), out, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
