package org.coinledger.statistics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coinledger.history.ImportedRow;
import org.coinledger.operations.State;
import org.coinledger.queue.QueueAdmin;
import org.coinledger.store.Database;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Partition;
import org.coinledger.store.SortKeys;

/** The last hour of the queue's work, by minute. */
record QueueMinutes(Map<Long, Minute> minutes) {
  static final QueueMinutes NONE = new QueueMinutes(Map.of());

  QueueMinutes plus(RecentChanges news, long nowMs) {
    Map<Long, Minute> all = new HashMap<>(minutes);
    news.done().stream()
        .filter(op -> op.status().atMs() >= Window.MINUTES.startMs(nowMs))
        .filter(op -> !(op.order().command() instanceof ImportedRow))
        .collect(Collectors.groupingBy(op -> Window.MINUTES.periodOf(op.status().atMs())))
        .forEach(
            (minute, operations) -> all.merge(minute, Minute.ofDone(operations), Minute::plus));
    news.refusalsMs().stream()
        .collect(Collectors.groupingBy(Window.MINUTES::periodOf, Collectors.counting()))
        .forEach((minute, count) -> all.merge(minute, Minute.ofRefused(count), Minute::plus));
    return new QueueMinutes(Window.MINUTES.keep(all, nowMs));
  }

  /** With a look at the queue as it is now. An empty queue changes nothing. */
  QueueMinutes sampling(Database database) {
    Partition queue = State.QUEUED.everyones();
    List<IndexEntry> oldest = database.query(queue.ascending(1));
    if (oldest.isEmpty()) {
      return this;
    }
    long nowMs = database.clock().nowMs();
    Minute sample =
        Minute.ofQueue(
            database.count(queue.ascending(QueueAdmin.MAX_COUNT)),
            Math.max(0, nowMs - SortKeys.timeOf(oldest.get(0).sort())));
    Map<Long, Minute> all = Window.MINUTES.keep(minutes, nowMs);
    all.merge(Window.MINUTES.periodOf(nowMs), sample, Minute::plus);
    return new QueueMinutes(all);
  }
}
