package org.coinledger.testing;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;

/** The project's own files. */
public final class Checkout {
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private Checkout() {}

  /** Those whose path from the root matches. What the build makes is left out. */
  public static List<Path> files(String pattern) {
    return Stream.of(ROOT.toFile().listFiles())
        .flatMap(Checkout::below)
        .map(File::toPath)
        .filter(file -> ROOT.relativize(file).toString().replace('\\', '/').matches(pattern))
        .toList();
  }

  public static Stream<MatchResult> matches(String pattern, Path file) {
    return Pattern.compile(pattern).matcher(Assertions.contentOf(file.toFile(), "UTF-8")).results();
  }

  private static Stream<File> below(File file) {
    if (file.getName().matches("target|node_modules|cdk\\.out|data|\\..*")) {
      return Stream.empty();
    }
    return file.isDirectory()
        ? Stream.of(file.listFiles()).flatMap(Checkout::below)
        : Stream.of(file);
  }
}
