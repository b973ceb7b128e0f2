package org.coinledger.local;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** One lane. Each account's jobs keep their order, and the accounts take turns. Not thread-safe. */
final class FairLane {
  /** In the order of their turns. */
  private final Map<String, Deque<Lanes.Entry>> accounts = new LinkedHashMap<>();

  private final int transfersPerAccount;
  private final int transfersPerBatch;
  private int size;

  /** A batch takes jobs until it has reached these numbers of transfers. */
  FairLane(int transfersPerAccount, int transfersPerBatch) {
    this.transfersPerAccount = transfersPerAccount;
    this.transfersPerBatch = transfersPerBatch;
  }

  void addLast(Lanes.Entry entry) {
    jobsOf(entry).addLast(entry);
    size++;
  }

  /** Ahead of its own account's jobs only. */
  void addFirst(Lanes.Entry entry) {
    jobsOf(entry).addFirst(entry);
    size++;
  }

  List<Lanes.Entry> take(int maxJobs) {
    List<Lanes.Entry> batch = new ArrayList<>();
    int room = transfersPerBatch;
    for (int turns = accounts.size(); turns > 0 && room > 0 && batch.size() < maxJobs; turns--) {
      String account = accounts.keySet().iterator().next();
      Deque<Lanes.Entry> jobs = requireNonNull(accounts.remove(account));
      int roomAfterTurn = Math.max(0, room - transfersPerAccount);
      while (!jobs.isEmpty() && room > roomAfterTurn && batch.size() < maxJobs) {
        room -= jobs.element().workload().transfers();
        batch.add(jobs.remove());
      }
      if (!jobs.isEmpty()) {
        accounts.put(account, jobs);
      }
    }
    size -= batch.size();
    return batch;
  }

  void removeIf(Predicate<Lanes.Entry> unwanted) {
    accounts.values().forEach(jobs -> jobs.removeIf(unwanted));
    accounts.values().removeIf(Deque::isEmpty);
    size = accounts.values().stream().mapToInt(Deque::size).sum();
  }

  int size() {
    return size;
  }

  private Deque<Lanes.Entry> jobsOf(Lanes.Entry entry) {
    return accounts.computeIfAbsent(entry.workload().account(), account -> new ArrayDeque<>(1));
  }
}
