package org.coinledger.migration.coinapi;

import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.logins.Session;
import org.coinledger.migration.Arrival;
import org.coinledger.migration.Entry;
import org.coinledger.store.Ref;

/** A session, which keeps a bot logged in across the move. */
record OldSession(Session session) implements Entry {
  static OldSession of(Row row) {
    AccountId owner = new AccountId(row.text("owner"));
    return new OldSession(new Session(row.text("token_hash"), owner, 0, row.number("expires_at")));
  }

  @Override
  public List<Ref<?>> reads() {
    return List.of(session.ref());
  }

  @Override
  public void write(Arrival arrival) {
    if (session.expiresAtMs() > arrival.tx().nowMs()) {
      arrival.tx().put(session);
    }
  }
}
