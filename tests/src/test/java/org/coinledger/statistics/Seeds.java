package org.coinledger.statistics;

import java.time.Instant;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.accounts.Movement;
import org.coinledger.accounts.Posting;
import org.coinledger.history.ImportedRow;
import org.coinledger.money.Amount;
import org.coinledger.operations.Command;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Options;
import org.coinledger.operations.Order;
import org.coinledger.operations.Status;
import org.coinledger.operations.Submission;
import org.coinledger.operations.TxId;
import org.coinledger.store.Transaction;
import org.coinledger.testing.TestBank;
import org.coinledger.transfers.Transfer;

/** Fills a bank much faster than its API could. */
final class Seeds {
  private static final int PER_TRANSACTION = 30;

  private Seeds() {}

  static AccountId id(int number) {
    return new AccountId(Integer.toString(1_000_000 + number));
  }

  /** Writes ledger rows as settlement would. */
  static void rows(TestBank bank, int count, BiFunction<Transaction, Integer, Movement> movement) {
    each(
        bank,
        count,
        (tx, i) -> {
          Movement moved = movement.apply(tx, i);
          tx.put(row(bank, moved, new Transfer(moved.recipient(), moved.amount())));
        });
  }

  /** Writes accounts as an import would, with balances that no row explains. */
  static void importedAccounts(TestBank bank, int count, IntUnaryOperator sats) {
    each(bank, count, (tx, i) -> Book.mint(tx, id(i), new Amount(sats.applyAsInt(i))));
  }

  static void importedRow(TestBank bank, String at, String from, String to, long sats) {
    Posting payer = from == null ? null : new Posting(new AccountId(from), 0, null, 0);
    Posting payee = new Posting(new AccountId(to), 0, null, 0);
    Movement movement =
        new Movement(Instant.parse(at).toEpochMilli(), new Amount(sats), payer, payee);
    bank.ledger().database().update(tx -> tx.put(row(bank, movement, new ImportedRow())));
  }

  private static Operation row(TestBank bank, Movement movement, Command command) {
    Options options = bank.ledger().pipeline().settings().defaultOptions();
    Submission request = new Submission(movement.sender(), command, null, null, options, null);
    return Operation.start(
        new TxId(bank.ledger().tokens().uuid()),
        Order.of(request, movement.atMs(), 0, null),
        new Status.Done(movement.atMs(), movement, null));
  }

  private static void each(TestBank bank, int count, BiConsumer<Transaction, Integer> write) {
    int size = bank.isAws() ? PER_TRANSACTION : 50 * PER_TRANSACTION;
    for (int start = 0; start < count; start += size) {
      int from = start;
      bank.ledger()
          .database()
          .update(
              tx ->
                  IntStream.range(from, Math.min(count, from + size))
                      .forEach(i -> write.accept(tx, i)));
    }
  }
}
