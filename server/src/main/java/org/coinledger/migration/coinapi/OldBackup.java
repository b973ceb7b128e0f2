package org.coinledger.migration.coinapi;

import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.backups.BackupList;
import org.coinledger.migration.Arrival;
import org.coinledger.migration.Entry;
import org.coinledger.store.Ref;

/** An unused backup code. */
record OldBackup(String code, AccountId owner) implements Entry {
  static OldBackup of(Row row) {
    return new OldBackup(row.text("code"), new AccountId(row.text("owner")));
  }

  @Override
  public List<Ref<?>> reads() {
    return List.of(BackupList.KIND.ref(owner));
  }

  @Override
  public int weight() {
    return 2;
  }

  @Override
  public void write(Arrival arrival) {
    BackupList.add(arrival.tx(), arrival.vault(), owner, code);
  }
}
