package org.coinledger.bank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.admin.AccountActions;
import org.coinledger.admin.AdminLog;
import org.coinledger.admin.OperatorTokens;
import org.coinledger.apps.AppRequests;
import org.coinledger.backups.Backups;
import org.coinledger.bills.Bills;
import org.coinledger.cards.CardReader;
import org.coinledger.cards.Cards;
import org.coinledger.faucet.Faucet;
import org.coinledger.history.History;
import org.coinledger.holds.Holds;
import org.coinledger.logins.Credentials;
import org.coinledger.logins.LoginLinks;
import org.coinledger.logins.PasswordHasher;
import org.coinledger.logins.Sessions;
import org.coinledger.notifications.Notifications;
import org.coinledger.operations.Operations;
import org.coinledger.queue.Pipeline;
import org.coinledger.queue.QueueSettings;
import org.coinledger.recovery.Recovery;
import org.coinledger.schedules.Schedules;
import org.coinledger.secrets.Tokens;
import org.coinledger.secrets.Vault;
import org.coinledger.settings.Environment;
import org.coinledger.statistics.Statistics;
import org.coinledger.store.Database;
import org.coinledger.time.Duty;
import org.coinledger.time.Timer;

/** The whole ledger, wired. Making one touches no port. */
public record Bank(
    Ports ports,
    Database database,
    Tokens tokens,
    Vault vault,
    Credentials credentials,
    Sessions sessions,
    Cards cards,
    CardReader cardReader,
    Faucet faucet,
    Bills bills,
    Backups backups,
    History history,
    Operations operations,
    Pipeline pipeline,
    Schedules schedules,
    Statistics statistics,
    Notifications notifications,
    Optional<String> socketUrl,
    Timer timer) {

  public static Bank on(Ports ports, Environment environment) {
    Database database = Databases.on(ports.store(), ports.clock(), ports.random(), ports.metrics());
    Tokens tokens = new Tokens(ports.random());
    Vault vault = new Vault(database, ports.masterKey(), tokens);
    PasswordHasher hasher = new PasswordHasher(vault, tokens, environment);
    Cards cards = new Cards(database, vault, tokens);
    Sessions sessions = new Sessions(database, hasher, tokens, environment);
    Notifications notifications =
        Notifications.assemble(
            database,
            vault,
            sessions,
            new Notifications.Parts(
                ports.outlets(), ports.limiter(), ports.metrics(), ports.random()),
            environment);
    Bills bills = new Bills(database, tokens, notifications.recorder(), environment);
    AdminLog adminLog = new AdminLog(database, tokens);
    Pipeline pipeline =
        Pipeline.assemble(
            database,
            tokens,
            new Pipeline.Parts(ports.queue(), ports.wakeups(), ports.limiter(), ports.metrics()),
            (tx, operation) -> {
              notifications.recorder().finished(tx, operation);
              notifications.notifier().finished(tx, operation);
              adminLog.finished(tx, operation);
            },
            QueueSettings.from(environment));
    Schedules schedules = new Schedules(database, pipeline, ports.pace().tickMs(), environment);
    Statistics statistics = new Statistics(database, ports.pace().indexLagMs());
    List<Duty> duties = new ArrayList<>(pipeline.duties());
    duties.addAll(
        List.of(
            schedules,
            notifications.reminders(),
            bills,
            new Holds(database, pipeline.lifecycle()),
            statistics));
    return new Bank(
        ports,
        database,
        tokens,
        vault,
        new Credentials(database, hasher, cards, tokens, environment),
        sessions,
        cards,
        new CardReader(database, vault, environment),
        Faucet.from(environment),
        bills,
        new Backups(database, vault, tokens),
        new History(database),
        pipeline.operations(),
        pipeline,
        schedules,
        statistics,
        notifications,
        environment.parsed(
            "COIN_SOCKET_URL", "a ws:// or wss:// URL without a query", Bank::socketUrl),
        new Timer(ports.clock(), duties));
  }

  public long nowMs() {
    return ports.clock().nowMs();
  }

  public Holds holds() {
    return new Holds(database, pipeline.lifecycle());
  }

  public AppRequests appRequests() {
    return new AppRequests(database, vault, tokens, cards);
  }

  public LoginLinks loginLinks() {
    return new LoginLinks(database, tokens);
  }

  public Recovery recovery() {
    return new Recovery(
        database, credentials, sessions, cards, operations, schedules, notifications);
  }

  public AccountActions accountActions() {
    return new AccountActions(
        database, tokens, pipeline.lifecycle(), notifications.recorder(), recovery());
  }

  public OperatorTokens operatorTokens() {
    return new OperatorTokens(database, tokens);
  }

  public AdminLog adminLog() {
    return new AdminLog(database, tokens);
  }

  /** An account that nobody has paid yet reads as empty. */
  public Account account(AccountId id) {
    return database.find(Account.KIND.ref(id)).orElseGet(() -> Account.empty(id, 0));
  }

  private static String socketUrl(String text) {
    if (!text.matches("wss?://[^\\s?#;,']+")) {
      throw new IllegalArgumentException("not a WebSocket URL");
    }
    return text;
  }
}
