package org.coinledger.backups;

import java.util.ArrayList;
import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.secrets.Vault;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;

/** An account's unused codes, encrypted so that they can be shown again. */
public record BackupList(AccountId owner, List<Sealed> codes) implements Stored {
  public static final Kind<BackupList> KIND = new Kind<>("backups", BackupList.class);

  /** One code, and the id of its {@link Backup}. */
  public record Sealed(String id, String sealedCode) {}

  public static BackupList of(Transaction tx, AccountId owner) {
    return tx.find(KIND.ref(owner)).orElseGet(() -> new BackupList(owner, List.of()));
  }

  /** Gives the account one more code. */
  public static void add(Transaction tx, Vault vault, AccountId owner, String code) {
    Backup backup = new Backup(Backup.idOf(vault, code), owner);
    List<Sealed> codes = new ArrayList<>(of(tx, owner).codes);
    codes.add(new Sealed(backup.id(), vault.seal(code)));
    tx.insert(backup);
    tx.put(new BackupList(owner, codes));
  }

  /** Ends all of an account's codes, and returns how many there were. */
  public static int clear(Transaction tx, AccountId owner) {
    List<Ref<Backup>> refs =
        of(tx, owner).codes.stream().map(code -> Backup.KIND.ref(code.id())).toList();
    tx.prefetch(refs);
    refs.forEach(tx::delete);
    tx.delete(KIND.ref(owner));
    return refs.size();
  }

  static void useUp(Transaction tx, Backup backup) {
    List<Sealed> codes = of(tx, backup.owner()).codes;
    tx.delete(backup.ref());
    tx.put(
        new BackupList(
            backup.owner(), codes.stream().filter(c -> !c.id().equals(backup.id())).toList()));
  }

  @Override
  public Ref<BackupList> ref() {
    return KIND.ref(owner);
  }
}
