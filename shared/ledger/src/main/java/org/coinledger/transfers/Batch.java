package org.coinledger.transfers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.coinledger.accounts.AccountId;
import org.coinledger.operations.Command;
import org.coinledger.operations.Outcome;
import org.coinledger.operations.Settlement;
import org.coinledger.problems.Code;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;

/** Many transfers under one id: all or nothing, or each an operation of its own. */
@JsonTypeName("batch")
public record Batch(List<Transfer> transfers, boolean atomic) implements Command {
  public static final int MAX_ATOMIC = 20;
  public static final int MAX_SIZE = 1_000;

  /** A batch is stored as one item, of which DynamoDB takes 400 KB. */
  private static final int MAX_MEMO_BYTES = 150_000;

  private static final int MEMBERS_PER_TRANSACTION = 80;

  @Override
  public String arguments() {
    return transfers.stream()
        .map(Transfer::arguments)
        .collect(Collectors.joining(",", atomic + ":", ""));
  }

  @Override
  public Outcome apply(Settlement settlement) {
    return atomic ? payAll(settlement) : queueSome(settlement);
  }

  @Override
  public void screen(Transaction tx, AccountId owner) {
    transfers.forEach(transfer -> transfer.screen(tx, owner));
    int memoBytes =
        transfers.stream()
            .mapToInt(t -> Objects.toString(t.memo(), "").getBytes(UTF_8).length)
            .sum();
    if (memoBytes > MAX_MEMO_BYTES) {
      throw Code.INVALID_FIELD.because(
          "The memos of a batch must have at most " + MAX_MEMO_BYTES + " bytes in all.");
    }
  }

  @Override
  public int formatVersion() {
    return transfers.stream().mapToInt(Transfer::formatVersion).max().orElse(1);
  }

  @Override
  public List<Ref<?>> reads(AccountId owner) {
    return atomic ? transfers.stream().flatMap(t -> t.reads(owner).stream()).toList() : List.of();
  }

  @Override
  public int size() {
    return transfers.size();
  }

  private Outcome payAll(Settlement settlement) {
    for (Transfer transfer : transfers) {
      settlement.recordMember(
          transfers.size(), transfer, settlement.pay(transfer.to(), transfer.amount()));
    }
    return Outcome.withoutRow();
  }

  /** The stored batch keeps only the transfers not yet queued, so that its item shrinks. */
  private Outcome queueSome(Settlement settlement) {
    int total = settlement.membersStarted() + transfers.size();
    int count = Math.min(MEMBERS_PER_TRANSACTION, transfers.size());
    transfers.subList(0, count).forEach(transfer -> settlement.queueMember(total, transfer));
    return new Outcome.Delegated(
        new Batch(List.copyOf(transfers.subList(count, transfers.size())), false));
  }
}
