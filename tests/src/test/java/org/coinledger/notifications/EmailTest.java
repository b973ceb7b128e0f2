package org.coinledger.notifications;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.icegreen.greenmail.util.GreenMail;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.coinledger.accounts.AccountId;
import org.coinledger.testing.Client;
import org.coinledger.testing.Faults;
import org.coinledger.testing.MailServers;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.SlowOnAws;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

class EmailTest {
  private static final String EMAIL = "/api/notifications/email";
  private static final String ADDRESS = "bob@example.test";

  private final GreenMail server = MailServers.start();

  @BeforeEach
  void addLogin() {
    server.setUser("bank@example.test", "bank", "smtp secret");
  }

  @AfterEach
  void stopServer() {
    server.stop();
  }

  @OnBothBackends
  void mailIsOffUntilConfiguredAndThenGoesOnlyToAConfirmedAddress(TestBank bank) throws Exception {
    Player alice = bank.playerWith(5);
    Player bob = bank.player();
    assertThat(bob.get(EMAIL).text("available")).isEqualTo("false");
    bob.post(EMAIL, "address", ADDRESS).fails(409, "NOT_CONFIGURED");
    configure(bank, "smtp secret", 6_000);
    bob.post(EMAIL, "address", ADDRESS + "\r\nBcc: eve@example.test").fails(400, "INVALID_EMAIL");

    assertThat(bob.post(EMAIL, "address", ADDRESS).ok().text("confirmed")).isEqualTo("false");
    String code = code(mail(0));
    alice.pay(bob, 1).ok();
    bob.post(EMAIL + "/confirm", "code", "wrong").fails(400, "INVALID_CONFIRMATION");
    alice.post(EMAIL + "/confirm", "code", code).fails(400, "INVALID_CONFIRMATION");
    assertThat(bob.post(EMAIL + "/confirm", "code", code).ok().text("confirmed")).isEqualTo("true");
    String txId = alice.pay(bob, "0.25").ok().txId();

    MimeMessage mail = mail(1);
    assertThat(mail.getSubject()).isEqualTo("Tom & Söhne: Payment received");
    assertThat(mail.getAllRecipients()).extracting(Object::toString).containsExactly(ADDRESS);
    assertThat(mail.getMessageID())
        .contains(bob.get("/api/notifications").text("notifications/0/id"));
    assertThat(part(mail, 0))
        .contains("You received 0.25 coins from account " + alice.id(), txId, "Tom & Söhne");
    assertThat(part(mail, 1)).contains("<code>" + txId + "</code>", "Tom &amp; Söhne");

    assertThat(
            bob.post(EMAIL, "address", ADDRESS, "events", List.of("bill.paid")).text("confirmed"))
        .isEqualTo("true");
    alice.pay(bob, 1).ok();
    Soon.quiet(bank);
    assertThat(server.getReceivedMessages()).hasSize(2);
    assertThat(bob.delete(EMAIL).ok().json().get("address").isNull()).isTrue();
    assertThat(bank.ledger().account(new AccountId(bob.id())).subscribed()).isFalse();
  }

  @OnBothBackends
  void codesCannotBeGuessedKeptOrUsedToFloodAnAddress(TestBank bank) throws Exception {
    configure(bank, "smtp secret", 6_000);
    Player bob = bank.player();
    bob.post(EMAIL, "address", ADDRESS).ok();
    String code = code(mail(0));
    IntStream.range(0, 5).forEach(i -> bob.post(EMAIL + "/confirm", "code", "guess").expect(400));
    bob.post(EMAIL + "/confirm", "code", code).fails(400, "INVALID_CONFIRMATION");

    bob.post(EMAIL, "address", ADDRESS).ok();
    code = code(mail(1));
    IntStream.range(0, 3)
        .forEach(i -> bank.player().post(EMAIL, "address", "Bob+" + i + "@example.test").ok());
    bank.player().post(EMAIL, "address", ADDRESS).fails(429, "RATE_LIMIT_EXCEEDED");

    bank.clock().advance(Duration.ofHours(1));
    bob.post(EMAIL + "/confirm", "code", code).fails(400, "INVALID_CONFIRMATION");
  }

  @OnBothBackends
  @SlowOnAws
  void strangersCauseTwentyMailsAtOnceAndMoneyLeavingIsStillMailed(TestBank bank) throws Exception {
    bank.clock().setTo(Instant.now().toString());
    configure(bank, "smtp secret", 6_000);
    Player bob = bank.player();
    bob.post(EMAIL, "address", ADDRESS).ok();
    bob.post(EMAIL + "/confirm", "code", code(mail(0))).ok();

    List<ObjectNode> dust =
        Collections.nCopies(20, Client.json("toId", bob.id(), "amount", "0.01"));
    bank.playerWith(1).post("/api/transfers", "atomic", true, "transfers", dust).ok();
    bank.player().post("/api/bill/create", "fromId", bob.id(), "toId", "7", "amount", 1).ok();
    Soon.quiet(bank);
    assertThat(server.getReceivedMessages()).hasSize(1 + 20);
    bob.post("/api/transfer", "toId", "7", "amount", "0.2").ok();

    assertThat(mail(21).getSubject()).endsWith("Payment sent");
    assertThat(bob.get("/api/notifications").number("unread")).isEqualTo(21);
  }

  @OnBothBackends
  void mailIsRetriedAndAllAccountsShareOneRate(TestBank bank) {
    bank.clock().setTo(Instant.now().toString());
    configure(bank, "the wrong password", 1);
    Set<String> postponed = ConcurrentHashMap.newKeySet();
    AtomicInteger failures = new AtomicInteger();
    bank.faults()
        .afterCommit(
            writes -> {
              if (Faults.puts(writes, "delivery", "\"hops\":2")) {
                failures.addAndGet(Faults.puts(writes, "delivery", "did not take") ? 1 : 0);
                postponed.add(writes.toString());
              }
            });
    IntStream.range(0, 3).forEach(i -> bank.player().post(EMAIL, "address", i + ADDRESS).ok());
    Soon.get(postponed::size, count -> count == 3);
    assertThat(failures).hasValue(2);
    assertThat(server.getReceivedMessages()).isEmpty();

    configure(bank, "smtp secret", 6_000);
    bank.advanceAndTick(Duration.ofMinutes(5));

    Soon.quiet(bank);
    assertThat(server.getReceivedMessages()).hasSize(3);
  }

  private void configure(TestBank bank, String password, int perMinute) {
    bank.restart(
        "COIN_SMTP_URL=smtp+plain://127.0.0.1:" + server.getSmtp().getPort(),
        "COIN_SMTP_USER=bank",
        "COIN_SMTP_PASSWORD=" + password,
        "COIN_MAIL_FROM=Tom & Söhne <bank@example.test>",
        "COIN_MAIL_PER_MINUTE=" + perMinute);
  }

  private MimeMessage mail(int index) {
    return Soon.get(server::getReceivedMessages, all -> all.length > index)[index];
  }

  private static String code(MimeMessage mail) throws Exception {
    return part(mail, 0).replaceFirst("(?s).*Your code is ([0-9]{8})\\..*", "$1");
  }

  private static String part(MimeMessage mail, int index) throws Exception {
    return (String) ((Multipart) mail.getContent()).getBodyPart(index).getContent();
  }
}
