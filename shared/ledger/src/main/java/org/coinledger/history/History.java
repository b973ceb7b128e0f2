package org.coinledger.history;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.bills.Bill;
import org.coinledger.money.Amount;
import org.coinledger.operations.LedgerRow;
import org.coinledger.operations.Operation;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Code;
import org.coinledger.refunds.RefundedAmount;
import org.coinledger.store.Database;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Page;
import org.coinledger.store.Range;
import org.coinledger.store.Slice;
import org.coinledger.store.SortKeys;
import org.coinledger.text.Pasted;
import org.jspecify.annotations.Nullable;

/** Finds ledger rows by id, and lists an account's. */
public final class History {
  public static final int PAGE_SIZE = 20;
  private static final int UUID_LENGTH = 36;

  private final Database database;

  public History(Database database) {
    this.database = database;
  }

  /** The id may be that of the operation, or of the bill that it paid. */
  public Optional<LedgerRow> find(String id) {
    return operation(id).flatMap(Operation::row);
  }

  /** The operation that paid the bill with this id, or else the one that has the id itself. */
  public Optional<Operation> operation(String id) {
    String usual = Pasted.code(id);
    boolean uuidInCapitals = usual.length() == UUID_LENGTH && !usual.equals(id);
    return exactly(id).or(() -> uuidInCapitals ? exactly(usual) : Optional.empty());
  }

  private Optional<Operation> exactly(String id) {
    Optional<Operation> own = database.find(Operation.KIND.ref(id));
    if (own.flatMap(Operation::row).isPresent()) {
      return own;
    }
    return database
        .find(Bill.KIND.ref(id))
        .map(Bill::paidBy)
        .flatMap(txId -> database.find(Operation.KIND.ref(txId)))
        .or(() -> own);
  }

  /**
   * Newest first.
   *
   * @param before the id of one of the account's rows, to list only those older than it
   */
  public List<LedgerRow> of(AccountId account, Page page, @Nullable String before) {
    return below(account, page, before == null ? null : sortKey(account, before));
  }

  /** Newest first, below a {@link LedgerRow#sortKey sort key} or a {@link SortKeys#time time}. */
  public List<LedgerRow> below(AccountId account, Page page, @Nullable String sortKey) {
    List<IndexEntry> entries =
        page.of(
            database,
            LedgerRow.orderedBy(account).descending(page.end()).below(sortKey),
            LedgerRow.touching(account).descending(page.end()).below(sortKey));
    return database.load(Operation.KIND, entries).stream()
        .flatMap(op -> op.row().stream())
        .toList();
  }

  /** The operations of an account's rows, newest first. */
  public Slice<Operation> search(AccountId account, HistoryFilter filter, Page page) {
    String above = filter.sinceMs() == null ? null : SortKeys.time(filter.sinceMs());
    String below =
        Stream.of(
                Optional.ofNullable(filter.untilMs()).map(ms -> SortKeys.time(ms + 1)),
                Optional.ofNullable(filter.before()).map(id -> sortKey(account, id)))
            .flatMap(Optional::stream)
            .min(Comparator.naturalOrder())
            .orElse(null);
    Range[] ranges =
        Stream.of(LedgerRow.orderedBy(account), LedgerRow.touching(account))
            .map(rows -> rows.descending(page.end()).above(above).below(below))
            .toArray(Range[]::new);
    if (filter.with() == null) {
      return page.slice(database, Operation.KIND, ranges);
    }
    return page.search(
        database,
        entries ->
            database.load(Operation.KIND, entries).stream()
                .filter(operation -> filter.accepts(operation, account))
                .collect(
                    Collectors.toMap(operation -> operation.ref().key(), operation -> operation)),
        ranges);
  }

  /** How much has been given back, for those of these payments of which any has. */
  public Map<TxId, Amount> returned(List<Operation> payments) {
    return database
        .findReadable(
            payments.stream().map(payment -> RefundedAmount.KIND.ref(payment.id())).toList())
        .stream()
        .collect(Collectors.toMap(RefundedAmount::payment, RefundedAmount::amount));
  }

  private String sortKey(AccountId account, String id) {
    return find(id)
        .flatMap(row -> row.movement().postingOf(account).map(row::sortKey))
        .orElseThrow(
            () -> Code.INVALID_FIELD.because("before must be the id of one of your transactions."));
  }
}
