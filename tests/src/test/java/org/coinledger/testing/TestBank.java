package org.coinledger.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Audit;
import org.coinledger.aws.Secret;
import org.coinledger.awslocal.AwsLocalBackend;
import org.coinledger.bank.Bank;
import org.coinledger.operations.State;
import org.coinledger.operations.TxId;
import org.coinledger.queue.DeadLetters;
import org.coinledger.server.Backend;
import org.coinledger.server.SqliteBackend;
import org.coinledger.server.WebServer;
import org.coinledger.server.Wiring;
import org.coinledger.settings.Environment;

/**
 * A real server on loopback, on one of the two back ends. Its timer runs only on {@link #tick}, so
 * that nothing happens behind a test's back.
 */
public final class TestBank implements AutoCloseable {
  public static final String ADMIN_TOKEN = "test-admin-token";

  private final String backendName;
  private final Map<String, String> variables = new HashMap<>();
  private final TestClock clock = new TestClock();
  private final Faults faults = new Faults();
  private final AtomicInteger players = new AtomicInteger();
  private final Path folder;
  private volatile Backend backend;
  private volatile WebServer web;

  public TestBank(String backendName, String... settings) {
    this.backendName = backendName;
    try {
      folder = Files.createTempDirectory("coin-test-");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    variables.put(Secret.ADMIN_TOKEN, ADMIN_TOKEN);
    variables.put(Secret.MASTER_KEY, "key of " + folder.getFileName());
    variables.put("COIN_PASSWORD_MEMORY_KIB", "8");
    // A busy machine must not turn a slow payment into a cancelled one.
    variables.put("QUEUE_WAIT_TIMEOUT_MS", "25000");
    if (isAws()) {
      variables.putAll(TestAws.provision());
    }
    start(settings);
  }

  public boolean isAws() {
    return backendName.equals("aws-local");
  }

  public Client anonymous() {
    return new Client(this::url);
  }

  public Client admin() {
    return anonymous().bearer(ADMIN_TOKEN);
  }

  public Player player() {
    return register("player" + players.incrementAndGet());
  }

  public Player playerWith(Object coins) {
    Player player = player();
    mint(player.id(), coins);
    return player;
  }

  public Player register(String name) {
    Reply reply =
        anonymous().post("/api/register", "username", name, "password", Player.PASSWORD).ok();
    return new Player(anonymous(), name, reply.text("userId"), reply.text("sessionId"));
  }

  /** A new session, for when the clock has moved past the old one. */
  public Player logInAgain(Player player) {
    Reply reply =
        anonymous().post("/api/login", "username", player.name(), "password", Player.PASSWORD).ok();
    return new Player(anonymous(), player.name(), player.id(), reply.text("sessionId"));
  }

  public void mint(String accountId, Object coins) {
    admin().post("/api/admin/mint", "toId", accountId, "amount", coins).ok();
  }

  /** Makes a dead letter of a payment that the queue never delivers. */
  public void deadLetter(Player from, Player to, String txId) {
    faults.dropMessages(message -> true);
    from.async().post("/api/transfer", "toId", to.id(), "amount", 1, "txId", txId).expect(202);
    for (int i = 0; i < DeadLetters.MAX_FAILURES; i++) {
      ledger().pipeline().deadLetters().undelivered(new TxId(txId));
    }
    faults.clear();
  }

  /** Runs the timer after so long, and waits for what it has queued. */
  public void settleAfter(Duration by) {
    advanceAndTick(by);
    awaitIdle();
  }

  /** Read from the store, in the form of {@link Player#balance}. */
  public String balance(String accountId) {
    return ledger()
        .account(new AccountId(accountId))
        .balance()
        .coins()
        .stripTrailingZeros()
        .toPlainString();
  }

  public Audit audit() {
    return Audit.of(ledger().database());
  }

  public void tick() {
    backend.tick();
  }

  public void advanceAndTick(Duration by) {
    clock.advance(by);
    tick();
  }

  /** Waits until no operation is queued. */
  public void awaitIdle() {
    Awaitility.await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(isAws() ? 60 : 20))
        .atMost(Duration.ofSeconds(120))
        .until(() -> ledger().database().count(State.QUEUED.everyones().ascending(1)) == 0);
  }

  /** Stops the server and starts another on the same data, with any further settings. */
  public void restart(String... settings) {
    stop();
    start(settings);
  }

  /** Stops the server, does something to its data, and starts it again. */
  public void whileStopped(Runnable action) {
    stop();
    try {
      action.run();
    } finally {
      start();
    }
  }

  public String url() {
    return "http://127.0.0.1:" + web.port();
  }

  public Backend backend() {
    return backend;
  }

  public Bank ledger() {
    return backend.bank();
  }

  public TestClock clock() {
    return clock;
  }

  public Faults faults() {
    return faults;
  }

  public Environment environment() {
    return new Environment(variables);
  }

  /** The data folder. On aws-local it is empty. */
  public Path folder() {
    return folder;
  }

  @Override
  public void close() {
    stop();
    try (Stream<Path> paths = Files.walk(folder)) {
      paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void start(String... settings) {
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      variables.put(parts[0], parts[1]);
    }
    Wiring wiring =
        Wiring.plain(environment())
            .decorated(
                ports ->
                    ports
                        .withStore(faults.around(ports.store()))
                        .withQueue(faults.around(ports.queue()))
                        .withLimiter(faults.around(ports.limiter()))
                        .withClock(clock));
    backend =
        isAws()
            ? AwsLocalBackend.start(wiring, TestAws::interceptors)
            : SqliteBackend.open(folder.resolve("coin.db"), wiring);
    web = new WebServer("127.0.0.1", 0, environment());
    web.serve(backend);
  }

  private void stop() {
    web.close();
    backend.close();
  }
}
