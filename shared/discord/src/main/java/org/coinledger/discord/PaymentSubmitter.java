package org.coinledger.discord;

import java.util.Optional;
import java.util.function.Supplier;
import org.coinledger.bank.Bank;
import org.coinledger.logins.Login;
import org.coinledger.operations.Caller;
import org.coinledger.operations.Command;
import org.coinledger.operations.Lane;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Options;
import org.coinledger.operations.Receipt;
import org.coinledger.operations.State;
import org.coinledger.operations.Submission;
import org.coinledger.operations.TxId;
import org.coinledger.queue.Draft;
import org.coinledger.store.StoreException;
import org.coinledger.time.Millis;

/** Takes a user's payment through the queue, and sees to it that the user learns how it ended. */
final class PaymentSubmitter {
  /** A payment that has not run by then is cancelled, while its reply can still be edited. */
  static final long LIFE_MS = 10 * Millis.MINUTE;

  private static final String PREFIX = "discord";

  private final Bank bank;
  private final FollowUps followUps;

  PaymentSubmitter(Bank bank, FollowUps followUps) {
    this.bank = bank;
    this.followUps = followUps;
  }

  static boolean madeInDiscord(String txId) {
    return txId.startsWith(PREFIX + '~');
  }

  Reply run(InteractionContext context, Command command) {
    return run(context, context.interaction().id(), command, Optional::empty);
  }

  /**
   * Runs a command once per key.
   *
   * @param key an interaction's id
   * @param ifDone may give another reply than the receipt, for a success that comes in time
   */
  Reply run(
      InteractionContext context, String key, Command command, Supplier<Optional<Reply>> ifDone) {
    PaymentTexts receipts = new PaymentTexts(bank, context.language());
    TxId id = TxId.derived(PREFIX, key);
    long expiresAtMs = bank.nowMs() + LIFE_MS;
    context.beginChange(receipts.unknown(id, expiresAtMs));
    Receipt receipt;
    try {
      receipt = submit(context, id, command, expiresAtMs);
    } catch (StoreException outcomeUnknown) {
      followUps.promise(context, id);
      throw outcomeUnknown;
    }
    Operation operation = receipt.operation();
    if (!operation.state().isFinal()) {
      return followUps.promise(context, id)
          ? Reply.deferred()
          : Reply.privately(receipts.of(operation));
    }
    Reply plain = Reply.privately(receipts.of(operation));
    Reply reply = operation.state() == State.DONE ? ifDone.get().orElse(plain) : plain;
    if (context.isLate() && !receipt.replay()) {
      followUps.promise(context, id);
      return plain;
    }
    return reply;
  }

  /** The user has the standing of a session that begins now. */
  Caller caller(InteractionContext context) {
    int generation =
        bank.database().find(Login.KIND.ref(context.user())).map(Login::generation).orElse(0);
    return new Caller(context.user(), null, generation);
  }

  private Receipt submit(InteractionContext context, TxId id, Command command, long expiresAtMs) {
    // A refusal must outlast the request's signature, or sending that again could pay after all.
    long resultTtlMs = Math.max(Millis.DAY, bank.pipeline().settings().resultTtlMs());
    Options options = new Options(resultTtlMs, Lane.INTERACTIVE, null, expiresAtMs);
    Draft draft =
        bank.pipeline()
            .drafter()
            .draft(Submission.by(caller(context), command, id, options, null), true);
    return bank.pipeline().intake().submit(new Draft(draft.operation(), context.waitMs())).get();
  }
}
