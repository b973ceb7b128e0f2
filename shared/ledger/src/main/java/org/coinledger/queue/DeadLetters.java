package org.coinledger.queue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coinledger.operations.Lifecycle;
import org.coinledger.operations.Operation;
import org.coinledger.operations.State;
import org.coinledger.operations.Status;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.store.Database;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Key;
import org.coinledger.store.Page;
import org.coinledger.store.Range;
import org.coinledger.store.Ref;
import org.coinledger.store.Slice;
import org.coinledger.store.Transaction;
import org.coinledger.time.Deadline;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What failed too often or could not be read. It stays until an operator retries or discards it.
 */
public final class DeadLetters implements OperationQueue.DeadLetterSink {
  /** Below the queue's own limit of deliveries, so that the cause is known when one dies. */
  public static final int MAX_FAILURES = 3;

  private static final Logger LOG = LoggerFactory.getLogger(DeadLetters.class);
  private static final int MAX_TEXT = 500;

  private final Database database;
  private final Lifecycle lifecycle;

  /**
   * One entry of the list.
   *
   * @param operation null for an unreadable message
   */
  public record Letter(String id, long atMs, String cause, @Nullable Operation operation) {
    boolean mentions(String text) {
      String facts =
          id
              + "\n"
              + cause
              + (operation == null
                  ? ""
                  : "\n" + operation.order().command().kind() + "\n" + operation.owner());
      return facts.toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT));
    }
  }

  public DeadLetters(Database database, Lifecycle lifecycle) {
    this.database = database;
    this.lifecycle = lifecycle;
  }

  /** Oldest first. */
  public List<Letter> list(Page page) {
    return search("", page).items();
  }

  /** Oldest first, those whose id, cause, kind or owner holds some text in any case. */
  public Slice<Letter> search(String text, Page page) {
    Range all = State.DEAD.everyones().ascending(page.end());
    if (text.isEmpty()) {
      return page.slice(database, all)
          .map(
              entries -> {
                Map<Key, Letter> letters = letters(entries);
                return entries.stream()
                    .flatMap(entry -> Stream.ofNullable(letters.get(entry.key())))
                    .toList();
              });
    }
    return page.search(
        database,
        entries -> {
          Map<Key, Letter> letters = letters(entries);
          letters.values().removeIf(letter -> !letter.mentions(text));
          return letters;
        },
        all);
  }

  public void retry(TxId id) {
    if (database.find(Operation.KIND.ref(id)).filter(op -> op.state() == State.DEAD).isEmpty()) {
      throw notFound();
    }
    revive(id);
  }

  /** Returns how many operations went back into the queue before the deadline. */
  public int retryAll(Deadline deadline) {
    List<TxId> revived = new ArrayList<>();
    database.forEachPage(
        State.DEAD.everyones().ascending(100).through(database.clock().nowMs()),
        deadline,
        page ->
            database.load(Operation.KIND, page).stream()
                .map(Operation::id)
                .filter(this::revive)
                .forEach(revived::add));
    return revived.size();
  }

  /** Cancels a dead operation, or deletes an unreadable message. */
  public void discard(String id) {
    Ref<Operation> operation = Operation.KIND.ref(id);
    Ref<UnreadableMessage> message = UnreadableMessage.KIND.ref(id);
    if (database.find(message).isPresent()) {
      database.update(tx -> tx.delete(message));
      return;
    }
    database.update(
        tx -> {
          Operation found = tx.find(operation).orElseThrow(DeadLetters::notFound);
          if (found.state() == State.DEAD) {
            lifecycle.cancel(tx, found, Status.Cancelled.Reason.OPERATOR);
          } else if (found.state() != State.CANCELLED) {
            throw notFound();
          }
        });
  }

  /**
   * Counts the queue's giving up as one failure and sends the operation again: it may only have
   * stood behind a failing one, or have met an outage.
   */
  @Override
  public void undelivered(TxId id) {
    database.update(
        tx ->
            fail(tx, id, "The queue gave up delivering it.")
                .filter(Operation::needsConsumer)
                .ifPresent(operation -> lifecycle.requeue(tx, operation)));
  }

  @Override
  public void unreadable(String messageId, String body) {
    LOG.atError().addKeyValue("messageId", messageId).log("Unreadable message");
    String id = TxId.derived("message", messageId).value();
    database.update(tx -> tx.put(new UnreadableMessage(id, tx.nowMs(), excerpt(body))));
  }

  /** Returns whether the operation is dead now. */
  boolean countFailure(TxId id, RuntimeException cause) {
    try {
      return database
          .transact(tx -> fail(tx, id, excerpt(cause.toString())))
          .filter(op -> op.state() == State.DEAD)
          .isPresent();
    } catch (RuntimeException e) {
      LOG.atWarn()
          .addKeyValue("txId", id.value())
          .setCause(e)
          .log("A failure could not be counted");
      return false;
    }
  }

  private Map<Key, Letter> letters(List<IndexEntry> entries) {
    Map<Key, Letter> letters = new HashMap<>();
    for (Operation operation : database.load(Operation.KIND, entries)) {
      if (operation.status() instanceof Status.Dead dead) {
        letters.put(
            operation.ref().key(),
            new Letter(operation.id().value(), dead.atMs(), dead.cause(), operation));
      }
    }
    for (UnreadableMessage message : database.load(UnreadableMessage.KIND, entries)) {
      letters.put(
          message.ref().key(),
          new Letter(
              message.id(), message.atMs(), "Unreadable message: " + message.excerpt(), null));
    }
    return letters;
  }

  private Optional<Operation> fail(Transaction tx, TxId id, String cause) {
    return tx.find(Operation.KIND.ref(id))
        .filter(Operation::needsConsumer)
        .map(operation -> operation.with(operation.tries().failed()))
        .map(
            failed -> {
              boolean dead = failed.tries().failures() >= MAX_FAILURES;
              return lifecycle.change(
                  tx, failed, dead ? new Status.Dead(tx.nowMs(), cause) : failed.status());
            });
  }

  private boolean revive(TxId id) {
    return database.transact(
        tx ->
            tx.find(Operation.KIND.ref(id))
                .filter(operation -> operation.state() == State.DEAD)
                .map(dead -> lifecycle.requeue(tx, dead.with(dead.tries().forgiven())))
                .isPresent());
  }

  private static String excerpt(String text) {
    String cut = text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) : text;
    return cut.replaceAll("[\\p{Cc}\\p{Cs}]", "?");
  }

  private static Rejection notFound() {
    return Code.OPERATION_NOT_FOUND.because("There is no such dead letter to act on.");
  }
}
