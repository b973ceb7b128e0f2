package org.coinledger.migration;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coinledger.money.Amount;

/**
 * What a file or a bank holds.
 *
 * @param totalSats includes those on hold
 * @param pendingOperations those that are delayed, queued or dead
 */
public record Figures(
    long accounts,
    BigInteger totalSats,
    long logins,
    long cards,
    long backupCodes,
    long sessions,
    long openBills,
    long historyRows,
    long pendingOperations,
    BigInteger heldSats,
    BigInteger burnedSats,
    long openHolds,
    long frozenAccounts) {

  private static final List<String> LABELS =
      List.of(
          "Accounts",
          "Frozen accounts",
          "Coins",
          "Coins on hold",
          "Coins burnt",
          "Logins",
          "Cards",
          "Backup codes",
          "Sessions",
          "Open bills",
          "Open holds",
          "History rows",
          "Pending operations");

  /** Figures side by side, under their headings. */
  public static String table(List<String> headings, List<Figures> columns) {
    StringBuilder table = new StringBuilder(line("", headings.stream()));
    for (int i = 0; i < LABELS.size(); i++) {
      int row = i;
      table.append(line(LABELS.get(row), columns.stream().map(column -> column.cells().get(row))));
    }
    return table.toString();
  }

  private List<Object> cells() {
    return List.of(
        accounts,
        frozenAccounts,
        Amount.format(totalSats),
        Amount.format(heldSats),
        Amount.format(burnedSats),
        logins,
        cards,
        backupCodes,
        sessions,
        openBills,
        openHolds,
        historyRows,
        pendingOperations);
  }

  private static String line(String label, Stream<?> cells) {
    return "%-18s%s%n"
        .formatted(label, cells.map(" %22s"::formatted).collect(Collectors.joining()));
  }
}
