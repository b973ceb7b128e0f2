package org.coinledger.simulation;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.coinledger.simulation.model.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Runs episodes until one breaks a guarantee or enough operations have been sent.
 *
 * @param trace takes a line for each request, commit and fault
 */
public record Simulation(@Nullable Mutation mutation, @Nullable Consumer<String> trace) {
  /** Few, so that the state stays small and a failure is quick to replay and to read. */
  public static final int EPISODE_OPERATIONS = 500;

  private static final int EPISODES_PER_PROGRESS = 100;

  public Report run(long firstSeed, long operations) {
    return run(firstSeed, operations, sent -> {});
  }

  /**
   * The number of operations is rounded up to whole episodes. Progress is told the count now and
   * then.
   */
  @SuppressWarnings("try") // The watch works by being open.
  public Report run(long firstSeed, long operations, LongConsumer progress) {
    Journal journal = new Journal(trace);
    long episodes = 0;
    long seed = firstSeed;
    try (LogWatch ignored = new LogWatch()) {
      for (;
          journal.operations() < operations;
          seed = new SplittableRandom(~seed).nextLong() >>> 1) {
        episodes++;
        new Episode(seed, mutation, journal).run();
        if (episodes % EPISODES_PER_PROGRESS == 0) {
          progress.accept(journal.operations());
        }
      }
      return journal.report(episodes, null);
    } catch (Violation e) {
      return journal.report(
          episodes, new Report.Failure(seed, e.guarantee(), String.valueOf(e.getMessage())));
    }
  }
}
