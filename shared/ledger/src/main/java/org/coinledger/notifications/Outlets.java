package org.coinledger.notifications;

import org.coinledger.deliveries.SendResult;
import org.coinledger.errands.ErrandQueue;
import org.coinledger.live.Sockets;
import org.coinledger.mail.MailSender;
import org.coinledger.webhooks.WebhookSender;

/** The ports through which notifications leave the ledger. */
public record Outlets(
    ErrandQueue errands, Sockets sockets, WebhookSender webhooks, MailSender mail, ChatBot chat) {
  /** For a bank that runs no notifier. Its events wait in the store for one that does. */
  public static final Outlets NONE =
      new Outlets(errands -> {}, new NoSockets(), post -> unsent(), (to, event, code) -> unsent());

  public Outlets(ErrandQueue errands, Sockets sockets, WebhookSender webhooks, MailSender mail) {
    this(errands, sockets, webhooks, mail, ChatBot.NONE);
  }

  public Outlets withChat(ChatBot other) {
    return new Outlets(errands, sockets, webhooks, mail, other);
  }

  private static SendResult unsent() {
    return SendResult.failed("This process sends nothing.");
  }

  private static final class NoSockets implements Sockets {
    @Override
    public boolean send(String socketId, String message) {
      return false;
    }

    @Override
    public void close(String socketId) {}
  }
}
