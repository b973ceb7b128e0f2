package org.coinledger.migration.coinapi;

import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Movement;
import org.coinledger.accounts.Posting;
import org.coinledger.history.ImportedRow;
import org.coinledger.migration.Arrival;
import org.coinledger.migration.Entry;
import org.coinledger.money.Amount;
import org.coinledger.operations.Lane;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Options;
import org.coinledger.operations.Order;
import org.coinledger.operations.Status;
import org.coinledger.operations.Submission;
import org.coinledger.operations.TxId;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;

/**
 * A history row. It moves no money, because the balances already include it. A row from an account
 * to itself has the same posting on both sides, and so is listed once.
 */
record OldRow(TxId id, Movement movement) implements Entry {
  static final String QUERY = "SELECT * FROM history ORDER BY rowid";

  /** Nobody waits for its result, so that has expired from the start. */
  private static final Options OPTIONS = new Options(0, Lane.INTERACTIVE, null);

  static OldRow of(Row row) {
    boolean minted = row.text("sender").equals(AccountId.SYSTEM.value());
    Posting from = minted ? null : posting(row, "sender", "sender_number");
    Posting to = posting(row, "recipient", "recipient_number");
    Movement movement = new Movement(row.number("at"), new Amount(row.number("sats")), from, to);
    return new OldRow(new TxId(row.text("id")), movement);
  }

  @Override
  public List<Ref<?>> reads() {
    return List.of(Operation.KIND.ref(id));
  }

  @Override
  public void write(Arrival arrival) {
    Transaction tx = arrival.tx();
    // A client may have chosen this id since the import began.
    TxId free = id;
    while (tx.find(Operation.KIND.ref(free)).isPresent()) {
      free = new TxId(Values.standIn("taken " + free));
    }
    long atMs = arrival.notAfterStart(movement.atMs());
    Movement dated = new Movement(atMs, movement.amount(), movement.from(), movement.to());
    Submission request =
        new Submission(dated.sender(), new ImportedRow(), null, null, OPTIONS, null);
    tx.put(
        Operation.start(
            free, Order.of(request, atMs, 0, null), new Status.Done(atMs, dated, null)));
  }

  private static Posting posting(Row row, String side, String number) {
    return new Posting(new AccountId(row.text(side)), row.number(number), null, 0);
  }
}
