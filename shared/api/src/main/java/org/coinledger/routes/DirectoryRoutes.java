package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.SpendingRestrictions;
import org.coinledger.admin.Role;
import org.coinledger.bank.Bank;
import org.coinledger.holds.Holds;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.http.Route;
import org.coinledger.logins.Login;
import org.coinledger.logins.LoginLinks;
import org.coinledger.logins.Username;
import org.coinledger.operations.Caller;
import org.coinledger.problems.Code;
import org.coinledger.store.Page;
import org.coinledger.store.Slice;
import org.coinledger.text.Pasted;
import org.coinledger.webhooks.Webhooks;

/** An operator finds accounts, looks at one, and acts on it. */
final class DirectoryRoutes {
  private static final int PAGE_SIZE = 20;
  private static final String ACCOUNT = "/api/admin/accounts/:userId";

  private final Bank bank;
  private final HistoryRoutes history;

  DirectoryRoutes(Bank bank) {
    this.bank = bank;
    history = new HistoryRoutes(bank.history());
  }

  List<Route> routes() {
    return List.of(
        Route.get("/api/admin/accounts", this::list),
        Route.get("/api/admin/names", new WalletRoutes(bank)::lookUp),
        Route.get(ACCOUNT, this::show),
        Route.post(ACCOUNT + "/freeze", call -> setFrozen(call, true))
            .taking("reason")
            .openTo(Role.MODERATOR),
        Route.post(ACCOUNT + "/unfreeze", call -> setFrozen(call, false))
            .taking("reason")
            .openTo(Role.MODERATOR),
        Route.post(ACCOUNT + "/secure", this::secure).taking("reason"),
        Route.post(ACCOUNT + "/login-link", this::loginLink).taking("reason"));
  }

  static ObjectNode restraints(Account account) {
    SpendingRestrictions.Freeze freeze = account.restraints().freeze();
    return Json.object()
        .put("frozen", freeze != null)
        .put("frozenReason", freeze == null ? null : freeze.reason())
        .put("held", account.held().toString());
  }

  /** Newest first, or those with an id or a name. */
  private Response list(Call call) {
    Page page = call.pageOrCursor(PAGE_SIZE);
    Slice<Account> accounts =
        call.query("q")
            .map(Pasted::trim)
            .filter(text -> !text.isEmpty())
            .map(this::find)
            .orElseGet(
                () ->
                    page.slice(
                        bank.database(), Account.KIND, Account.BY_AGE.descending(PAGE_SIZE)));
    Map<AccountId, Username> names =
        bank.credentials().namesOf(accounts.items().stream().map(Account::id).toList());
    return Response.ok(
        Json.slice(
            "accounts",
            accounts,
            account ->
                Json.object()
                    .put("userId", account.id().value())
                    .put("username", Objects.toString(names.get(account.id()), null))
                    .put("sats", account.balance().sats())
                    .put("coins", account.balance().toString())
                    .put("frozen", account.isFrozen())));
  }

  /** An id may come as a mention, as it is copied from Discord. */
  private Slice<Account> find(String text) {
    AccountId id = new AccountId(Call.id(text).replaceFirst("^<@!?([0-9]+)>$", "$1"));
    Stream<AccountId> ids =
        Stream.concat(Stream.of(id), bank.credentials().holdersOf(new Username(text)).stream());
    return new Slice<>(
        bank.database().findReadable(ids.distinct().map(Account.KIND::ref).toList()), null);
  }

  /** Any role may ask, so it holds no code, and of a webhook's URL only the host. */
  private Response show(Call call) {
    Account account = existing(call);
    AccountId id = account.id();
    Caller owner = new Caller(id, null);
    Optional<Login> login = bank.database().find(Login.KIND.ref(id));
    Webhooks webhooks = bank.notifications().webhooks();
    ObjectNode body =
        Json.object()
            .put("userId", id.value())
            .put("username", login.map(Login::username).map(Username::value).orElse(null))
            .put("hasPassword", login.map(Login::passwordHash).isPresent())
            .put("hasMainCard", account.mainCard() != null)
            .put("coins", account.balance().toString())
            .put("totalTransactions", account.activity().postings());
    body.setAll(restraints(account));
    body.set(
        "cards",
        Json.array(bank.cards().limited(id), card -> CardTerms.view(card, null, bank.nowMs())));
    body.set("schedules", Json.array(bank.schedules().list(owner), ScheduleViews::of));
    body.set(
        "holds",
        Json.array(
            bank.holds().list(owner, true, new Page(1, Holds.PAGE_SIZE)).items(),
            hold -> HoldRoutes.view(hold, bank.nowMs())));
    body.set(
        "webhooks",
        Json.array(
            webhooks.list(id),
            hook ->
                WebhookRoutes.withoutUrl(hook)
                    .put("host", URI.create(webhooks.urlOf(hook)).getRawAuthority())));
    return Response.ok(body.setAll(history.page(call, id)));
  }

  private Response setFrozen(Call call, boolean frozen) {
    bank.accountActions().setFrozen(existing(call).id(), frozen, call.sign());
    return Response.ok(Json.success().put("frozen", frozen));
  }

  private Response secure(Call call) {
    return AccountRoutes.secured(bank.accountActions().secure(existing(call).id(), call.sign()));
  }

  private Response loginLink(Call call) {
    String text = call.parameter("userId");
    boolean known =
        !text.equals(AccountId.SYSTEM.value())
            && bank.database().find(Account.KIND.ref(text)).isPresent();
    LoginLinks.Ticket link =
        bank.accountActions()
            .issueLoginLink(
                known ? new AccountId(text) : AccountId.parse("userId", text), call.sign());
    return Response.ok(
        Json.success()
            .put("url", link.url(call.publicUrl()))
            .put("code", link.code())
            .put("expiresAt", Json.date(link.expiresAtMs())));
  }

  private Account existing(Call call) {
    return bank.database()
        .find(Account.KIND.ref(call.parameter("userId")))
        .orElseThrow(() -> Code.NOT_FOUND.because("There is no such account."));
  }
}
