package org.coinledger.migration;

import java.math.BigInteger;
import java.util.Set;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.Tally;
import org.coinledger.accounts.Totals;
import org.coinledger.backups.Backup;
import org.coinledger.bills.Bill;
import org.coinledger.cards.Card;
import org.coinledger.holds.Hold;
import org.coinledger.logins.Login;
import org.coinledger.logins.Session;
import org.coinledger.operations.Operation;
import org.coinledger.store.Store;
import org.coinledger.store.Stored;
import org.coinledger.time.Clock;

/** Counts a bank's items as they pass. */
public final class Census {
  private long accounts;
  private BigInteger totalSats = BigInteger.ZERO;
  private long logins;
  private long cards;
  private long backupCodes;
  private long sessions;
  private long openBills;
  private long historyRows;
  private long pendingOperations;
  private BigInteger heldSats = BigInteger.ZERO;
  private Totals totals = Totals.ZERO;
  private long openHolds;
  private long frozenAccounts;

  /** Reads the whole store. */
  public static Figures of(Store store) {
    Census census = new Census();
    long nowMs = Clock.SYSTEM.nowMs();
    store.scan(
        Set.of(),
        item -> {
          if (Items.isLive(item, nowMs)) {
            Items.decode(item).ifPresent(census::add);
          }
        });
    return census.figures();
  }

  public void add(Stored value) {
    if (value instanceof Account account) {
      accounts++;
      totalSats = totalSats.add(BigInteger.valueOf(account.balance().sats()));
      heldSats = heldSats.add(BigInteger.valueOf(account.held().sats()));
      frozenAccounts += account.isFrozen() ? 1 : 0;
    } else if (value instanceof Tally tally) {
      totals = totals.plus(tally.totals());
    } else if (value instanceof Hold hold && hold.end() == null) {
      openHolds++;
    } else if (value instanceof Login login && login.username() != null) {
      logins++;
    } else if (value instanceof Card) {
      cards++;
    } else if (value instanceof Backup) {
      backupCodes++;
    } else if (value instanceof Session) {
      sessions++;
    } else if (value instanceof Bill bill && bill.stage() == Bill.Stage.OPEN) {
      openBills++;
    } else if (value instanceof Operation operation) {
      historyRows += operation.row().isPresent() ? 1 : 0;
      pendingOperations += operation.state().isFinal() ? 0 : 1;
    }
  }

  public Figures figures() {
    return new Figures(
        accounts,
        totalSats.add(heldSats),
        logins,
        cards,
        backupCodes,
        sessions,
        openBills,
        historyRows,
        pendingOperations,
        heldSats,
        totals.burnedSats(),
        openHolds,
        frozenAccounts);
  }
}
