package org.coinledger.operations;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.coinledger.accounts.AccountId;
import org.coinledger.cards.CardUse;
import org.coinledger.secrets.Digests;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * What was asked for, as it was accepted. Some stored names here and in its parts are short,
 * because a settled transfer that outgrows 1 KB costs DynamoDB twice as much to write.
 *
 * @param fingerprint a hash of the owner, the kind and the arguments
 * @param nonce tells the request that recorded the order from its replays
 * @param cancelAtMs set when a caller without a key waits: it will retry, so this must not run late
 * @param parent the batch of which it is a member
 * @param schedule the owner's id of the schedule of which it is a run
 * @param generation see {@link Caller#generation}
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record Order(
    AccountId owner,
    @JsonProperty("cmd") Command command,
    @JsonProperty("fp") String fingerprint,
    @JsonProperty("opts") Options options,
    @JsonProperty("at") long createdAtMs,
    int nonce,
    boolean keyed,
    @Nullable CardUse card,
    @Nullable Long cancelAtMs,
    @Nullable TxId parent,
    @Nullable String schedule,
    @JsonProperty("gen") int generation) {
  @SuppressWarnings("checkstyle:ParameterNumber") // A released signature.
  public Order(
      AccountId owner,
      Command command,
      String fingerprint,
      Options options,
      long createdAtMs,
      int nonce,
      boolean keyed,
      @Nullable CardUse card,
      @Nullable Long cancelAtMs,
      @Nullable TxId parent,
      @Nullable String schedule) {
    this(
        owner,
        command,
        fingerprint,
        options,
        createdAtMs,
        nonce,
        keyed,
        card,
        cancelAtMs,
        parent,
        schedule,
        0);
  }

  public static Order of(Submission request, long nowMs, int nonce, @Nullable Long cancelAtMs) {
    return new Order(
        request.owner(),
        request.command(),
        fingerprint(request.owner(), request.command()),
        request.options(),
        nowMs,
        nonce,
        request.key() != null,
        request.card(),
        cancelAtMs,
        null,
        null,
        request.generation());
  }

  /** Whether the card or the session that ordered it may still spend. */
  public boolean isAuthorised(Transaction tx) {
    return SpendingAuthority.stands(tx, owner, card, generation);
  }

  public Order asRunOf(String scheduleId) {
    return new Order(
        owner,
        command,
        fingerprint,
        options,
        createdAtMs,
        nonce,
        keyed,
        card,
        null,
        null,
        scheduleId,
        generation);
  }

  Order member(TxId batch, Command part, long nowMs) {
    return new Order(
        owner,
        part,
        fingerprint(owner, part),
        options,
        nowMs,
        0,
        true,
        card,
        null,
        batch,
        null,
        generation);
  }

  Order reducedTo(Command remainder) {
    return new Order(
        owner,
        remainder,
        fingerprint,
        options,
        createdAtMs,
        nonce,
        keyed,
        card,
        cancelAtMs,
        parent,
        schedule,
        generation);
  }

  int formatVersion() {
    return generation > 0 ? 2 : Math.max(command.formatVersion(), options.formatVersion());
  }

  private static String fingerprint(AccountId owner, Command command) {
    return Digests.shorten(
        Digests.sha256(owner + "\n" + command.kind() + "\n" + command.arguments()));
  }
}
