package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows of history as CSV (RFC 4180), in which no cell can become a spreadsheet's formula. */
final class StatementCsv {
  private static final List<String> COLUMNS =
      List.of(
          "date",
          "id",
          "kind",
          "from_id",
          "to_id",
          "amount",
          "memo",
          "billId",
          "refundOf",
          "holdId",
          "reference",
          "reason");

  /**
   * Where a formula would begin. In much of the world a spreadsheet also starts a cell at a
   * semicolon.
   */
  private static final Pattern FORMULA =
      Pattern.compile("(^|;)(?=[\\s\"]*+[=+@\\x{FF1D}\\x{FF0B}\\x{FF20}\\x{FF0D}-])");

  private static final Pattern PLAIN = Pattern.compile("[^\",;\\s]*");

  /** Without it Excel does not read UTF-8. */
  private static final String BYTE_ORDER_MARK = "\ufeff";

  private StatementCsv() {}

  static String of(List<ObjectNode> rows) {
    Stream<String> lines =
        rows.stream()
            .map(
                row ->
                    COLUMNS.stream()
                        .map(column -> cell(row.path(column).asText()))
                        .collect(Collectors.joining(",")));
    return Stream.concat(Stream.of(String.join(",", COLUMNS)), lines)
        .collect(Collectors.joining("\r\n", BYTE_ORDER_MARK, "\r\n"));
  }

  private static String cell(String text) {
    String inert = FORMULA.matcher(text).replaceAll("$1'");
    return PLAIN.matcher(inert).matches() ? inert : '"' + inert.replace("\"", "\"\"") + '"';
  }
}
