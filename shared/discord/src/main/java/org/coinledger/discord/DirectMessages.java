package org.coinledger.discord;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.coinledger.accounts.AccountId;
import org.coinledger.bank.Bank;
import org.coinledger.deliveries.Allowance;
import org.coinledger.deliveries.Carrier;
import org.coinledger.deliveries.Delivery;
import org.coinledger.deliveries.SendResult;
import org.coinledger.events.Event;
import org.coinledger.events.Subscribers;
import org.coinledger.operations.Operation;
import org.coinledger.store.Transaction;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries events to those who have asked for them with /notify. */
final class DirectMessages implements Carrier {
  private static final Logger LOG = LoggerFactory.getLogger(DirectMessages.class);
  private static final Subscribers.Medium MEDIUM = Subscribers.Medium.DISCORD;

  /** Alerts have one of their own, which strangers cannot use up. */
  private static final Allowance PER_ACCOUNT = Allowance.perHour(20);

  /** A message takes two calls, and Discord allows a bot 50 a second. */
  private static final Allowance RATE = Allowance.perMinute(600);

  private final Supplier<Bank> bank;
  private final DiscordClient client;

  DirectMessages(Supplier<Bank> bank, DiscordClient client) {
    this.bank = bank;
    this.client = client;
  }

  static void subscribe(Transaction tx, AccountId user, Language language) {
    if (!languageOf(tx, user).equals(Optional.of(language))) {
      unsubscribe(tx, user);
      Subscribers.add(tx, user, MEDIUM, language.name());
    }
  }

  static void unsubscribe(Transaction tx, AccountId user) {
    Subscribers.removeAll(tx, user, MEDIUM::equals);
  }

  /** Empty unless the user has subscribed. */
  static Optional<Language> languageOf(Transaction tx, AccountId user) {
    return Subscribers.ids(tx, user, MEDIUM).stream().findFirst().map(Language::valueOf);
  }

  @Override
  public List<Delivery> address(Transaction tx, Event event) {
    AccountId user = event.account();
    if (languageOf(tx, user).isEmpty() || !EventTexts.isNews(event) || didItHere(tx, event)) {
      return List.of();
    }
    // Mail to the same account has the bare id as its receiver.
    Delivery delivery = Delivery.start(MEDIUM, "discord-" + user, event, tx.nowMs());
    boolean allowed =
        tx.find(delivery.ref()).isEmpty()
            && PER_ACCOUNT.take(tx, (event.isAlert() ? "discord-alerts/" : "discord/") + user) == 0;
    return allowed ? List.of(delivery) : List.of();
  }

  @Override
  public Allowance rate() {
    return RATE;
  }

  @Override
  public Optional<Supplier<SendResult>> prepare(Transaction tx, Delivery delivery) {
    Event event = delivery.event();
    return languageOf(tx, event.account()).map(language -> () -> send(event, language));
  }

  /** Discord counts refused calls against the bot, so a user who takes no messages gets no more. */
  @Override
  public void attempted(Transaction tx, Delivery delivery, SendResult result) {
    if (Objects.equals(result.status(), 403)) {
      unsubscribe(tx, delivery.event().account());
    }
  }

  private SendResult send(Event event, Language language) {
    SendResult result =
        client.write(event.account(), new EventTexts(bank.get(), language).of(event), event.id());
    if (!result.succeeded()) {
      LOG.atWarn().addKeyValue("cause", result.error()).log("A direct message was not sent");
    }
    return result;
  }

  /** Then the user has had a reply. */
  private static boolean didItHere(Transaction tx, Event event) {
    String txId = event.subject().txId();
    return txId != null
        && PaymentSubmitter.madeInDiscord(txId)
        && !event.note().byOperator()
        && tx.find(Operation.KIND.ref(txId))
            .filter(made -> made.owner().equals(event.account()))
            .isPresent();
  }
}
