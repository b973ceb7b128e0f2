package org.coinledger.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.coinledger.client.Amount;
import org.coinledger.client.CoinClient;
import org.coinledger.client.CoinException;
import org.coinledger.client.ErrorCode;
import org.coinledger.client.OutcomeUnknownException;
import org.coinledger.client.Payment;
import org.coinledger.client.Receipt;
import org.coinledger.client.RefusedException;
import org.coinledger.client.UnavailableException;
import org.coinledger.clients.FaultyProxy.Fault;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.SlowOnAws;
import org.coinledger.testing.TestBank;

class JavaClientRetriesTest {
  private static final Payment ONE_COIN = Payment.to("7", Amount.of("1"));
  private static final Duration BRIEFLY = Duration.ofMillis(500);

  /** The emulators serve one request at a time. */
  static int payments(TestBank bank) {
    return Integer.getInteger("coin.payments", bank.isAws() ? 100 : 1000);
  }

  static <E extends CoinException> E failure(Class<E> type, CompletableFuture<?> call) {
    Throwable thrown = catchThrowable(call::join);
    assertThat(thrown).hasCauseInstanceOf(type);
    return type.cast(CoinException.unwrap(thrown));
  }

  @OnBothBackends
  @SlowOnAws
  void eachOfManyPaymentsIsMadeOnceThoughMostRepliesAreLost(TestBank bank) throws Exception {
    int count = payments(bank);
    Player ada = bank.playerWith(3 * count);
    try (FaultyProxy proxy = new FaultyProxy(bank)) {
      CoinClient client =
          CoinClient.at(proxy.url(Fault.LOSSY))
              .withCard(ada.card())
              .withPatience(Duration.ofMinutes(3));

      List<CompletableFuture<Receipt>> calls =
          IntStream.range(0, count).mapToObj(i -> client.pay(ONE_COIN)).toList();

      assertThat(calls.stream().map(call -> call.join().txId()).distinct()).hasSize(count);
      assertThat(bank.balance("7")).isEqualTo("" + count);
      assertThat(ada.balance()).isEqualTo("" + 2 * count);
      assertThat(proxy.replays()).isGreaterThan(count / 2);
    }
  }

  @OnBothBackends
  void anUnknownOutcomeNamesTheKeyThatSettlesIt(TestBank bank) throws Exception {
    String card = bank.playerWith(5).card();
    CoinClient direct = CoinClient.at(bank.url()).withCard(card);
    try (FaultyProxy proxy = new FaultyProxy(bank)) {
      CoinClient mute = CoinClient.at(proxy.url(Fault.MUTE)).withCard(card).withPatience(BRIEFLY);
      CoinClient revoked = CoinClient.at(proxy.url(Fault.REVOKED)).withCard(card);

      OutcomeUnknownException unheard = failure(OutcomeUnknownException.class, mute.pay(ONE_COIN));
      OutcomeUnknownException shutOut =
          failure(OutcomeUnknownException.class, revoked.pay(ONE_COIN));
      failure(UnavailableException.class, mute.account());

      assertThat(shutOut).hasCauseInstanceOf(RefusedException.class);
      assertThat(bank.balance("7")).isEqualTo("2");
      direct.pay(ONE_COIN.key(unheard.key())).join();
      direct.pay(ONE_COIN.key(shutOut.key())).join();
      assertThat(bank.balance("7")).isEqualTo("2");
    }
  }

  @OnBothBackends
  void aRefusalWhoseReplyWasLostIsStillARefusal(TestBank bank) throws Exception {
    try (FaultyProxy proxy = new FaultyProxy(bank)) {
      CoinClient poor = CoinClient.at(proxy.url(Fault.LOSSY)).withCard(bank.player().card());

      assertThat(failure(RefusedException.class, poor.pay(ONE_COIN)).code())
          .isEqualTo(ErrorCode.INSUFFICIENT_FUNDS);
      assertThat(proxy.replays()).isOne();
    }
  }

  @OnBothBackends("QUEUE_WAIT_TIMEOUT_MS=100")
  void aPaymentThatOutlastsTheBanksWaitIsFollowedToItsEnd(TestBank bank) {
    Player ada = bank.player();
    bank.admin().async().post("/api/admin/mint", "toId", ada.id(), "amount", 5).expect(202);
    bank.awaitIdle();
    CoinClient client = CoinClient.at(bank.url()).withSession(ada.session());
    bank.admin().post("/api/admin/queue/pause").ok();

    String key =
        failure(OutcomeUnknownException.class, client.withPatience(BRIEFLY).pay(ONE_COIN)).key();
    CompletableFuture<Receipt> again = client.pay(ONE_COIN.key(key));
    bank.admin().post("/api/admin/queue/resume").ok();
    bank.tick();

    assertThat(again.join().txId()).isNotEmpty();
    assertThat(ada.balance()).isEqualTo("4");
  }

  @OnBothBackends
  void aBurstBeyondTheBanksRateLimitIsPaidInFull(TestBank bank) {
    String card = bank.playerWith(50).card();
    bank.restart("COIN_TRUSTED_IPS=none", "RATE_LIMIT_PER_IP=10", "RATE_LIMIT_BURST=10");
    CoinClient client = CoinClient.at(bank.url()).withCard(card);

    IntStream.range(0, 18)
        .mapToObj(i -> client.pay(ONE_COIN))
        .toList()
        .forEach(CompletableFuture::join);

    assertThat(bank.balance("7")).isEqualTo("18");
  }

  @OnBothBackends
  void retryAfterIsWaitedOutOrReportedAndNoConnectionMeansNoPayment(TestBank bank)
      throws Exception {
    try (FaultyProxy proxy = new FaultyProxy(bank)) {
      CoinClient client = CoinClient.at(proxy.url(Fault.BUSY)).withCard(bank.playerWith(5).card());
      long start = System.nanoTime();

      client.pay(ONE_COIN).join();

      assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofSeconds(1));
      assertThat(
              failure(RefusedException.class, client.withPatience(BRIEFLY).pay(ONE_COIN))
                  .retryAfter())
          .contains(Duration.ofSeconds(1));
    }
    try (Socket reserved = new Socket()) {
      reserved.bind(new InetSocketAddress("127.0.0.1", 0));
      CoinClient nowhere = CoinClient.at("http://127.0.0.1:" + reserved.getLocalPort());
      failure(UnavailableException.class, nowhere.withPatience(BRIEFLY).pay(ONE_COIN));
    }
    assertThat(bank.balance("7")).isEqualTo("1");
  }
}
