package org.coinledger.accounts;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.coinledger.problems.Code;
import org.coinledger.store.Database;
import org.coinledger.store.Stored;
import org.coinledger.store.UnreadableItemException;

/**
 * Whether the balances and holds add up to what was minted and not burnt. An {@link Amount} cannot
 * be negative.
 *
 * @param totalSats includes {@code heldSats}
 * @param mintedSats is net of {@code burnedSats}
 * @param unreadable the keys of the first damaged items
 */
public record Audit(
    boolean ok,
    long accounts,
    BigInteger totalSats,
    BigInteger mintedSats,
    BigInteger burnedSats,
    BigInteger heldSats,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> unreadable) {
  private static final int MAX_PASSES = 4;
  private static final int MAX_NAMED = 100;

  public Audit(boolean ok, long accounts, BigInteger totalSats, BigInteger mintedSats) {
    this(ok, accounts, totalSats, mintedSats, BigInteger.ZERO, BigInteger.ZERO, List.of());
  }

  /**
   * Reads every account. A scan of DynamoDB is no snapshot and can see half of a payment, so a
   * mismatch counts only when the next pass finds that nothing has moved.
   */
  public static Audit of(Database database) {
    Pass previous = null;
    for (int i = 0; i < MAX_PASSES; i++) {
      Pass pass = new Pass();
      database.scan(List.of(Account.KIND, Tally.KIND), pass::add, pass::skip);
      if (pass.result().ok()
          || !pass.unreadable.isEmpty()
          || (previous != null && pass.sameAs(previous))) {
        return pass.result();
      }
      previous = pass;
    }
    throw Code.AUDIT_BUSY.because(
        "Balances kept changing during the audit. Pause the queue and run it again.");
  }

  private static final class Pass {
    private long accounts;
    private long postings;
    private BigInteger totalSats = BigInteger.ZERO;
    private Totals totals = Totals.ZERO;
    private BigInteger heldSats = BigInteger.ZERO;
    private final List<String> unreadable = new ArrayList<>();

    void skip(UnreadableItemException damage) {
      if (unreadable.size() < MAX_NAMED) {
        unreadable.add(damage.key().toString());
      }
    }

    void add(Stored value) {
      if (value instanceof Account account) {
        accounts++;
        postings += account.activity().postings();
        BigInteger held = BigInteger.valueOf(account.restraints().heldSats());
        heldSats = heldSats.add(held);
        totalSats = totalSats.add(BigInteger.valueOf(account.balance().sats())).add(held);
      } else if (value instanceof Tally tally) {
        totals = totals.plus(tally.totals());
      }
    }

    Audit result() {
      boolean ok =
          totalSats.equals(totals.mintedSats())
              && accounts == totals.accounts()
              && unreadable.isEmpty();
      return new Audit(
          ok,
          accounts,
          totalSats,
          totals.mintedSats(),
          totals.burnedSats(),
          heldSats,
          List.copyOf(unreadable));
    }

    boolean sameAs(Pass other) {
      return postings == other.postings && result().equals(other.result());
    }
  }
}
