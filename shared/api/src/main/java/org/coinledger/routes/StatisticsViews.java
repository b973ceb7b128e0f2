package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import org.coinledger.accounts.Totals;
import org.coinledger.faucet.Faucet;
import org.coinledger.http.Json;
import org.coinledger.money.Amount;
import org.coinledger.statistics.BalanceGraph;
import org.coinledger.statistics.Figures;
import org.coinledger.statistics.Leader;
import org.coinledger.statistics.Minute;
import org.coinledger.statistics.Report;

/** Statistics as JSON. The supply is what was minted and not burnt. */
final class StatisticsViews {
  private StatisticsViews() {}

  static ObjectNode leader(Leader leader) {
    return Json.object()
        .put("id", leader.standing().account().value())
        .put("username", Objects.toString(leader.name(), "none"))
        .put("coins", leader.standing().balance().toString());
  }

  static ObjectNode overview(Totals totals, Report report, Faucet faucet) {
    Figures lastDay = report.lastDay();
    return Json.object()
        .put("totalUsers", totals.accounts())
        .put("newUsers24h", report.newAccountsInLastDay())
        .put("holders", report.holders())
        .put("totalSats", totals.mintedSats())
        .put("totalTransactions", report.allTime().transactions())
        .put("transactions24h", lastDay.transactions())
        .put("volume24hSats", lastDay.volumeSats())
        .put("activeUsers24h", report.activeAccountsInLastDay())
        .put("totalCards", totals.cards())
        .put("openBills", totals.openBills())
        .put("totalClaims", totals.claims())
        .put("claims24h", lastDay.claims())
        .put("claimCooldownMs", faucet.cooldownMs())
        .put("totalCoins", Amount.format(totals.mintedSats()))
        .put("totalMinted", Amount.format(totals.mintedSats().add(totals.burnedSats())))
        .putNull("maxSupply")
        .put("volume24h", Amount.format(lastDay.volumeSats()))
        .put("claimAmount", faucet.amount().toString())
        .put("updatedAt", Json.date(report.completeThroughMs()));
  }

  static ObjectNode day(Map.Entry<LocalDate, Figures> day) {
    Figures figures = day.getValue();
    return Json.object()
        .put("date", day.getKey().toString())
        .put("transactions", figures.transactions())
        .put("volume", Amount.format(figures.volumeSats()))
        .put("volumeSats", figures.volumeSats())
        .put("claims", figures.claims());
  }

  static ObjectNode ownDay(BalanceGraph.Day day) {
    return Json.object()
        .put("date", day.date().toString())
        .put("balance", day.balance().toString())
        .put("balanceSats", day.balance().sats())
        .put("in", Amount.format(day.inSats()))
        .put("out", Amount.format(day.outSats()));
  }

  static ObjectNode lastHour(Totals totals, Report report) {
    ObjectNode body = Json.object();
    body.putObject("supply")
        .put("totalCoins", Amount.format(totals.mintedSats()))
        .put("totalSats", totals.mintedSats())
        .put("accounts", totals.accounts())
        .put("holders", report.holders());
    body.set("minutes", Json.array(report.minutes(), StatisticsViews::minute));
    return body.put("updatedAt", Json.date(report.completeThroughMs()));
  }

  private static ObjectNode minute(Map.Entry<Long, Minute> entry) {
    Minute minute = entry.getValue();
    return Json.object()
        .put("at", Json.date(entry.getKey()))
        .put("done", minute.done())
        .put("refused", minute.refused())
        .put("p50Ms", minute.latencyMs(50).orElse(null))
        .put("p99Ms", minute.latencyMs(99).orElse(null))
        .put("queued", minute.queued())
        .put("oldestAgeMs", minute.oldestAgeMs());
  }
}
