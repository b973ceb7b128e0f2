package org.coinledger.migration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.coinledger.http.Request;
import org.coinledger.http.Response;
import org.coinledger.limits.LocalRateLimiter;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.SlowOnAws;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Millis;
import org.junit.jupiter.api.io.TempDir;

/**
 * A day of a game server with CoinCard, at an untrusted address, on an imported bank with default
 * limits. Sixty players join and register, and forty more have imported cards.
 */
class GameServerDayTest {
  private static final int ROUNDS = 24 * 12;
  private static final int VETERANS = 40;
  private static final int NEWCOMERS = 60;
  private static final String TILL = "5e5e5e5e5e5e";

  private final Random random = new Random(1);
  private final List<Member> members = new ArrayList<>();
  private final List<String> deadCards = new ArrayList<>();
  private TestBank bank;
  private long tillCoins = 1_000;

  @OnBothBackends("COIN_TRUSTED_IPS=none")
  @SlowOnAws
  void noHonestRequestIsRefused(TestBank bank, @TempDir Path folder) throws SQLException {
    this.bank = bank;
    bank.clock().setTo("2030-01-01T00:00:00Z");
    importBank(folder);
    bank.faults().limitBy(new LocalRateLimiter(bank.clock().asMonotonic()));
    // The emulators take minutes for every sweep, so by default they get the first two and
    // the last, and fewer logins and payments.
    boolean everySweep = !bank.isAws() || Boolean.getBoolean("coin.everySweep");

    for (int round = 0; round < ROUNDS; round++) {
      long endMs = bank.clock().nowMs() + 5 * Millis.MINUTE;
      if (members.size() < VETERANS + NEWCOMERS) {
        join("new" + round);
      }
      if (round % (everySweep ? 12 : 48) == 0) {
        members.stream().skip(round / 3).limit(8).forEach(this::mistypeAndLogIn);
        resetCard(members.get(round / 12));
      }
      if (everySweep || round < 2) {
        sweep();
      }
      if (everySweep || round % 6 == 0) {
        play(members.get(random.nextInt(members.size())));
      }
      bank.clock().advance(Duration.ofMillis(endMs - bank.clock().nowMs()));
    }

    sweep();
    assertThat(bank.balance("1")).isEqualTo("" + tillCoins);
  }

  private void importBank(Path folder) throws SQLException {
    try (OldDatabase old = new OldDatabase(folder, OldDatabase.Generation.DEC)) {
      old.account("1", tillCoins * 100_000_000).card(TILL, "1");
      for (int i = 0; i < VETERANS; i++) {
        Member member = new Member("old" + i, "%012x".formatted(0xa00000000000L + i), 10);
        old.user("10" + i, member.coins * 100_000_000, member.name, Player.PASSWORD)
            .card(member.card, "10" + i);
        members.add(member);
        deadCards.add("%012x".formatted(0xd00000000000L + i)); // Reset before the import.
      }
      Run.on(bank, "import", old.file(), "--unit", "sats").ok();
    }
  }

  private void join(String name) {
    String session =
        bank.anonymous()
            .post("/api/register", "username", name, "password", Player.PASSWORD)
            .ok()
            .text("sessionId");
    members.add(
        new Member(
            name, bank.anonymous().bearer(session).post("/api/card").ok().text("cardCode"), 0));
  }

  private void mistypeAndLogIn(Member member) {
    bank.anonymous()
        .post("/api/login", "username", member.name, "password", "typo")
        .fails(200, "WRONG_CREDENTIALS");
    Reply balance = logIn(member).get("/api/user/me/balance").ok();
    assertThat(balance.json().get("coins").decimalValue()).isEqualByComparingTo("" + member.coins);
  }

  private void resetCard(Member member) {
    deadCards.add(member.card);
    member.card = logIn(member).post("/api/card/reset").ok().text("newCode");
  }

  /** A deposit or a withdrawal. */
  private void play(Member member) {
    boolean withdraws = member.coins > 0 && random.nextBoolean();
    bank.anonymous()
        .post(
            "/api/card/pay",
            "fromCard",
            withdraws ? member.card : TILL,
            "toCard",
            withdraws ? TILL : member.card,
            "amount",
            1)
        .ok();
    member.coins += withdraws ? -1 : 1;
    tillCoins += withdraws ? 1 : -1;
  }

  private void sweep() {
    deadCards.forEach(card -> assertThat(info(card).status()).isEqualTo(404));
    for (Member member : members) {
      assertThat(info(member.card).body()).contains("\"sats\":" + member.coins * 100_000_000 + ",");
    }
  }

  /** Tens of thousands of these are made, so they skip the socket. They come at 100 a second. */
  private Response info(String card) {
    bank.clock().advance(Duration.ofMillis(10));
    ByteBuffer body = ByteBuffer.wrap(Client.json("cardCode", card).toString().getBytes(UTF_8));
    return bank.backend()
        .start(new Request("sweep", "POST", "/api/card/info", "", Map.of(), body, "127.0.0.1"))
        .get();
  }

  private Client logIn(Member member) {
    return bank.anonymous()
        .bearer(
            bank.anonymous()
                .post("/api/login", "username", member.name, "password", Player.PASSWORD)
                .text("sessionId"));
  }

  private static final class Member {
    private final String name;
    private String card;
    private long coins;

    Member(String name, String card, long coins) {
      this.name = name;
      this.card = card;
      this.coins = coins;
    }
  }
}
