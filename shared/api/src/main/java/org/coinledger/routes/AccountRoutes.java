package org.coinledger.routes;

import org.coinledger.accounts.Account;
import org.coinledger.bank.Bank;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.logins.Password;
import org.coinledger.logins.Session;
import org.coinledger.logins.SignIn;
import org.coinledger.logins.Username;
import org.coinledger.recovery.EndedCounts;

/** Registration, logins and balances. */
final class AccountRoutes {
  private final Bank bank;

  AccountRoutes(Bank bank) {
    this.bank = bank;
  }

  Response register(Call call) {
    String name = call.body().text("username");
    String password = call.body().text("password");
    SignIn signIn =
        call.whileHashing(
            () ->
                bank.credentials()
                    .register(Username.parse(name), Password.choose(password), call.origin()));
    return signedIn(signIn);
  }

  Response logInByLink(Call call) {
    return signedIn(bank.loginLinks().redeem(call.body().text("code"), call.origin()));
  }

  Response logIn(Call call) {
    Username name = new Username(call.body().text("username"));
    Password password = Password.offered(call.body().text("password"));
    SignIn signIn = call.whileHashing(() -> bank.sessions().logIn(name, password, call.origin()));
    Account account = bank.account(signIn.account());
    return Response.ok(
        Json.object()
            .put("sessionCreated", true)
            .put("passwordCorrect", true)
            .put("userId", account.id().value())
            .put("sessionId", signIn.token())
            .put("saldo", account.balance().coins())
            .put("cooldownRemainingMs", bank.faucet().remainingMs(account, bank.nowMs())));
  }

  Response logOut(Call call) {
    bank.sessions().logOut(call.session());
    return Response.ok(Json.success());
  }

  Response change(Call call) {
    Session session = call.session();
    Password password = Password.choose(call.body().text("password"));
    Username name = call.body().optionalText("username").map(Username::parse).orElse(null);
    return change(call, () -> bank.credentials().change(session, name, password, false));
  }

  Response update(Call call) {
    Session session = call.session();
    String name = call.body().text("username");
    String hash = call.body().text("passwordHash");
    return change(
        call,
        () ->
            bank.credentials().change(session, Username.parse(name), Password.ofHash(hash), true));
  }

  Response secure(Call call) {
    Session session = call.session();
    Password password = Password.choose(call.body().text("password"));
    Username name = call.body().optionalText("username").map(Username::parse).orElse(null);
    return secured(call.whileHashing(() -> bank.recovery().secure(session, name, password)));
  }

  static Response secured(EndedCounts ended) {
    return Response.ok(Json.success().set("ended", Json.tree(ended)));
  }

  Response unregister(Call call) {
    bank.recovery().unregister(call.session());
    return Response.ok(Json.success());
  }

  /** The id in the path is ignored, as it always was: the session says whose balance it is. */
  Response balance(Call call) {
    return Response.ok(Json.object().put("coins", bank.account(call.account()).balance().coins()));
  }

  private static Response change(Call call, Runnable change) {
    return call.whileHashing(
        () -> {
          change.run();
          return Response.ok(Json.success());
        });
  }

  private static Response signedIn(SignIn signIn) {
    return Response.ok(
        Json.success().put("userId", signIn.account().value()).put("sessionId", signIn.token()));
  }
}
