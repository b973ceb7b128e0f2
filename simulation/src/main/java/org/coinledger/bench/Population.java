package org.coinledger.bench;

import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.accounts.Movement;
import org.coinledger.bank.Databases;
import org.coinledger.cards.Card;
import org.coinledger.money.Amount;
import org.coinledger.operations.Lane;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Options;
import org.coinledger.operations.Order;
import org.coinledger.operations.Status;
import org.coinledger.operations.Submission;
import org.coinledger.operations.TxId;
import org.coinledger.secrets.Tokens;
import org.coinledger.secrets.Vault;
import org.coinledger.store.Database;
import org.coinledger.store.Store;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;
import org.coinledger.transfers.Transfer;
import org.jspecify.annotations.Nullable;

/** Funded accounts with cards, and a past. Ids and codes follow from an account's number. */
record Population(int accounts, long rows) {
  private static final Amount FUNDS = new Amount(1_000_000_000_000L);
  private static final Amount ONE_SAT = new Amount(1);
  private static final long SCATTER = 0x9e3779b97f4a7c15L;

  /** Eighteen digits in no order, as real ids are. */
  static AccountId id(int number) {
    long scattered = Long.remainderUnsigned((number + 1) * SCATTER, 900_000_000_000_000_000L);
    return new AccountId(Long.toString(100_000_000_000_000_000L + scattered));
  }

  static String cardCode(int number) {
    return "be9c0000be9c0000" + HexFormat.of().toHexDigits((long) number);
  }

  /** The body of a payment of one sat by card. */
  static String payment(Shape.Pair pair, @Nullable UUID txId) {
    return "{\"cardCode\":\""
        + cardCode(pair.payer())
        + "\",\"toId\":\""
        + id(pair.payee())
        + (txId == null ? "" : "\",\"txId\":\"" + txId)
        + "\",\"amount\":0.00000001}";
  }

  static String payment(Shape.Pair pair) {
    return payment(pair, null);
  }

  /** Writes through the ledger's own rules, so that the audit holds and the rows are real. */
  void writeTo(Store store, String masterKey, LongConsumer progress) {
    Database database = Databases.on(store);
    Tokens tokens = new Tokens(new SplittableRandom(1));
    Vault vault = new Vault(database, () -> masterKey, new Tokens(new SecureRandom()));
    int perCommit = store.maxWrites() / 4;
    for (int from = 0; from < accounts; from += perCommit) {
      int[] batch = IntStream.range(from, Math.min(accounts, from + perCommit)).toArray();
      database.update(tx -> Arrays.stream(batch).forEach(number -> open(tx, vault, number)));
    }
    // In the order of their ids, which spares the index random writes while it is being built.
    List<AccountId> ids =
        IntStream.range(0, accounts)
            .mapToObj(Population::id)
            .sorted(Comparator.comparing(AccountId::value))
            .toList();
    for (long from = 0; from < rows; from += perCommit) {
      long first = from;
      database.update(
          tx -> {
            for (long row = first; row < Math.min(rows, first + perCommit); row++) {
              int payer = (int) (row * accounts / rows);
              pay(tx, tokens, ids.get(payer), ids.get((payer + 1) % accounts));
            }
          });
      progress.accept(Math.min(rows, from + perCommit));
    }
  }

  /** Records so many payments, to run from this instant on. */
  void putOff(Database database, int payments, long firstAtMs) {
    Tokens tokens = new Tokens(new SplittableRandom(2));
    for (int from = 0; from < payments; from += 1_000) {
      int[] batch = IntStream.range(from, Math.min(payments, from + 1_000)).toArray();
      database.update(
          tx -> {
            for (int number : batch) {
              tx.insert(
                  oneSat(
                      tx,
                      tokens,
                      id(number % accounts),
                      id((number + 1) % accounts),
                      new Status.Delayed(firstAtMs + number)));
            }
          });
    }
  }

  private static void open(Transaction tx, Vault vault, int number) {
    AccountId id = id(number);
    Card card = Card.issue(vault, cardCode(number), id, tx.nowMs(), null);
    Book.mint(tx, id, FUNDS);
    tx.insert(card);
    tx.put(Book.open(tx, id).withMainCard(card.id()));
  }

  private static void pay(Transaction tx, Tokens tokens, AccountId from, AccountId to) {
    Movement movement = Book.transfer(tx, from, to, ONE_SAT);
    tx.insert(oneSat(tx, tokens, from, to, new Status.Done(movement.atMs(), movement, null)));
  }

  private static Operation oneSat(
      Transaction tx, Tokens tokens, AccountId from, AccountId to, Status status) {
    Transfer transfer = new Transfer(to, ONE_SAT);
    Options options = new Options(Millis.DAY, Lane.INTERACTIVE, null);
    Order order =
        Order.of(
            new Submission(from, transfer, null, null, options, null),
            tx.nowMs(),
            tokens.nonce(),
            null);
    return Operation.start(new TxId(tokens.uuid()), order, status);
  }
}
