package org.coinledger.discord;

import java.util.Optional;
import java.util.function.Supplier;
import org.coinledger.bank.Bank;
import org.coinledger.deliveries.SendResult;
import org.coinledger.errands.Agenda;
import org.coinledger.errands.Appointment;
import org.coinledger.errands.Errand;
import org.coinledger.operations.Caller;
import org.coinledger.operations.Operation;
import org.coinledger.operations.State;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Rejection;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Edits a reply when its payment has ended. The notifier does that, because a Lambda is frozen once
 * it has answered. The payment's end sends an errand, and looks at growing intervals make up for
 * one that is lost.
 */
final class FollowUps {
  private static final Logger LOG = LoggerFactory.getLogger(FollowUps.class);

  /** Discord must have had the first reply before it takes an edit. */
  private static final long FIRST_LOOK_MS = Millis.SECOND;

  /** From then on the user is told that the payment waits. The third look comes at 9 s. */
  private static final long PATIENCE_MS = 8 * Millis.SECOND;

  private static final long TOKEN_LIFE_MS = 15 * Millis.MINUTE;
  private static final long GIVE_UP_AFTER_MS = Millis.DAY;

  /** An edit that overtakes the first reply is turned down like one whose token is dead. */
  private static final int TRIES_OF_A_TOKEN = 3;

  private final Supplier<Bank> bank;
  private final DiscordClient client;

  FollowUps(Supplier<Bank> bank, DiscordClient client) {
    this.bank = bank;
    this.client = client;
  }

  /** A payment that ends quickly is answered at once, or else found by the first look. */
  static Optional<Errand> errandAfter(Operation ended) {
    boolean awaited =
        PaymentSubmitter.madeInDiscord(ended.id().value())
            && ended.status().atMs() - ended.order().createdAtMs() >= FIRST_LOOK_MS;
    return awaited ? Optional.of(FollowUp.errandFor(ended.owner(), ended.id())) : Optional.empty();
  }

  /** Returns false if the outcome is promised to another interaction: a form was sent twice. */
  boolean promise(InteractionContext context, TxId payment) {
    Interaction interaction = context.interaction();
    Interaction.Token token = interaction.token();
    FollowUp.Asker asker =
        new FollowUp.Asker(
            context.user(),
            context.language(),
            interaction.id(),
            token.applicationId(),
            bank.get().vault().seal(token.secret()));
    return bank.get()
        .database()
        .transact(
            tx -> {
              FollowUp earlier = tx.find(FollowUp.KIND.ref(payment)).orElse(null);
              if (earlier != null) {
                return earlier.asker().interactionId().equals(interaction.id());
              }
              book(
                  tx,
                  new FollowUp(
                      payment,
                      asker,
                      tx.nowMs(),
                      FollowUp.Stage.DEFERRED,
                      0,
                      Appointment.byTimer(tx.nowMs())),
                  FIRST_LOOK_MS);
              return true;
            });
  }

  void run(String id) {
    FollowUp owed = bank.get().database().find(FollowUp.KIND.ref(id)).orElse(null);
    if (owed == null) {
      return;
    }
    Optional<Operation> payment = payment(owed);
    boolean due = owed.appointment().isDue(bank.get().nowMs());
    PaymentTexts receipts = new PaymentTexts(bank.get(), owed.asker().language());
    if (payment
        .map(found -> found.state().isFinal())
        .orElse(ageMs(owed) >= PaymentSubmitter.LIFE_MS)) {
      if (ageMs(owed) >= GIVE_UP_AFTER_MS) {
        giveUp(owed, "A day has passed."); // By now a refusal may be gone, and would read as lost.
      } else if (due || owed.failures() == 0) {
        tell(owed, payment.map(receipts::of).orElseGet(receipts::neverArrived));
      }
    } else if (due) {
      FollowUp told = payment.map(pending -> reassure(owed, pending, receipts)).orElse(owed);
      long ageMs = ageMs(owed);
      again(
          told,
          Math.max(
              FIRST_LOOK_MS,
              Math.min(2 * ageMs, Math.min(Millis.MINUTE, PaymentSubmitter.LIFE_MS - ageMs))));
    }
  }

  /** Looking at a payment that has expired cancels it. */
  private Optional<Operation> payment(FollowUp owed) {
    try {
      return Optional.of(
          bank.get().operations().get(new Caller(owed.asker().user(), null), owed.payment()));
    } catch (Rejection notRecorded) {
      return Optional.empty();
    }
  }

  private FollowUp reassure(FollowUp owed, Operation pending, PaymentTexts receipts) {
    boolean dead = pending.state() == State.DEAD;
    FollowUp.Stage stage = dead ? FollowUp.Stage.TOLD_OF_FAILURE : FollowUp.Stage.TOLD_TO_WAIT;
    if (stage == owed.stage() || (!dead && ageMs(owed) < PATIENCE_MS)) {
      return owed;
    }
    return edit(owed, receipts.of(pending)).ending() == SendResult.Ending.FAILED
        ? owed
        : owed.at(stage);
  }

  private void tell(FollowUp owed, String outcome) {
    boolean direct = owed.stage() == FollowUp.Stage.UNREACHABLE || ageMs(owed) >= TOKEN_LIFE_MS;
    SendResult result = direct ? write(owed, outcome) : edit(owed, outcome);
    boolean refused = result.ending() == SendResult.Ending.UNWANTED;
    if (result.succeeded()) {
      forget(owed);
    } else if (direct && refused) {
      giveUp(owed, result.error());
    } else if (refused && owed.failures() + 1 >= TRIES_OF_A_TOKEN) {
      again(owed.failed().at(FollowUp.Stage.UNREACHABLE), 0);
    } else {
      long backoffMs = Millis.SECOND << Math.min(owed.failures(), direct ? 10 : 6);
      again(owed.failed(), Math.max(backoffMs, result.retryAfterMs()));
    }
  }

  private SendResult edit(FollowUp owed, String text) {
    FollowUp.Asker asker = owed.asker();
    return client.editReply(
        new Interaction.Token(asker.applicationId(), bank.get().vault().open(asker.sealedToken())),
        new Message(text));
  }

  private SendResult write(FollowUp owed, String outcome) {
    String about =
        owed.asker()
            .language()
            .pick("About your request of %s:", "Sobre o seu pedido de %s:")
            .formatted(Markup.time(owed.askedAtMs()));
    return client.write(
        owed.asker().user(), new Message(about + "\n" + outcome), owed.payment().value());
  }

  private void giveUp(FollowUp owed, @Nullable String cause) {
    LOG.atWarn()
        .addKeyValue("txId", owed.payment().value())
        .addKeyValue("cause", cause)
        .log("A Discord user could not be told how a payment ended");
    forget(owed);
  }

  private void forget(FollowUp owed) {
    bank.get()
        .database()
        .update(tx -> tx.find(owed.ref()).ifPresent(found -> tx.delete(found.ref())));
  }

  private void again(FollowUp owed, long afterMs) {
    bank.get()
        .database()
        .update(
            tx ->
                tx.find(owed.ref())
                    .ifPresent(found -> book(tx, owed.with(found.appointment()), afterMs)));
  }

  private void book(Transaction tx, FollowUp owed, long afterMs) {
    new Agenda(bank.get().ports().outlets().errands())
        .book(tx, owed.with(owed.appointment().movedTo(tx.nowMs() + afterMs, tx.nowMs())));
  }

  private long ageMs(FollowUp owed) {
    return bank.get().nowMs() - owed.askedAtMs();
  }
}
