package org.coinledger.backups;

import java.util.List;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.secrets.Tokens;
import org.coinledger.secrets.Vault;
import org.coinledger.store.Database;
import org.coinledger.text.Pasted;

/** Makes and shows backup codes. */
public final class Backups {
  private static final int CODES = 12;
  private static final int CODE_LENGTH = 24;

  private final Database database;
  private final Vault vault;
  private final Tokens tokens;

  public Backups(Database database, Vault vault, Tokens tokens) {
    this.database = database;
    this.vault = vault;
    this.tokens = tokens;
  }

  /**
   * Tops the account up to twelve codes. An empty account has nothing to back up, and gets none.
   */
  public void topUp(AccountId owner) {
    database.update(
        tx -> {
          if (Book.open(tx, owner).balance().isZero()) {
            return;
          }
          for (int have = BackupList.of(tx, owner).codes().size(); have < CODES; have++) {
            BackupList.add(tx, vault, owner, tokens.hex(CODE_LENGTH));
          }
        });
  }

  /** Replaces all codes with twelve new ones, for an empty account too. */
  public List<String> reset(AccountId owner) {
    return database.transact(
        tx -> {
          // Made afresh for each try: those of a commit whose reply was lost may have been ended
          // since.
          List<String> codes = Stream.generate(() -> tokens.hex(CODE_LENGTH)).limit(CODES).toList();
          BackupList.clear(tx, owner);
          codes.forEach(code -> BackupList.add(tx, vault, owner, code));
          return codes;
        });
  }

  public List<String> codesOf(AccountId owner) {
    return database.transact(tx -> BackupList.of(tx, owner)).codes().stream()
        .map(code -> vault.open(code.sealedCode()))
        .toList();
  }

  public Restore restoreCommand(String code) {
    // An imported code may have capitals of its own.
    String asSent = Backup.idOf(vault, Pasted.trim(code));
    String usual = Backup.idOf(vault, Pasted.code(code));
    boolean exact = !asSent.equals(usual) && database.find(Backup.KIND.ref(asSent)).isPresent();
    return new Restore(exact ? asSent : usual);
  }
}
