package org.coinledger.statistics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.logins.Login;
import org.coinledger.logins.Username;
import org.coinledger.store.Database;
import org.coinledger.store.IndexEntry;
import org.jspecify.annotations.Nullable;

/** One of the richest accounts. It has no name if it has no login. */
public record Leader(Standing standing, @Nullable Username name) {
  /** The top of the leaderboard with the balances of this moment, filled up with empty accounts. */
  static List<Leader> top(Database database, List<Standing> standings) {
    Stream<String> ids =
        standings.stream().limit(Statistics.TOP).map(standing -> standing.account().value());
    if (standings.size() < Statistics.TOP) {
      List<IndexEntry> oldest = database.query(Account.BY_AGE.ascending(Statistics.TOP));
      ids = Stream.concat(ids, oldest.stream().map(entry -> entry.key().id()));
    }
    List<Standing> top =
        database.findReadable(ids.distinct().map(Account.KIND::ref).toList()).stream()
            .map(Standing::of)
            .sorted(Standing.RICHEST_FIRST)
            .limit(Statistics.TOP)
            .toList();
    Map<AccountId, @Nullable Username> names = new HashMap<>();
    database
        .findReadable(top.stream().map(standing -> Login.KIND.ref(standing.account())).toList())
        .forEach(login -> names.put(login.account(), login.username()));
    return top.stream()
        .map(standing -> new Leader(standing, names.get(standing.account())))
        .toList();
  }
}
