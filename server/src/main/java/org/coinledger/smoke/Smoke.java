package org.coinledger.smoke;

import java.net.http.HttpClient;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.coinledger.doctor.Finding;
import org.coinledger.time.Clock;

/** Takes ten sats through each way of paying, between two accounts of its own, and burns them. */
public final class Smoke {
  private final Steps steps;
  private final Sandbox sandbox;
  private final Consumer<Finding> report;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile boolean stopped;
  private boolean failed;

  public Smoke(String url, String adminToken, long patienceMs, Consumer<Finding> report) {
    Remote admin = new Remote(HttpClient.newHttpClient(), url, adminToken, patienceMs);
    sandbox = new Sandbox(admin);
    steps = new Steps(admin, sandbox, () -> stopped);
    this.report = report;
  }

  /** Returns whether nothing failed. It clears up after a failure too. */
  public boolean run() {
    try {
      step("ready", steps::ready);
      step("accounts", steps::accounts);
      step("mint", steps::mint);
      step("pay", steps::pay);
      step("replay", steps::replay);
      step("refuse", steps::refuse);
      step("poll", steps::poll);
      step("delay", steps::delay);
      step("history", steps::history);
      step("audit", steps::audit);
    } finally {
      clearUp();
    }
    return !failed && !stopped;
  }

  /** From another thread: skips the steps that are left, and returns when all is cleared up. */
  public void stop() {
    stopped = true;
    ended.join();
  }

  private void clearUp() {
    try {
      if (!sandbox.isEmpty()) {
        attempt("burn", () -> sandbox.clear() + " sats are burned, and the accounts have no login");
      }
    } finally {
      ended.complete(true);
    }
  }

  private void step(String name, Supplier<String> check) {
    if (!failed && !stopped) {
      attempt(name, check);
    }
  }

  private void attempt(String name, Supplier<String> check) {
    long startMs = Clock.SYSTEM.monotonicMs();
    try {
      String result = check.get();
      long tookMs = Clock.SYSTEM.monotonicMs() - startMs;
      report.accept(new Finding(Finding.Grade.OK, name, result + " (" + tookMs + " ms)"));
    } catch (Failure e) {
      failed |= e.grade() == Finding.Grade.FAIL;
      report.accept(new Finding(e.grade(), name, String.valueOf(e.getMessage())));
    }
  }
}
