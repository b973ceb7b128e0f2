package org.coinledger.routes;

import static org.coinledger.http.Route.delete;
import static org.coinledger.http.Route.get;
import static org.coinledger.http.Route.payment;
import static org.coinledger.http.Route.post;
import static org.coinledger.http.Route.put;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coinledger.bank.Bank;
import org.coinledger.http.Api;
import org.coinledger.http.ApiSettings;
import org.coinledger.http.Dialect;
import org.coinledger.http.Response;
import org.coinledger.http.Route;

/** Every route. */
public final class RouteTable {
  private RouteTable() {}

  /** The API, with any routes that only one host has. */
  public static Api api(Bank bank, ApiSettings settings, List<Route> hostRoutes) {
    List<Route> routes = new ArrayList<>(all(bank, settings));
    routes.addAll(hostRoutes);
    return new Api(bank, settings, routes);
  }

  public static List<Route> all(Bank bank, ApiSettings settings) {
    return concat(
        coinApi(bank, settings),
        additions(bank),
        recovery(bank),
        shops(bank),
        statistics(bank),
        notifications(bank),
        new PageRoutes(bank).routes(),
        operators(bank));
  }

  private static List<Route> coinApi(Bank bank, ApiSettings settings) {
    Payments payments = new Payments(bank);
    AccountRoutes accounts = new AccountRoutes(bank);
    TransferRoutes transfers = new TransferRoutes(payments);
    CardRoutes cards = new CardRoutes(bank);
    FaucetRoutes faucet = new FaucetRoutes(bank, payments);
    BillRoutes bills = new BillRoutes(bank, payments);
    BackupRoutes backups = new BackupRoutes(bank.backups(), payments);
    HistoryRoutes history = new HistoryRoutes(bank.history());
    InternalsRoutes internals = new InternalsRoutes(bank, settings.exposeInternals());
    Dialect byCard = Dialects.ofCardPayment(Dialect.PLAIN, settings);
    return List.of(
        payment("/api/transfer", transfers::bySession).speaking(Dialects.TRANSFER),
        payment("/api/transfer/card", transfers::byCard).speaking(byCard),
        payment("/api/card/pay", transfers::cardToCard).speaking(byCard),
        payment("/api/transfer_between_cards", transfers::cardToCard).speaking(byCard),
        post("/api/register", accounts::register).speaking(Dialects.REGISTER),
        post("/api/login", accounts::logIn).speaking(Dialects.LOGIN),
        post("/api/logout", accounts::logOut),
        post("/api/account/change", accounts::change).speaking(Dialects.CHANGE),
        post("/api/account/update", accounts::update).speaking(Dialects.TWO_FIELDS),
        post("/api/account/unregister", accounts::unregister),
        get("/api/user/:userId/balance", accounts::balance),
        post("/api/card", cards::mainCode).granting(),
        get("/api/card/info", cards::mainCode).granting(),
        post("/api/card/info", cards::info).speaking(Dialects.CARD_INFO),
        post("/api/card/reset", cards::reset).granting(),
        payment("/api/claim", faucet::bySession).speaking(Dialects.CLAIM),
        payment("/api/card/claim", faucet::byCard).speaking(Dialects.CARD_CLAIM),
        get("/api/claim/status", faucet::status),
        get("/api/tx/:txid", history::show),
        get("/api/transactions", history::list),
        post("/api/backup/create", backups::create),
        get("/api/backup/list", backups::list).granting(),
        post("/api/backup/list", backups::list).granting(),
        payment("/api/backup/restore", backups::restore).speaking(Dialects.RESTORE),
        post("/api/bill/create", bills::createBySession),
        post("/api/bill/create/card", bills::createByCard),
        payment("/api/bill/pay", bills::payBySession).speaking(Dialects.BILL_PAY),
        payment("/api/bill/pay/card", bills::payByCard)
            .speaking(Dialects.ofCardPayment(Dialects.TWO_FIELDS, settings)),
        post("/api/bill/list", bills::listBoth),
        post("/api/bill/list/from", bills::listToPay),
        post("/api/bill/list/to", bills::listToReceive),
        get("/api/bill/:billId", bills::show),
        get("/api/queue/info", internals::info),
        get("/api/queue/status/:id", internals::status),
        get("/site", call -> Response.redirect("/")),
        get("/site/:page", call -> Response.redirect("/")),
        get("/terms", call -> Response.redirect("/docs")),
        get("/terms/:page", call -> Response.redirect("/docs")));
  }

  private static List<Route> additions(Bank bank) {
    TransferRoutes transfers = new TransferRoutes(new Payments(bank));
    OperationRoutes operations = new OperationRoutes(bank);
    ScheduleRoutes schedules = new ScheduleRoutes(bank);
    CardRoutes cards = new CardRoutes(bank);
    return List.of(
        post("/api/transfers", transfers::batch).speaking(Dialects.TRANSFER),
        get("/api/operations", operations::list),
        get("/api/operations/:txId", operations::show),
        delete("/api/operations/:txId", operations::cancel),
        Route.patch("/api/operations/:txId", operations::move).taking("runAt", "delay"),
        post("/api/cards", cards::issue).granting(),
        get("/api/cards", cards::list).granting(),
        delete("/api/cards/:id", cards::revoke),
        get("/api/schedules", schedules::list),
        post("/api/schedules/preview", schedules::preview),
        put("/api/schedules/:id", schedules::put),
        get("/api/schedules/:id", schedules::show),
        delete("/api/schedules/:id", schedules::delete));
  }

  private static List<Route> recovery(Bank bank) {
    AccountRoutes accounts = new AccountRoutes(bank);
    BackupRoutes backups = new BackupRoutes(bank.backups(), new Payments(bank));
    return List.of(
        post("/api/backup/reset", backups::reset).taking().granting(),
        post("/api/account/secure", accounts::secure).taking("password", "username"),
        post("/api/login/link", accounts::logInByLink).taking("code"));
  }

  private static List<Route> shops(Bank bank) {
    return concat(
        List.of(get("/api/statement.csv", new HistoryRoutes(bank.history())::statement)),
        new CheckoutRoutes(bank).routes(),
        new CorrectionRoutes(bank).routes(),
        new HoldRoutes(bank).routes(),
        new ConnectRoutes(bank).routes());
  }

  private static List<Route> statistics(Bank bank) {
    StatisticsRoutes statistics = new StatisticsRoutes(bank);
    return List.of(
        get("/api/rank", statistics::rank),
        get("/api/totalusers", statistics::totalUsers),
        get("/api/me", statistics::me),
        get("/api/user/graph", statistics::graph),
        get("/api/stats", statistics::overview),
        get("/api/stats/history", statistics::history),
        get("/api/admin/stats", statistics::lastHour));
  }

  private static List<Route> notifications(Bank bank) {
    InboxRoutes inbox = new InboxRoutes(bank);
    EmailRoutes email = new EmailRoutes(bank.notifications().mailboxes());
    WebhookRoutes webhooks = new WebhookRoutes(bank.notifications().webhooks());
    return List.of(
        get("/api/notifications", inbox::list),
        post("/api/notifications/read", inbox::markRead),
        post("/api/notifications/ticket", inbox::ticket),
        get("/api/notifications/email", email::show),
        post("/api/notifications/email", email::set).granting(),
        delete("/api/notifications/email", email::remove),
        post("/api/notifications/email/confirm", email::confirm).granting(),
        post("/api/webhooks", webhooks::create).granting(),
        get("/api/webhooks", webhooks::list).granting(),
        delete("/api/webhooks/:id", webhooks::delete),
        post("/api/webhooks/:id/test", webhooks::test),
        post("/api/webhooks/:id/rotate", webhooks::rotate).granting(),
        post("/api/webhooks/:id/enable", webhooks::enable),
        get("/api/webhooks/:id/deliveries", webhooks::log),
        post("/api/webhooks/:id/deliveries/:deliveryId/redeliver", webhooks::redeliver));
  }

  private static List<Route> operators(Bank bank) {
    HealthRoutes health = new HealthRoutes(bank);
    List<Route> service =
        List.of(
            get("/health", health::alive),
            get("/ready", health::ready),
            get("/openapi.yaml", health::openApi),
            get("/docs", ReferenceRoutes::page),
            get("/api/admin/health", health::parts));
    return concat(
        service,
        new AdminRoutes(bank).routes(),
        new DirectoryRoutes(bank).routes(),
        new TokenRoutes(bank.operatorTokens()).routes(),
        new QueueRoutes(bank).routes());
  }

  @SafeVarargs
  private static List<Route> concat(List<Route>... parts) {
    return Stream.of(parts).flatMap(List::stream).toList();
  }
}
