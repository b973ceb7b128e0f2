package org.coinledger.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.coinledger.migration.Figures;
import org.coinledger.migration.exports.Exporter;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.coinledger.sqlite.Disk;
import picocli.CommandLine;

/** coin export. */
@CommandLine.Command(
    name = "export",
    description = {
      "Writes the whole bank as JSON Lines, for coin import. The server may be running.",
      "Whoever reads the file can spend from every card, so keep it as you would a key."
    })
final class ExportCommand implements Callable<Integer> {
  private final Environment environment;

  @CommandLine.Spec
  private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A new file, made with mode 0600. Default, or -: standard output.")
  private Path file = Path.of("-");

  @CommandLine.Mixin private StoreOptions bank = new StoreOptions();

  ExportCommand(Environment environment) {
    this.environment = environment;
  }

  @Override
  public Integer call() {
    boolean piped = file.toString().equals("-");
    try (StoreOptions.Opened opened = bank.openToRead(environment)) {
      Exporter.Result result = piped ? toStandardOutput(opened) : toFile(opened);
      PrintWriter report = piped ? spec.commandLine().getErr() : spec.commandLine().getOut();
      report.print(Figures.table(List.of("Exported"), List.of(result.figures())));
      report.println(
          result.keyTrouble().isEmpty()
              ? "The export holds the key to every card and backup code. Keep it secret."
              : "The export holds every password's hash. Keep it secret.");
      warn(result);
      return result.unreadable().isPresent() ? 1 : 0;
    } catch (IOException | UncheckedIOException e) {
      throw piped
          ? new SetupException("Cannot write the export: " + e, e)
          : Disk.failure("Cannot write " + file, Disk.folderOf(file), e);
    }
  }

  private void warn(Exporter.Result result) {
    PrintWriter err = spec.commandLine().getErr();
    result
        .keyTrouble()
        .ifPresent(
            trouble ->
                err.println(
                    "Warning: "
                        + trouble
                        + " The export is whole, but its codes are sealed: importing it takes that"
                        + " master key, or --without-key."));
    result
        .unreadable()
        .ifPresent(
            cases ->
                err.println(
                    "coin: The export is written, but the bank has items that cannot be read: "
                        + cases
                        + ". They are copied as they are, and are in none of the figures."));
  }

  /** Not through System.out, which hides failures and may use another character set. */
  private static Exporter.Result toStandardOutput(StoreOptions.Opened opened) throws IOException {
    System.setOut(System.err); // A log line would spoil the export.
    return export(opened, new FileOutputStream(FileDescriptor.out));
  }

  /** The file appears under its name only when it is whole and on disk. */
  private Exporter.Result toFile(StoreOptions.Opened opened) throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new SetupException(file + " exists, and an export never replaces a file.");
    }
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      throw new SetupException("There is no folder " + folder + ".");
    }
    // A temporary file is made with mode 0600.
    Path draft = Files.createTempFile(folder, ".coin-export-", ".tmp");
    draft.toFile().deleteOnExit();
    try {
      Exporter.Result result;
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        result = export(opened, out);
        out.getFD().sync();
      }
      Files.move(draft, file);
      return result;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Exporter.Result export(StoreOptions.Opened opened, OutputStream out)
      throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    Exporter.Result result = Exporter.export(opened.store(), opened.masterKey(), writer);
    writer.flush();
    return result;
  }
}
