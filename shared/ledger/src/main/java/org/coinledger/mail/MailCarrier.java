package org.coinledger.mail;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.coinledger.accounts.AccountId;
import org.coinledger.deliveries.Allowance;
import org.coinledger.deliveries.Carrier;
import org.coinledger.deliveries.Delivery;
import org.coinledger.deliveries.SendResult;
import org.coinledger.events.Event;
import org.coinledger.events.Subscribers;
import org.coinledger.secrets.Vault;
import org.coinledger.settings.Environment;
import org.coinledger.store.Transaction;

/** Mails deliveries: to a confirmed address its events, and to any other only its code. */
public final class MailCarrier implements Carrier {
  /**
   * So that one busy account cannot use up the rate that all share. Alerts have one of their own,
   * which strangers cannot use up.
   */
  private static final Allowance PER_ACCOUNT = Allowance.perHour(20);

  private final Vault vault;
  private final MailSender sender;
  private final boolean available;
  private final Allowance rate;

  public MailCarrier(Vault vault, MailSender sender, Environment environment) {
    this.vault = vault;
    this.sender = sender;
    available = environment.text(MailSender.URL).isPresent();
    rate = Allowance.perMinute(environment.integer("COIN_MAIL_PER_MINUTE", 60, 1, 60_000));
  }

  public boolean available() {
    return available;
  }

  @Override
  public List<Delivery> address(Transaction tx, Event event) {
    AccountId account = event.account();
    boolean wanted =
        available
            && !Subscribers.ids(tx, account, Subscribers.Medium.MAIL).isEmpty()
            && tx.find(Mailbox.KIND.ref(account))
                .filter(mailbox -> event.isNewsToReaderOf(mailbox.events()))
                .isPresent();
    return wanted
            && PER_ACCOUNT.take(tx, (event.isAlert() ? "mail-alerts/" : "mail/") + account) == 0
        ? List.of(Delivery.start(Subscribers.Medium.MAIL, account.value(), event, tx.nowMs()))
        : List.of();
  }

  @Override
  public Allowance rate() {
    return rate;
  }

  @Override
  public Optional<Supplier<SendResult>> prepare(Transaction tx, Delivery delivery) {
    Event event = delivery.event();
    return tx.find(Mailbox.KIND.ref(event.account()))
        .filter(mailbox -> available && accepts(mailbox, event))
        .map(mailbox -> () -> send(mailbox, event));
  }

  private static boolean accepts(Mailbox mailbox, Event event) {
    Mailbox.Challenge challenge = mailbox.challenge();
    return challenge == null
        ? mailbox.events().contains(event.type())
        : challenge.eventId().equals(event.id());
  }

  private SendResult send(Mailbox mailbox, Event event) {
    Mailbox.Challenge challenge = mailbox.challenge();
    String code = challenge == null ? null : vault.open(challenge.sealedCode());
    return sender.send(new MailAddress(vault.open(mailbox.sealedAddress())), event, code);
  }
}
