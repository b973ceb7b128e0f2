package org.coinledger.migration;

/**
 * What an operator should prepare for.
 *
 * @param strandedAccounts those with coins and no password, card or backup code
 * @param folderBytes an estimate of the database that the import makes
 */
public record Outlook(long strandedAccounts, long folderBytes) {
  private static final long MEGABYTE = 1_000_000;

  /** The journal at its largest. Beside it, a merge may log all indexes, which are under half. */
  private static final long JOURNAL_BYTES = 50 * MEGABYTE;

  public String ownersNote() {
    return "Accounts with coins and no credential (no password, card or backup code): "
        + strandedAccounts
        + (strandedAccounts == 0
            ? "."
            : ". Their owners get in with /login in Discord, or with a login link that you make"
                + " in the console or with: ./coin account link ID");
  }

  public String diskNote() {
    return "The data folder will need about %d MB of disk, and up to %d MB more while the import runs."
        .formatted(
            megabytes(folderBytes),
            megabytes(Math.min(2 * folderBytes, JOURNAL_BYTES + folderBytes / 2)));
  }

  private static long megabytes(long bytes) {
    return bytes / MEGABYTE + 1;
  }
}
