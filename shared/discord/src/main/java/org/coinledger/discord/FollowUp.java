package org.coinledger.discord;

import org.coinledger.accounts.AccountId;
import org.coinledger.errands.Appointment;
import org.coinledger.errands.Chore;
import org.coinledger.errands.Errand;
import org.coinledger.operations.TxId;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;

/**
 * A reply that is owed for a payment. It is deleted once the user has been told the outcome.
 *
 * @param failures attempts to tell the outcome that have failed
 */
record FollowUp(
    TxId payment, Asker asker, long askedAtMs, Stage stage, int failures, Appointment appointment)
    implements Chore {
  static final Kind<FollowUp> KIND = new Kind<>("discord-reply", FollowUp.class);

  /** Who waits, and where. */
  record Asker(
      AccountId user,
      Language language,
      String interactionId,
      String applicationId,
      String sealedToken) {}

  /** What the user sees meanwhile. */
  enum Stage {
    DEFERRED,
    TOLD_TO_WAIT,
    TOLD_OF_FAILURE,
    /** The reply cannot be edited, so the outcome goes by direct message. */
    UNREACHABLE
  }

  static Errand errandFor(AccountId user, TxId payment) {
    return Errand.of(Errand.Task.FOLLOW_UP, "replies/" + user, payment.value());
  }

  FollowUp at(Stage next) {
    return new FollowUp(payment, asker, askedAtMs, next, failures, appointment);
  }

  FollowUp failed() {
    return new FollowUp(payment, asker, askedAtMs, stage, failures + 1, appointment);
  }

  @Override
  public FollowUp with(Appointment next) {
    return new FollowUp(payment, asker, askedAtMs, stage, failures, next);
  }

  @Override
  public Errand errand() {
    return errandFor(asker.user(), payment);
  }

  @Override
  public Ref<FollowUp> ref() {
    return KIND.ref(payment);
  }

  @Override
  public int formatVersion() {
    return 2;
  }
}
