package org.coinledger.schedules;

import java.util.List;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.problems.Code;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;

/** The ids of an account's schedules. Unlike an index it is exact, so races cannot pass the cap. */
record ScheduleRoster(AccountId owner, List<String> ids) implements Stored {
  private static final Kind<ScheduleRoster> KIND = new Kind<>("roster", ScheduleRoster.class);

  static ScheduleRoster of(Transaction tx, AccountId owner) {
    return tx.find(KIND.ref(owner)).orElseGet(() -> new ScheduleRoster(owner, List.of()));
  }

  ScheduleRoster with(String id, int max) {
    if (ids.size() >= max) {
      throw Code.LIMIT_REACHED.because(
          "An account has at most " + max + " schedules. Delete one first.");
    }
    return new ScheduleRoster(owner, Stream.concat(ids.stream(), Stream.of(id)).sorted().toList());
  }

  ScheduleRoster without(String id) {
    return new ScheduleRoster(owner, ids.stream().filter(other -> !other.equals(id)).toList());
  }

  List<Schedule> schedules(Transaction tx) {
    return tx.findAll(ids.stream().map(id -> ScheduleName.ref(owner, id)).toList());
  }

  @Override
  public Ref<ScheduleRoster> ref() {
    return KIND.ref(owner);
  }
}
