package org.coinledger.webhooks;

import java.util.Base64;
import java.util.List;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.deliveries.Allowance;
import org.coinledger.deliveries.Delivery;
import org.coinledger.errands.Agenda;
import org.coinledger.events.Event;
import org.coinledger.events.EventType;
import org.coinledger.events.Subscribers;
import org.coinledger.operations.Caller;
import org.coinledger.operations.SpendingAuthority;
import org.coinledger.problems.Code;
import org.coinledger.secrets.Tokens;
import org.coinledger.secrets.Vault;
import org.coinledger.store.Database;
import org.coinledger.store.Page;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;

/** What an owner can do with webhooks. */
public final class Webhooks {
  public static final int LOG_PAGE_SIZE = 20;

  private static final int MAX_PER_ACCOUNT = 5;

  /** Each new webhook has a fresh rate limit, so making them is limited too. */
  private static final Allowance NEW_ONES = Allowance.perHour(30);

  private final Database database;
  private final Vault vault;
  private final Tokens tokens;
  private final Agenda agenda;
  private final WebhookSettings settings;

  public Webhooks(
      Database database, Vault vault, Tokens tokens, Agenda agenda, WebhookSettings settings) {
    this.database = database;
    this.vault = vault;
    this.tokens = tokens;
    this.agenda = agenda;
    this.settings = settings;
  }

  public Webhook create(AccountId owner, String url, List<EventType> events, PayloadFormat format) {
    return create(new Caller(owner, null, Integer.MAX_VALUE), url, events, format);
  }

  /**
   * A webhook needs no secret to be of use to a thief, so none is stored once the account is
   * secured.
   */
  public Webhook create(Caller maker, String url, List<EventType> events, PayloadFormat format) {
    AccountId owner = maker.account();
    String sealedUrl = vault.seal(WebhookUrls.parse(url, settings.allowPrivate()).toString());
    Webhook webhook =
        new Webhook(
            "wh_" + tokens.hex(24),
            owner,
            new Webhook.Endpoint(sealedUrl, events, format),
            new Webhook.Secrets(newSecret(), null, 0),
            Webhook.Health.GOOD,
            database.clock().nowMs());
    database.update(
        tx -> {
          if (tx.find(webhook.ref()).isPresent()) {
            return;
          }
          if (!SpendingAuthority.stands(tx, owner, null, maker.generation())) {
            throw Code.UNAUTHORIZED.because("The account was secured meanwhile. Log in again.");
          }
          tx.dependOn(Account.KIND.ref(owner));
          if (Subscribers.ids(tx, owner, Subscribers.Medium.WEBHOOK).size() >= MAX_PER_ACCOUNT) {
            throw Code.LIMIT_REACHED.because(
                "An account may have " + MAX_PER_ACCOUNT + " webhooks. Delete one first.");
          }
          NEW_ONES.takeOrRefuse(
              tx, "new-webhooks/" + owner, "Too many webhooks were made in the last hour.");
          tx.put(webhook);
          Subscribers.add(tx, owner, Subscribers.Medium.WEBHOOK, webhook.id());
        });
    return webhook;
  }

  public List<Webhook> list(AccountId owner) {
    return database.transact(tx -> Webhook.allOf(tx, owner));
  }

  public String urlOf(Webhook webhook) {
    return vault.open(webhook.endpoint().sealedUrl());
  }

  public String secretOf(Webhook webhook) {
    return vault.open(webhook.secrets().current());
  }

  public void delete(AccountId owner, String id) {
    Webhook webhook = database.transact(tx -> owned(tx, owner, id));
    database.update(
        tx -> {
          tx.delete(webhook.ref());
          Subscribers.remove(tx, owner, Subscribers.Medium.WEBHOOK, id);
        });
  }

  public Webhook rotate(AccountId owner, String id) {
    String secret = newSecret();
    return database.transact(
        tx -> {
          Webhook webhook = owned(tx, owner, id);
          String current = webhook.secrets().current();
          if (!current.equals(secret)) {
            tx.put(webhook.with(new Webhook.Secrets(secret, current, tx.nowMs() + Millis.DAY)));
          }
          return owned(tx, owner, id);
        });
  }

  public Webhook enable(AccountId owner, String id) {
    return database.transact(
        tx -> {
          Webhook enabled = owned(tx, owner, id).with(Webhook.Health.GOOD);
          tx.put(enabled);
          return enabled;
        });
  }

  public Event sendTest(AccountId owner, String id) {
    Event event =
        Event.requested(EventType.WEBHOOK_TEST, owner, database.clock().nowMs(), id, tokens);
    database.update(
        tx -> {
          requireEnabled(owned(tx, owner, id));
          if (tx.find(Delivery.refOf(id, event.id())).isEmpty()) {
            agenda.book(tx, Delivery.start(Subscribers.Medium.WEBHOOK, id, event, tx.nowMs()));
          }
        });
    return event;
  }

  /** Newest first. */
  public List<Delivery> log(AccountId owner, String id, Page page) {
    Webhook webhook = database.transact(tx -> owned(tx, owner, id));
    return database.load(
        Delivery.KIND, page.of(database, Delivery.logOf(webhook.id()).descending(page.end())));
  }

  public void redeliver(AccountId owner, String id, String eventId) {
    database.update(
        tx -> {
          requireEnabled(owned(tx, owner, id));
          Delivery delivery =
              tx.find(Delivery.refOf(id, eventId))
                  .orElseThrow(
                      () ->
                          Code.DELIVERY_NOT_FOUND.because(
                              "This webhook's log has no such delivery."));
          agenda.book(tx, delivery.restarted(tx.nowMs()));
        });
  }

  private String newSecret() {
    return vault.seal("whsec_" + Base64.getEncoder().encodeToString(tokens.bytes(32)));
  }

  private static Webhook owned(Transaction tx, AccountId owner, String id) {
    return tx.find(Webhook.KIND.ref(id))
        .filter(webhook -> webhook.owner().equals(owner))
        .orElseThrow(() -> Code.WEBHOOK_NOT_FOUND.because("You have no webhook with this id."));
  }

  private static void requireEnabled(Webhook webhook) {
    if (!webhook.enabled()) {
      throw Code.NOT_CONFIGURED.because("The webhook is disabled. Enable it first.");
    }
  }
}
