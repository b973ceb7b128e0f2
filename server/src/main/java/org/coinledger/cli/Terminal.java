package org.coinledger.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** A mixin through which a command prints. What players wrote cannot steer the terminal. */
@Command
final class Terminal {
  private static final Pattern STEERING =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

  static String harmless(String text) {
    return STEERING.matcher(text).replaceAll("?");
  }

  /** An amount from a reply, without the zeros at its end. */
  static String number(JsonNode amount) {
    return new BigDecimal(amount.asText()).stripTrailingZeros().toPlainString();
  }

  static String coins(JsonNode amount) {
    String number = number(amount);
    return number + (number.equals("1") ? " coin" : " coins");
  }

  /** A date from a reply, to the minute. */
  static String time(JsonNode date) {
    return date.asText().replaceFirst("T(\\d\\d:\\d\\d).*", " $1 UTC");
  }

  void say(String line) {
    spec.commandLine().getOut().println(harmless(line));
  }

  /** Goes to standard error, so that a script captures only what is said. */
  void remark(String line) {
    spec.commandLine().getErr().println(harmless(line));
  }

  /** Lines up a heading and one row for each item. */
  void table(List<String> heading, Iterable<JsonNode> items, Function<JsonNode, List<String>> row) {
    List<List<String>> rows = new ArrayList<>(List.of(heading));
    items.forEach(item -> rows.add(row.apply(item)));
    StringBuilder format = new StringBuilder();
    IntStream.range(0, heading.size())
        .map(column -> rows.stream().mapToInt(cells -> cells.get(column).length()).max().orElse(0))
        .forEach(width -> format.append("%-").append(width + 2).append('s'));
    rows.forEach(cells -> say(format.toString().formatted(cells.toArray()).stripTrailing()));
  }
}
