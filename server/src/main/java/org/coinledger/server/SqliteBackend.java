package org.coinledger.server;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.function.Function;
import org.coinledger.aws.Secret;
import org.coinledger.bank.Bank;
import org.coinledger.bank.Pace;
import org.coinledger.bank.Ports;
import org.coinledger.discord.Discord;
import org.coinledger.http.Api;
import org.coinledger.http.ApiSettings;
import org.coinledger.http.Request;
import org.coinledger.http.Response;
import org.coinledger.limits.LocalRateLimiter;
import org.coinledger.live.SocketListener;
import org.coinledger.local.DataFolder;
import org.coinledger.local.LocalErrands;
import org.coinledger.local.LocalQueue;
import org.coinledger.local.LocalWakeups;
import org.coinledger.queue.QueueSettings;
import org.coinledger.routes.RouteTable;
import org.coinledger.senders.Senders;
import org.coinledger.settings.Environment;
import org.coinledger.sqlite.Disk;
import org.coinledger.sqlite.SqliteStore;
import org.coinledger.store.Format;
import org.coinledger.store.Store;
import org.coinledger.store.StoreException;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.coinledger.time.Later;
import org.coinledger.time.Millis;

/** The bank on one SQLite file, with its queue and limits in this process. */
public final class SqliteBackend implements Backend {
  private static final long TICK_BUDGET_MS = 2 * Millis.SECOND;

  private final Closer closer;
  private final SqliteStore store;
  private final Bank bank;
  private final Api api;
  private final OpenSockets sockets = new OpenSockets();

  private SqliteBackend(Path file, Wiring wiring, Function<Store, String> keyFor, Closer closer) {
    this.closer = closer;
    Environment environment = wiring.environment();
    ApiSettings settings =
        ApiSettings.from(environment, () -> environment.required(Secret.ADMIN_TOKEN));
    Senders senders = closer.add(Senders.from(environment));
    store = closer.add(SqliteStore.open(file));
    String masterKey = keyFor.apply(store);
    LocalErrands errands =
        closer.add(new LocalErrands(errand -> bank().notifications().notifier().run(errand)));
    LocalQueue queue =
        closer.add(new LocalQueue(store, QueueSettings.from(environment).maxBacklog()));
    Ports ports =
        new Ports(
            store,
            queue,
            new LocalWakeups(),
            new LocalRateLimiter(Clock.SYSTEM),
            wiring.metrics(),
            Clock.SYSTEM,
            new SecureRandom(),
            () -> masterKey,
            Pace.ONE_MACHINE,
            senders.outlets(errands, sockets));
    Discord discord =
        new Discord(
            environment,
            () -> environment.required(Secret.DISCORD_BOT_TOKEN),
            chat -> Bank.on(wiring.decorator().apply(ports.withChat(chat)), environment));
    bank = discord.bank();
    Format.check(bank.database());
    bank.vault().checkKey();
    api = RouteTable.api(bank, settings, discord.routes(settings, wiring.hostRoutes()));
    bank.pipeline().sweeper().sendAll(Deadline.after(Clock.SYSTEM, TICK_BUDGET_MS));
    queue.start(bank.pipeline().consumer());
  }

  public static SqliteBackend open(Path file, Wiring wiring) {
    return open(file, wiring, store -> wiring.environment().required(Secret.MASTER_KEY));
  }

  /** On a data folder, which also has the master key unless the environment does. */
  public static SqliteBackend open(DataFolder folder, Wiring wiring) {
    return open(folder.database(), wiring, store -> folder.masterKey(wiring.environment(), store));
  }

  private static SqliteBackend open(Path file, Wiring wiring, Function<Store, String> keyFor) {
    try {
      return Closer.building(closer -> new SqliteBackend(file, wiring, keyFor, closer));
    } catch (StoreException e) {
      throw Disk.failure("Cannot start on " + file, Disk.folderOf(file), e);
    }
  }

  @Override
  public Bank bank() {
    return bank;
  }

  @Override
  public Later<Response> start(Request request) {
    return store.readsAreSlow() ? Later.waiting(() -> api.handle(request)) : api.start(request);
  }

  @Override
  public OpenSockets sockets() {
    return sockets;
  }

  @Override
  public SocketListener socketListener() {
    return bank.notifications().live();
  }

  @Override
  public void tick() {
    bank.timer().tick(TICK_BUDGET_MS);
    store.deleteExpired(bank.nowMs(), Deadline.after(Clock.SYSTEM, TICK_BUDGET_MS / 10));
  }

  @Override
  public void close() {
    closer.close();
  }
}
