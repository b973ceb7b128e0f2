package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.Account;
import org.coinledger.bank.Bank;
import org.coinledger.faucet.Faucet;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.logins.Login;
import org.coinledger.logins.Username;
import org.coinledger.money.Amount;
import org.coinledger.statistics.BalanceGraph;
import org.coinledger.statistics.Statistics;

/** The leaderboard, and figures about the bank and about one's own account. */
final class StatisticsRoutes {
  private static final int DEFAULT_DAYS = 30;

  private final Bank bank;
  private final Statistics statistics;

  StatisticsRoutes(Bank bank) {
    this.bank = bank;
    statistics = bank.statistics();
  }

  Response rank(Call call) {
    call.session();
    ObjectNode body =
        Json.object().put("totalCoins", Amount.format(statistics.totals().mintedSats()));
    return Response.ok(
        body.set("rankings", Json.array(statistics.leaders(), StatisticsViews::leader)));
  }

  Response totalUsers(Call call) {
    return Response.ok(Json.object().put("totalUsers", statistics.totals().accounts()));
  }

  Response me(Call call) {
    Account account = bank.account(call.account());
    Optional<Login> login = bank.database().find(Login.KIND.ref(account.id()));
    Optional<Username> name = login.map(Login::username);
    Faucet faucet = bank.faucet();
    ObjectNode body =
        Json.object()
            .put("userId", account.id().value())
            .put("username", name.map(Username::value).orElse(null))
            .put("sats", account.balance().sats())
            .put("coins", account.balance().coins())
            .put("totalTransactions", account.activity().postings())
            .put("lastClaimTs", account.lastClaimAtMs())
            .put("cooldownRemainingMs", faucet.remainingMs(account, bank.nowMs()))
            .put("cooldownMs", faucet.cooldownMs())
            .put("registered", name.isPresent())
            .put("hasPassword", login.map(Login::passwordHash).isPresent())
            .put(
                "createdAt",
                account.createdAtMs() == 0 ? null : Long.valueOf(account.createdAtMs()))
            .put("coinsStr", account.balance().toString())
            .put(
                "rank",
                account.balance().isZero()
                    ? null
                    : statistics.report().rankOf(account.id()).orElse(null));
    ObjectNode claim =
        FaucetRoutes.statusOf(bank, account)
            .put("claimAmount", faucet.amount().toString())
            .put("claimAmountSats", faucet.amount().sats());
    body.setAll(DirectoryRoutes.restraints(account));
    return Response.ok(body.set("claim", claim));
  }

  Response graph(Call call) {
    Account account = bank.account(call.account());
    int days = call.queryNumber("days", DEFAULT_DAYS, 2, Statistics.MAX_DAYS);
    List<BalanceGraph.Day> graph = BalanceGraph.of(bank.database(), account, days);
    return Response.ok(Json.object().set("days", Json.array(graph, StatisticsViews::ownDay)));
  }

  Response overview(Call call) {
    return Response.ok(
        StatisticsViews.overview(statistics.totals(), statistics.report(), bank.faucet()));
  }

  Response history(Call call) {
    int days = call.queryNumber("days", DEFAULT_DAYS, 1, Statistics.MAX_DAYS);
    return Response.ok(
        Json.object()
            .set("days", Json.array(statistics.report().days(days), StatisticsViews::day)));
  }

  Response lastHour(Call call) {
    return Response.ok(StatisticsViews.lastHour(statistics.totals(), statistics.report()));
  }
}
