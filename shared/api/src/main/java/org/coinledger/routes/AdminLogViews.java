package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.admin.AdminAction;
import org.coinledger.admin.OperatorTokens;
import org.coinledger.events.Sentences;
import org.coinledger.http.Json;
import org.coinledger.logins.Username;
import org.jspecify.annotations.Nullable;

/** The operators' log as JSON, and as sentences. */
final class AdminLogViews {
  private static final AdminAction.Effect UNKNOWN = new AdminAction.Effect(null, null, null, null);

  private AdminLogViews() {}

  static Stream<AccountId> accounts(AdminAction action) {
    AdminAction.Effect effect = effectOf(action);
    return Stream.concat(
        Stream.ofNullable(effect.account()), Stream.ofNullable(effect.counterparty()));
  }

  static ObjectNode of(AdminAction action, Map<AccountId, Username> names) {
    AdminAction.Effect effect = effectOf(action);
    String operator = Objects.requireNonNullElse(action.operator(), OperatorTokens.ADMIN);
    return Json.object()
        .put("date", Json.date(action.atMs()))
        .put("action", action.action())
        .put("address", action.address())
        .put("txId", action.txId())
        .put("operator", operator)
        .put("userId", Objects.toString(effect.account(), null))
        .put("toId", Objects.toString(effect.counterparty(), null))
        .put("amount", Objects.toString(effect.amount(), null))
        .put("reason", action.reason())
        .put("text", operator + " " + deed(action, names) + ".");
  }

  private static String deed(AdminAction action, Map<AccountId, Username> names) {
    AdminAction.Effect effect = effectOf(action);
    String whom = name(effect.account(), names);
    String coins = Sentences.coins(effect.amount());
    String detail = Objects.requireNonNullElse(effect.detail(), "");
    String payment =
        effect.account() == null
            ? "payment " + action.txId()
            : "a payment of " + coins + " by " + whom;
    return switch (action.action().replace(" /api/admin/", " ")) {
      case "POST mint" -> "minted " + coins + " for " + whom;
      case "POST burn" -> "burnt " + coins + " of " + whom;
      case "POST tx/:txid/reverse" ->
          "reversed "
              + detail
              + ", taking "
              + coins
              + " from "
              + whom
              + (effect.counterparty() == null
                  ? " and burning them"
                  : " back to " + name(effect.counterparty(), names));
      case "POST holds/:holdId/release" -> "released a hold of " + coins + " to " + whom;
      case "POST accounts/:userId/freeze" -> "froze " + whom;
      case "POST accounts/:userId/unfreeze" -> "unfroze " + whom;
      case "POST accounts/:userId/secure" -> "secured " + whom;
      case "POST accounts/:userId/login-link" -> "made a login link for " + whom;
      case "POST tokens" -> "made the token " + detail;
      case "DELETE tokens/:id" -> "revoked the token " + detail;
      case "POST operations/:txId/promote" -> "ran " + payment + " early";
      case "DELETE operations/:txId" -> "cancelled " + payment;
      case "POST queue/pause" -> "paused the queue";
      case "POST queue/resume" -> "resumed the queue";
      case "PUT queue/limits" ->
          "set the queue's limits" + (detail.isEmpty() ? "" : " to " + detail);
      case "POST queue/dead/retry" ->
          "retried " + (detail.isEmpty() ? "all" : detail) + " dead letters";
      case "POST queue/dead/:txId/retry" -> "retried the dead letter " + action.txId();
      case "DELETE queue/dead/:txId", "POST queue/dead/discard" ->
          "discarded the dead letter " + action.txId();
      default -> "called " + action.action();
    };
  }

  private static String name(@Nullable AccountId account, Map<AccountId, Username> names) {
    if (account == null) {
      return "an account";
    }
    Username name = names.get(account);
    return name == null ? "account " + account : name + " (" + account + ")";
  }

  private static AdminAction.Effect effectOf(AdminAction action) {
    return Objects.requireNonNullElse(action.effect(), UNKNOWN);
  }
}
