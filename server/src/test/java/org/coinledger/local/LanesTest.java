package org.coinledger.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.coinledger.operations.Lane;
import org.coinledger.operations.TxId;
import org.coinledger.queue.Job;
import org.coinledger.queue.Workload;
import org.junit.jupiter.api.Test;

class LanesTest {
  private final Lanes lanes = new Lanes();

  @Test
  void aNewcomerIsInTheNextCommitHoweverMuchAnotherAccountHasQueued() {
    IntStream.range(0, 5_000).forEach(i -> add(Lane.INTERACTIVE, "ann", i, 1));
    add(Lane.INTERACTIVE, "bob", 0, 1);

    assertThat(take()).hasSize(129).startsWith("ann0", "ann1").endsWith("ann127", "bob0");
    assertThat(take()).hasSize(128).startsWith("ann128");
  }

  @Test
  void anAtomicBatchCountsWithItsTransfers() {
    IntStream.range(0, 100).forEach(i -> add(Lane.INTERACTIVE, "ann", i, 20));

    assertThat(take()).hasSize(7);
  }

  @Test
  void largeBatchesTakeTurnsByAccountAndKeepTheirOrderWithinOne() {
    add(Lane.BULK, "ann", 0, 1_000);
    add(Lane.BULK, "ann", 1, 1_000);
    add(Lane.BULK, "bob", 0, 1_000);

    lanes.giveBack(lanes.take(512));

    assertThat(List.of(take(), take(), take()))
        .containsExactly(List.of("bob0"), List.of("ann0"), List.of("ann1"));
  }

  private void add(Lane lane, String account, int number, int transfers) {
    Job job = Job.recorded(new TxId(account + number), account);
    lanes.add(new Lanes.Entry(job, lane, new Workload(account, transfers), 1, null));
  }

  private List<String> take() {
    return lanes.take(512).stream().map(entry -> entry.job().id().value()).toList();
  }
}
