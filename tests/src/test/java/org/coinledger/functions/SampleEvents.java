package org.coinledger.functions;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.testing.Checkout;
import org.coinledger.testing.Reply;

/** The files in events/. Each is named for the function that takes it. */
final class SampleEvents {
  private static final Path FOLDER = Checkout.ROOT.resolve("events");

  private SampleEvents() {}

  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString().replace(".json", ""))
          .sorted()
          .toList();
    }
  }

  static String read(String name, String session) throws IOException {
    return Files.readString(FOLDER.resolve(name + ".json")).replace("SESSION_ID", session);
  }

  static FunctionSpec function(String name) {
    return FunctionSpec.valueOf(name.substring(0, name.indexOf('-')).toUpperCase(Locale.ROOT));
  }

  /** The HTTP reply within the API function's. */
  static Reply reply(JsonNode output) {
    return new Reply(output.get("statusCode").asInt(), null, output.get("body").asText());
  }
}
