package org.coinledger.notifications;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.coinledger.deliveries.Courier;
import org.coinledger.deliveries.Delivery;
import org.coinledger.errands.Agenda;
import org.coinledger.errands.Chore;
import org.coinledger.errands.Reminders;
import org.coinledger.events.EventRecorder;
import org.coinledger.events.PendingEvent;
import org.coinledger.inbox.Inbox;
import org.coinledger.limits.RateLimiter;
import org.coinledger.live.LiveSocket;
import org.coinledger.live.LiveUpdates;
import org.coinledger.logins.Sessions;
import org.coinledger.mail.MailCarrier;
import org.coinledger.mail.Mailboxes;
import org.coinledger.metrics.Metrics;
import org.coinledger.secrets.Tokens;
import org.coinledger.secrets.Vault;
import org.coinledger.settings.Environment;
import org.coinledger.store.Database;
import org.coinledger.store.Kind;
import org.coinledger.webhooks.WebhookCarrier;
import org.coinledger.webhooks.WebhookSettings;
import org.coinledger.webhooks.Webhooks;

/** Everything that tells people what happened. */
public record Notifications(
    EventRecorder recorder,
    Inbox inbox,
    Webhooks webhooks,
    Mailboxes mailboxes,
    LiveUpdates live,
    Notifier notifier,
    Reminders reminders) {

  /** What notifications need of the back end. */
  public record Parts(
      Outlets outlets, RateLimiter limiter, Metrics metrics, RandomGenerator random) {}

  public static Notifications assemble(
      Database database, Vault vault, Sessions sessions, Parts parts, Environment environment) {
    Outlets outlets = parts.outlets();
    Tokens tokens = new Tokens(parts.random());
    Agenda agenda = new Agenda(outlets.errands());
    EventRecorder recorder = new EventRecorder(agenda);
    WebhookSettings settings = WebhookSettings.from(environment);
    WebhookCarrier posts = new WebhookCarrier(vault, outlets.webhooks(), recorder, settings);
    MailCarrier mail = new MailCarrier(vault, outlets.mail(), environment);
    ChatBot chat = outlets.chat();
    Courier courier =
        new Courier(
            database,
            agenda,
            medium ->
                switch (medium) {
                  case MAIL -> mail;
                  case DISCORD -> chat.carrier();
                  case WEBHOOK, SOCKET -> posts;
                },
            parts.random(),
            parts.metrics());
    LiveUpdates live =
        new LiveUpdates(database, sessions, tokens, outlets.sockets(), parts.limiter());
    List<Kind<? extends Chore>> chores = new ArrayList<>(chat.chores());
    chores.addAll(List.of(PendingEvent.KIND, Delivery.KIND, LiveSocket.KIND));
    return new Notifications(
        recorder,
        new Inbox(database),
        new Webhooks(database, vault, tokens, agenda, settings),
        new Mailboxes(database, vault, tokens, agenda, mail.available()),
        live,
        new Notifier(database, agenda, List.of(posts, mail, chat.carrier()), courier, live, chat),
        new Reminders(database, agenda, chores));
  }
}
