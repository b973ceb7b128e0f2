package org.coinledger.smoke;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import org.coinledger.http.Json;
import org.coinledger.money.Amount;
import org.coinledger.secrets.Tokens;

/** The accounts and operations of one run. It notes each before asking, so that it can clear up. */
final class Sandbox {
  private static final String REASON = "smoke test";

  private final Tokens tokens = new Tokens(new SecureRandom());
  private final String run = "smoke-" + tokens.hex(12);
  private final Remote admin;
  private final List<Account> accounts = new ArrayList<>();
  private final List<String> txIds = new ArrayList<>();

  /** An account of this run, and the bank as its session reaches it. */
  record Account(String id, Remote session) {}

  Sandbox(Remote admin) {
    this.admin = admin;
  }

  Account open(String role) {
    ObjectNode login =
        Json.object().put("username", run + "-" + role).put("password", tokens.hex(32));
    Answer answer = admin.as("").post("/api/register", login);
    if (answer.text("code").equals("USERNAME_TAKEN")) {
      answer = admin.as("").post("/api/login", login); // The reply to an earlier try was lost.
    }
    Account account =
        new Account(answer.expect(200).text("userId"), admin.as(answer.text("sessionId")));
    accounts.add(account);
    return account;
  }

  ObjectNode payment(String step, Account payee, long sats) {
    if (!txIds.contains(txId(step))) {
      txIds.add(txId(step));
    }
    return order(step, sats).put("toId", payee.id());
  }

  String txId(String step) {
    return run + "-" + step;
  }

  void mint(Account account, long sats) {
    admin.post("/api/admin/mint", payment("mint", account, sats).put("reason", REASON)).expect(200);
  }

  long balanceOf(Account account) {
    String coins = admin.get("/api/admin/accounts/" + account.id()).expect(200).text("coins");
    return new BigDecimal(coins).movePointRight(8).longValueExact();
  }

  boolean isEmpty() {
    return accounts.isEmpty();
  }

  /** Returns the sats that it burned. */
  long clear() {
    try {
      // What has not run by now must not run after the burn.
      for (String txId : txIds) {
        String path = "/api/admin/operations/" + txId;
        Answer found = admin.get(path);
        if (found.status() != 404
            && found.expect(200).text("state").matches("queued|delayed|dead")) {
          Answer cancelled = admin.delete(path + "?reason=smoke+test");
          Failure.unless(
              cancelled.status() == 200 || cancelled.text("code").equals("TOO_LATE"),
              txId + " is still pending (" + cancelled.summary() + ")");
        }
      }
      return accounts.stream().mapToLong(this::close).sum();
    } catch (Failure e) {
      throw new Failure(
          "%s. Cancel the operations %s-*, and burn what is in the accounts %s"
              .formatted(e.getMessage(), run, accounts.stream().map(Account::id).toList()));
    }
  }

  private long close(Account account) {
    long sats = balanceOf(account);
    if (sats > 0) {
      ObjectNode burn =
          order("burn-" + accounts.indexOf(account), sats).put("fromId", account.id());
      admin.post("/api/admin/burn", burn.put("reason", REASON)).expect(200);
      Failure.unless(balanceOf(account) == 0, "coins are left after the burn");
    }
    account.session().post("/api/account/unregister", Json.object()).expect(200);
    return sats;
  }

  private ObjectNode order(String step, long sats) {
    return Json.object().put("txId", txId(step)).put("amount", new Amount(sats).toString());
  }
}
