package org.coinledger.simulation.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one commit wrote, as plain facts.
 *
 * @param accounts those that it wrote, by id
 * @param deleted the ids of the operations, cards, backup codes and webhooks that it removed
 * @param otherKinds the kinds of all that it wrote beside operations, accounts and cards
 */
public record Commit(
    List<Result> results,
    Map<String, Standing> accounts,
    List<String> deleted,
    List<Fact> facts,
    Set<String> otherKinds) {
  /**
   * An operation's item.
   *
   * @param birth differs between two uses of one id
   * @param atMs the date of a final state, and so of its row
   * @param code why it was refused or cancelled
   * @param source what made it, if a request did not
   */
  public record Result(
      String id,
      long birth,
      String state,
      long atMs,
      @Nullable String code,
      @Nullable Source source,
      @Nullable Row row) {}

  /** An account's item. */
  public record Standing(long sats, long heldSats, boolean frozen) {}

  /** What makes operations by itself. */
  public sealed interface Source {}

  /** The batch of which an operation is a member. */
  public record Parent(String id) implements Source {}

  /** The schedule of which an operation is a run, and the run's instant. */
  public record Run(String schedule, long instantMs) implements Source {}

  /** The hold whose expiry an operation is. */
  public record Expiry(String holdId) implements Source {}

  /** The capture for which an operation frees a hold. */
  public record Captor(String id, String holdId) implements Source {}

  /** A ledger row. Coins that are minted, burnt, held or released have only one side. */
  public record Row(String publicId, long sats, @Nullable Side from, @Nullable Side to) {}

  /** An account's part in a row: which of its rows this is, from 1, and the balance after it. */
  public record Side(String account, long number, long balance) {}

  /** Any other write that the model follows. */
  public sealed interface Fact {}

  /** An entry in the operators' log, with the txId or else the account that it names. */
  public record Logged(String subject) implements Fact {}

  /** An account's credentials were replaced. */
  public record NewCredentials(String account) implements Fact {}

  /** A bill was marked as cancelled, or else as expired. */
  public record BillEnded(String billId, boolean cancelled) implements Fact {}
}
