package org.coinledger.discord;

import org.coinledger.accounts.AccountId;
import org.coinledger.http.Call;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;

/** An interaction while it is served: who asks, and how much time there is. */
final class InteractionContext {
  /** How long a payment is waited for. */
  private static final long WAIT_MS = 2 * Millis.SECOND;

  private static final long DISCORDS_PATIENCE_MS = 3 * Millis.SECOND;

  /** The way there and back takes the rest of Discord's patience. */
  private static final long CUTOFF_MS = 2_600;

  private final Interaction interaction;
  private final String publicUrl;
  private final Deadline wait;
  private final Deadline cutoff;
  private final Deadline inTime;
  private String lastResort;
  private boolean abandoned;

  /**
   * Begins now.
   *
   * @param signedAtMs in whole seconds, and by Discord's clock, so it only hints at the time that a
   *     cold start took
   */
  InteractionContext(Interaction interaction, String publicUrl, Clock clock, long signedAtMs) {
    this.interaction = interaction;
    this.publicUrl = publicUrl;
    long ageMs = Math.max(0, clock.nowMs() - signedAtMs);
    long lostMs = Math.min(Millis.SECOND, Math.max(0, ageMs - Millis.SECOND));
    wait = Deadline.after(clock, WAIT_MS - lostMs);
    cutoff = Deadline.after(clock, CUTOFF_MS - lostMs);
    inTime = Deadline.after(clock, Math.min(WAIT_MS, DISCORDS_PATIENCE_MS - ageMs));
    lastResort =
        interaction
            .language()
            .pick(
                "The bank is not answering. Try again in a moment.",
                "O banco não está respondendo. Tente de novo em instantes.");
  }

  Interaction interaction() {
    return interaction;
  }

  AccountId user() {
    return interaction.user();
  }

  Language language() {
    return interaction.language();
  }

  String publicUrl() {
    return publicUrl;
  }

  String pick(String english, String portuguese) {
    return language().pick(english, portuguese);
  }

  /** Refuses what the user typed, in the user's language. */
  Rejection mistake(String english, String portuguese) {
    return RefusalTexts.worded(pick(english, portuguese));
  }

  /** A required option that names something stored, perhaps copied with the marks around it. */
  String code(Option option) {
    String text =
        interaction
            .input(option)
            .orElseThrow(
                () ->
                    mistake(
                        "Fill in every required field.", "Preencha todos os campos obrigatórios."));
    return Call.id(text.replaceAll("[`|]", ""));
  }

  /** Never 0, which would mean not to wait at all. */
  long waitMs() {
    return Math.max(1, wait.remainingMs());
  }

  /** Until there must be a reply, whatever it says. */
  long leftMs() {
    return cutoff.remainingMs();
  }

  /** Whether a reply that is made now may not reach the user. */
  boolean isLate() {
    return inTime.passed();
  }

  /** For work that fails or takes too long. Returns what the user is to be told. */
  synchronized String abandon() {
    abandoned = true;
    return lastResort;
  }

  /**
   * Call it before a change. A user who has been told to try again must not get the change too.
   *
   * @param ifAbandoned what the user is told if the work is abandoned from now on
   */
  synchronized void beginChange(String ifAbandoned) {
    if (abandoned) {
      throw Code.UNAVAILABLE.because("The interaction has been answered.");
    }
    lastResort = ifAbandoned;
  }
}
