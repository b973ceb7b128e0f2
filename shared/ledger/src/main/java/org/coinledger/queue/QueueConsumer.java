package org.coinledger.queue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.coinledger.limits.Rate;
import org.coinledger.limits.RateLimiter;
import org.coinledger.store.StoreException;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes a batch of jobs through the operator's switches, and keeps a fault to its own group. */
public final class QueueConsumer {
  private static final Logger LOG = LoggerFactory.getLogger(QueueConsumer.class);

  /** After this many jobs in a row have met an outage, the rest are not tried. */
  private static final int MAX_OUTAGES = 2;

  private final BatchSettler settler;
  private final Switchboard switchboard;
  private final DeadLetters deadLetters;
  private final RateLimiter limiter;
  private final Clock clock;
  private volatile Control lastControl = Control.RUNNING;

  public QueueConsumer(
      BatchSettler settler,
      Switchboard switchboard,
      DeadLetters deadLetters,
      RateLimiter limiter,
      Clock clock) {
    this.settler = settler;
    this.switchboard = switchboard;
    this.deadLetters = deadLetters;
    this.limiter = limiter;
    this.clock = clock;
  }

  /** One verdict per job, in order. Once a job has failed, so have the later ones of its group. */
  public List<Verdict> consume(List<Job> jobs, Deadline deadline) {
    Run run = new Run(deadline, some -> settler.settleFully(some, deadline));
    List<Verdict> verdicts = consume(run, jobs);
    if (lastControl.isUnrestricted()
        && verdicts.stream().noneMatch(Verdict.Failed.class::isInstance)) {
      settler.busyAccounts().gatherFor(jobs, deadline);
    }
    return verdicts;
  }

  /**
   * As {@link #consume}, for a consumer that serves everyone and so must not dwell on anyone. The
   * caller brings a job again whose verdict {@link Verdict#isUnfinished is unfinished}.
   */
  public List<Verdict> consumeInSlices(List<Job> jobs, Deadline deadline) {
    return consume(new Run(deadline, settler::settle), jobs);
  }

  private List<Verdict> consume(Run run, List<Job> jobs) {
    try {
      while (run.verdicts.size() < jobs.size()) {
        step(run, jobs.subList(run.verdicts.size(), jobs.size()));
      }
    } catch (StoreException e) {
      LOG.warn("The store is not answering; the rest of the batch will be delivered again", e);
      run.verdicts.addAll(
          Collections.nCopies(jobs.size() - run.verdicts.size(), new Verdict.Failed(e)));
    }
    return run.verdicts;
  }

  /**
   * How many jobs to bring at once. Under a rate limit it is few, so that none waits in a batch.
   */
  public int batchLimit(int max) {
    int rate = lastControl.ratePerSecond();
    return rate == 0 ? max : Math.max(1, Math.min(max, rate / 10));
  }

  private void step(Run run, List<Job> rest) {
    Control control = switchboard.current();
    lastControl = control;
    if (control.paused()) {
      // Messages held back would end in the dead-letter queue, so they go. Resuming sends new ones.
      rest.forEach(job -> run.verdicts.add(new Verdict.Skipped()));
      return;
    }
    int allowed = 0;
    long waitMs = 0;
    while (allowed < rest.size() && (waitMs = takeTurn(control)) == 0) {
      allowed++;
    }
    if (allowed > 0) {
      settleTogether(run, rest.subList(0, allowed));
    } else if (rest.get(0).unrecorded() != null) {
      run.verdicts.add(new Verdict.Skipped());
    } else if (waitMs < run.deadline.remainingMs()) {
      clock.sleepMs(waitMs);
    } else {
      for (Job job : rest) {
        settler.leaveToSweeper(job.id());
        run.verdicts.add(run.failures.getOrDefault(job.group(), new Verdict.Skipped()));
      }
    }
  }

  private long takeTurn(Control control) {
    int rate = control.ratePerSecond();
    return rate == 0 ? 0 : limiter.take("settle", new Rate(rate, rate));
  }

  private void settleTogether(Run run, List<Job> jobs) {
    if (run.failures.isEmpty() && jobs.size() > 1) {
      try {
        run.verdicts.addAll(run.settle.apply(jobs));
        return;
      } catch (RuntimeException e) {
        LOG.warn("A batch failed; its jobs are tried one by one", e);
      }
    }
    for (Job job : jobs) {
      Verdict earlierFailure = run.failures.get(job.group());
      run.verdicts.add(earlierFailure != null ? earlierFailure : settleAlone(run, job));
    }
  }

  private Verdict settleAlone(Run run, Job job) {
    try {
      Verdict verdict = run.settle.apply(List.of(job)).get(0);
      run.outages = 0;
      return verdict;
    } catch (StoreException e) {
      if (++run.outages >= MAX_OUTAGES || run.deadline.passed()) {
        throw e;
      }
      return run.fail(job, e);
    } catch (RuntimeException e) {
      LOG.atError().addKeyValue("txId", job.id().value()).setCause(e).log("Settling failed");
      // A dead operation no longer holds up its group.
      return job.unrecorded() == null && deadLetters.countFailure(job.id(), e)
          ? new Verdict.Skipped()
          : run.fail(job, e);
    }
  }

  private static final class Run {
    private final Deadline deadline;
    private final Function<List<Job>, List<Verdict>> settle;
    private final List<Verdict> verdicts = new ArrayList<>();
    private final Map<String, Verdict> failures = new HashMap<>();
    private int outages;

    Run(Deadline deadline, Function<List<Job>, List<Verdict>> settle) {
      this.settle = settle;
      this.deadline = deadline;
    }

    Verdict fail(Job job, RuntimeException cause) {
      return failures.computeIfAbsent(job.group(), group -> new Verdict.Failed(cause));
    }
  }
}
