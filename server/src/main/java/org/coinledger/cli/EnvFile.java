package org.coinledger.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.coinledger.settings.Resources;
import org.coinledger.settings.SettingsFile;

/** The file of --env-file. It says which of its lines have no effect, and quotes no value. */
final class EnvFile {
  /** A test holds this list to the code and to the manual. */
  static final Set<String> SETTINGS = Set.copyOf(Resources.text("/settings.txt").lines().toList());

  private EnvFile() {}

  /** As with a .env under Node, a variable that is set already wins. */
  static Environment addTo(Environment environment, Path file, Consumer<String> remarks) {
    Map<String, String> added = new HashMap<>();
    List<String> unused = new ArrayList<>();
    SettingsFile.read(file)
        .forEach(
            (name, value) -> {
              Optional<String> set = environment.text(name);
              if (value.isBlank() || set.equals(Optional.of(value.strip()))) {
                return;
              }
              if (!SETTINGS.contains(name) && !name.startsWith("AWS_ENDPOINT_URL")) {
                refuseIfForTheSdk(name, file);
                unused.add(name);
              } else if (set.isPresent()) {
                remarks.accept(name + " is set in the environment, which wins over " + file + ".");
              } else {
                added.put(name, value);
              }
            });
    if (!unused.isEmpty()) {
      remarks.accept("These have no effect in " + file + ": " + String.join(", ", unused) + ".");
    }
    return environment.with(added);
  }

  /** To go on without a profile or a session token could mean working on another account. */
  private static void refuseIfForTheSdk(String name, Path file) {
    if (name.startsWith("AWS_")) {
      throw new SetupException(
          "The AWS SDK reads %s only from the environment. Take it out of %s, and export it."
              .formatted(name, file));
    }
  }
}
