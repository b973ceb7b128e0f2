package org.coinledger.admin;

import java.util.List;
import java.util.function.Consumer;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Movement;
import org.coinledger.accounts.Posting;
import org.coinledger.operations.Operation;
import org.coinledger.operations.OperationObserver;
import org.coinledger.operations.OperatorRequest;
import org.coinledger.secrets.Tokens;
import org.coinledger.store.Database;
import org.coinledger.store.Page;
import org.coinledger.store.Slice;
import org.coinledger.store.StoreException;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Records what operators do, in the commit that does it wherever there is one, and so exactly once.
 */
public final class AdminLog implements OperationObserver {
  private static final Logger LOG = LoggerFactory.getLogger(AdminLog.class);
  private static final Consumer<List<AdminAction>> PRINT = AdminLog::print;

  private final Database database;
  private final Tokens tokens;

  public AdminLog(Database database, Tokens tokens) {
    this.database = database;
    this.tokens = tokens;
  }

  /** Newest first. */
  public Slice<AdminAction> list(Page page) {
    return AdminAction.slice(database, page);
  }

  /** For a change that has been made by commits of its own. */
  public void record(
      OperatorRequest by, @Nullable String txId, AdminAction.@Nullable Effect effect) {
    String id = tokens.uuid();
    try {
      database.update(tx -> record(tx, id, by, txId, effect));
    } catch (StoreException e) {
      print(List.of(entry(id, database.clock().nowMs(), by, txId, effect)));
      LOG.warn("The admin action took effect, but is only in this log", e);
    }
  }

  @Override
  public void finished(Transaction tx, Operation operation) {
    OperatorRequest by = operation.order().command().by();
    if (by != null && operation.row().isPresent()) {
      Movement moved = operation.row().orElseThrow().movement();
      List<Posting> postings = moved.postings();
      AccountId counterparty = postings.size() == 2 ? moved.recipient() : null;
      AdminAction.Effect effect =
          new AdminAction.Effect(
              postings.get(0).account(),
              counterparty,
              moved.amount(),
              operation.order().command().note().refundOf());
      // An operation is done once, so there is nothing to read first.
      AdminAction entry =
          entry("tx/" + operation.id(), moved.atMs(), by, operation.id().value(), effect);
      tx.insert(entry);
      tx.afterCommit(PRINT, entry);
    }
  }

  /** Returns false if the entry is there, which means that this very change has been committed. */
  static boolean record(
      Transaction tx,
      String id,
      OperatorRequest by,
      @Nullable String txId,
      AdminAction.@Nullable Effect effect) {
    AdminAction entry = entry(id, tx.nowMs(), by, txId, effect);
    boolean fresh = tx.find(entry.ref()).isEmpty();
    if (fresh) {
      tx.put(entry);
      tx.afterCommit(PRINT, entry);
    }
    return fresh;
  }

  private static AdminAction entry(
      String id,
      long atMs,
      OperatorRequest by,
      @Nullable String txId,
      AdminAction.@Nullable Effect effect) {
    return new AdminAction(
        id, atMs, by.action(), by.address(), txId, by.operator(), by.reason(), effect);
  }

  private static void print(List<AdminAction> actions) {
    for (AdminAction action : actions) {
      LOG.atInfo()
          .addKeyValue("action", action.action())
          .addKeyValue("operator", action.operator())
          .addKeyValue("address", action.address())
          .addKeyValue("txId", action.txId())
          .log("admin action");
    }
  }
}
