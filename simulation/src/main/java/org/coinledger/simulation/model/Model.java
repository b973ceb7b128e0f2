package org.coinledger.simulation.model;

import static org.coinledger.simulation.model.Guarantee.ACKNOWLEDGED;
import static org.coinledger.simulation.model.Guarantee.CONSERVATION;
import static org.coinledger.simulation.model.Guarantee.RECOVERY;
import static org.coinledger.simulation.model.Guarantee.RULES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bank as it ought to be, kept in step with the real one commit by commit. */
public final class Model {
  /** The faucet's terms, which the bank under test must be given. */
  public static final long CLAIM_SATS = 500;

  public static final long COOLDOWN_MS = 60_000;

  private final Books books = Books.empty();
  private final Balances balances = books.balances();
  private final Register register = new Register(books.holds());
  private final Logbook logbook = new Logbook();
  private final Rules rules = new Rules(books);
  private final Refusals refusals = new Refusals(books, rules);
  private final Transitions transitions = new Transitions(books, rules, refusals, logbook);
  private final Set<String> accounts = new HashSet<>();

  public Books books() {
    return books;
  }

  public PaymentReplies payments() {
    return new PaymentReplies(register, refusals);
  }

  public LookupReplies lookups() {
    return new LookupReplies(register);
  }

  /** The account that a request's coins would leave, or else the one that asks. */
  public String sourceOf(Intent intent) {
    if (intent.action() instanceof Action.Capture capture) {
      return books.holds().get(capture.holdId()).payer();
    }
    return intent.action() instanceof Action.Inherit backup ? backup.from() : intent.payer();
  }

  /** The bank has answered that the account is secured. */
  public void secured(String account, @Nullable String keptSession) {
    books.keys().endSessions(account, keptSession);
    books.keys().endGrants(account);
    books.deliveries().silence(account);
  }

  /** The bank has answered a freeze, or its lifting. */
  public void confirmed(Change.Freeze order, Span span) {
    ACKNOWLEDGED.require(
        balances.frozen(order.account()).ever(span, frozen -> frozen == order.frozen()),
        "%s had no effect",
        order);
  }

  /** Judges a commit at the instant at which it takes effect. */
  public void committed(Commit commit, Visit visit, long nowMs) {
    Span span = visit.until(nowMs);
    register.note(span);
    // By id, a batch comes before its members, and they come in order.
    List<Write> writes = new ArrayList<>();
    commit.results().stream()
        .sorted(Comparator.comparing(Commit.Result::id))
        .forEach(result -> writes.add(new Write(result, register.entryOf(result, visit, span))));
    List<Entry> entries = writes.stream().map(Write::entry).toList();
    while (!writes.isEmpty()) {
      Write next =
          Collections.min(writes, Comparator.comparingInt(w -> turnOf(w.result(), w.entry())));
      transitions.apply(next.entry(), next.result(), visit, span);
      writes.remove(next);
    }
    books.holds().requireNoCaptureUnderWay();
    commit.accounts().forEach((id, written) -> checkAccount(id, written, visit, span));
    commit.results().forEach(result -> checkRow(result.row(), commit));
    follow(commit.facts(), visit, span);
    checkFootprint(commit, entries);
    accounts.addAll(commit.accounts().keySet());
    commit.deleted().forEach(id -> deleted(id, span));
  }

  /** Comes before the request that makes the schedule. */
  public void planned(String name, StandingOrder schedule) {
    register.add(name, schedule);
  }

  /**
   * The operations that are not final, the schedules that have runs to make, and the open holds.
   */
  public List<String> pending() {
    return Stream.<Stream<?>>of(
            register.all().filter(entry -> !entry.isFinal()), running(), books.holds().open())
        .flatMap(some -> some.map(Object::toString))
        .toList();
  }

  /** The events that a webhook has yet to accept. */
  public List<String> undelivered() {
    return books.deliveries().owed().toList();
  }

  /** The schedules that have runs to make, and have made none since a time. */
  public List<StandingOrder> stalledSince(long sinceMs) {
    return running().filter(schedule -> schedule.hasStalledSince(sinceMs)).toList();
  }

  /** Names each operation's kind and end, for the report. */
  public Stream<String> outcomes() {
    return register.all().map(Entry::outcome);
  }

  public long scheduledRuns() {
    return register.schedules().mapToLong(StandingOrder::runs).sum();
  }

  /** How many operations have been dead letters at some time. */
  public long deadLetters() {
    Span always = new Span(0, Long.MAX_VALUE);
    return register.all().filter(entry -> entry.state.ever(always, Entry.DEAD::equals)).count();
  }

  private Stream<StandingOrder> running() {
    return register.schedules().filter(schedule -> schedule.hasRunsToMake(books.keys()));
  }

  /**
   * The operations of a commit have no order but that of their accounts' histories. What changed
   * something goes before the refusals that it may have caused.
   */
  private int turnOf(Commit.Result result, Entry entry) {
    if (result.row() != null) {
      return balances.isNext(result.row()) ? 0 : 1;
    }
    boolean batch = entry.intent.action() instanceof Action.Basket;
    if (result.state().equals(Entry.DONE)) {
      return batch ? 4 : 2;
    }
    return 3;
  }

  private void checkAccount(String account, Commit.Standing written, Visit visit, Span span) {
    CONSERVATION.require(
        written.sats() == balances.of(account) && written.heldSats() == balances.heldBy(account),
        "account %s has %s and not %d with %d on hold",
        account,
        written,
        balances.of(account),
        balances.heldBy(account));
    Timeline<Boolean> frozen = balances.frozen(account);
    if (written.frozen() != frozen.now()) {
      Change order = new Change.Freeze(account, written.frozen());
      RULES.require(order.equals(visit.change()), "nobody ordered %s", order);
      frozen.set(span.toMs(), written.frozen());
      logbook.expect(account);
    }
  }

  private static void checkRow(Commit.@Nullable Row row, Commit commit) {
    CONSERVATION.require(
        row == null || (isWritten(row.from(), commit) && isWritten(row.to(), commit)),
        "%s was written without its balances",
        row);
  }

  private static boolean isWritten(Commit.@Nullable Side side, Commit commit) {
    return side == null || commit.accounts().containsKey(side.account());
  }

  private void follow(List<Commit.Fact> facts, Visit visit, Span span) {
    for (Commit.Fact fact : facts) {
      if (fact instanceof Commit.BillEnded ended) {
        books.bills().ended(ended, visit, span);
      } else if (fact instanceof Commit.NewCredentials fresh) {
        lockOut(fresh.account(), visit);
      }
    }
    for (Commit.Fact fact : facts) {
      if (fact instanceof Commit.Logged entry) {
        logbook.logged(entry.subject(), visit);
      }
    }
    logbook.endCommit();
  }

  private void lockOut(String account, Visit visit) {
    if (!(visit.change() instanceof Change.LockOut order) || !order.account().equals(account)) {
      throw RECOVERY.broken("nobody asked for new credentials for account %s", account);
    }
    books.keys().endSessions(account, order.keptSession());
    if (order.byOperator()) {
      logbook.expect(account);
    }
  }

  private void checkFootprint(Commit commit, Collection<Entry> entries) {
    boolean plainTransfers =
        !commit.accounts().isEmpty()
            && accounts.containsAll(commit.accounts().keySet())
            && !entries.isEmpty()
            && entries.stream()
                .allMatch(e -> e.intent.action() instanceof Action.Pay && e.row != null);
    Guarantee.NO_HOT_ITEM.require(
        !plainTransfers
            || commit.otherKinds().isEmpty()
            || (books.deliveries().hasListeners() && commit.otherKinds().equals(Set.of("event"))),
        "transfers wrote %s",
        commit.otherKinds());
  }

  private void deleted(String id, Span span) {
    Entry entry = register.latest(id);
    if (entry == null) {
      books.keys().end(id);
    } else {
      Guarantee.EXPIRY.require(
          !entry.isPermanent() && entry.mayHaveExpired(span), "%s was deleted", entry);
    }
  }

  private record Write(Commit.Result result, Entry entry) {}
}
