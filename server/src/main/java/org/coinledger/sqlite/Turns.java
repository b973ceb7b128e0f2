package org.coinledger.sqlite;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;

/**
 * Lets one thread at a time do the work of all that wait. A plain lock would keep a thread whose
 * work is done waiting behind the next leader, and the groups would stay small.
 */
final class Turns<T> {
  private final Lock lock = new ReentrantLock();
  private final Condition turnEnded = lock.newCondition();
  private final List<T> waiting = new ArrayList<>();
  private boolean taken;

  /** Waits until the work is done, or else returns true: then the caller leads, and must pass. */
  boolean join(T work, BooleanSupplier done) {
    lock.lock();
    try {
      waiting.add(work);
      while (taken && !done.getAsBoolean()) {
        turnEnded.awaitUninterruptibly();
      }
      boolean leads = !done.getAsBoolean();
      taken |= leads;
      return leads;
    } finally {
      lock.unlock();
    }
  }

  List<T> takeWaiting() {
    lock.lock();
    try {
      List<T> all = List.copyOf(waiting);
      waiting.clear();
      return all;
    } finally {
      lock.unlock();
    }
  }

  void pass() {
    lock.lock();
    try {
      taken = false;
      turnEnded.signalAll();
    } finally {
      lock.unlock();
    }
  }
}
