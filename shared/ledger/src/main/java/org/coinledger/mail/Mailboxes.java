package org.coinledger.mail;

import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.AccountId;
import org.coinledger.deliveries.Allowance;
import org.coinledger.deliveries.Delivery;
import org.coinledger.errands.Agenda;
import org.coinledger.events.Event;
import org.coinledger.events.EventType;
import org.coinledger.events.Subscribers;
import org.coinledger.problems.Code;
import org.coinledger.secrets.Digests;
import org.coinledger.secrets.Tokens;
import org.coinledger.secrets.Vault;
import org.coinledger.store.Database;
import org.coinledger.store.Transaction;
import org.coinledger.text.Pasted;
import org.coinledger.time.Millis;

/** Sets, confirms and removes mail addresses. */
public final class Mailboxes {
  private static final long CODE_LIFE_MS = Millis.HOUR;
  private static final int MAX_WRONG_GUESSES = 5;

  /** Anyone can name any address, so codes are limited per address as well as per account. */
  private static final Allowance CODES = new Allowance(Millis.HOUR, 5);

  private final Database database;
  private final Vault vault;
  private final Tokens tokens;
  private final Agenda agenda;
  private final boolean available;

  public Mailboxes(
      Database database, Vault vault, Tokens tokens, Agenda agenda, boolean available) {
    this.database = database;
    this.vault = vault;
    this.tokens = tokens;
    this.agenda = agenda;
    this.available = available;
  }

  public boolean available() {
    return available;
  }

  public Optional<Mailbox> find(AccountId account) {
    return database.find(Mailbox.KIND.ref(account));
  }

  public String addressOf(Mailbox mailbox) {
    return vault.open(mailbox.sealedAddress());
  }

  /** A confirmed address only takes the new events. Any other is sent a new code. */
  public void set(AccountId account, MailAddress address, List<EventType> events) {
    if (!available) {
      throw Code.NOT_CONFIGURED.because(
          "This bank sends no mail: its operator has not set " + MailSender.URL + ".");
    }
    Event mail =
        Event.requested(
            EventType.EMAIL_CONFIRMATION, account, database.clock().nowMs(), null, tokens);
    String code = vault.seal(tokens.accountNumber().substring(10));
    Mailbox unconfirmed =
        new Mailbox(
            account,
            vault.seal(address.value()),
            events,
            new Mailbox.Challenge(mail.id(), code, mail.atMs() + CODE_LIFE_MS, 0));
    String addressKey = vault.hash("mail", address.folded());
    database.update(
        tx -> {
          Mailbox before = tx.find(unconfirmed.ref()).orElse(null);
          if (before != null && before.confirmed() && addressOf(before).equals(address.value())) {
            tx.put(new Mailbox(account, before.sealedAddress(), events, null));
          } else if (!unconfirmed.equals(before)) {
            CODES.takeOrRefuse(
                tx, "codes-by/" + account, "This account has asked for too many codes.");
            CODES.takeOrRefuse(
                tx, "codes-to/" + addressKey, "This address has been sent too many codes.");
            tx.put(unconfirmed);
            Subscribers.remove(tx, account, Subscribers.Medium.MAIL, account.value());
            agenda.book(
                tx, Delivery.start(Subscribers.Medium.MAIL, account.value(), mail, tx.nowMs()));
          }
        });
  }

  public void confirm(AccountId account, String code) {
    boolean confirmed =
        database.transact(
            tx ->
                tx.find(Mailbox.KIND.ref(account))
                    .map(mailbox -> guess(tx, mailbox, code))
                    .orElse(false));
    if (!confirmed) {
      throw Code.INVALID_CONFIRMATION.because(
          "code is wrong, expired or was tried too often. Set the address again for a new one.");
    }
  }

  public void remove(AccountId account) {
    database.update(
        tx -> {
          tx.delete(Mailbox.KIND.ref(account));
          Subscribers.remove(tx, account, Subscribers.Medium.MAIL, account.value());
        });
  }

  private boolean guess(Transaction tx, Mailbox mailbox, String code) {
    Mailbox.Challenge challenge = mailbox.challenge();
    if (challenge == null) {
      return true;
    }
    if (challenge.wrongGuesses() >= MAX_WRONG_GUESSES) {
      return false;
    }
    if (!Digests.same(Pasted.trim(code), vault.open(challenge.sealedCode()))) {
      tx.put(
          mailbox.with(
              new Mailbox.Challenge(
                  challenge.eventId(),
                  challenge.sealedCode(),
                  challenge.expiresAtMs(),
                  challenge.wrongGuesses() + 1)));
      return false;
    }
    tx.put(mailbox.with(null));
    Subscribers.add(tx, mailbox.account(), Subscribers.Medium.MAIL, mailbox.account().value());
    return true;
  }
}
