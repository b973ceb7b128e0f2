package org.coinledger.bank;

import java.security.SecureRandom;
import java.util.List;
import java.util.random.RandomGenerator;
import org.coinledger.backups.Restore;
import org.coinledger.bills.PayBill;
import org.coinledger.faucet.Claim;
import org.coinledger.history.ImportedRow;
import org.coinledger.holds.CaptureHold;
import org.coinledger.holds.PlaceHold;
import org.coinledger.holds.ReleaseHold;
import org.coinledger.metrics.Metrics;
import org.coinledger.refunds.Refund;
import org.coinledger.refunds.Reversal;
import org.coinledger.store.Codec;
import org.coinledger.store.Database;
import org.coinledger.store.Retrier;
import org.coinledger.store.Store;
import org.coinledger.time.Clock;
import org.coinledger.transfers.Batch;
import org.coinledger.transfers.Burn;
import org.coinledger.transfers.Mint;
import org.coinledger.transfers.Transfer;

/** Opens a store with the codec that knows every command. */
public final class Databases {
  public static final Codec CODEC =
      new Codec(
          List.of(
              Transfer.class,
              Mint.class,
              Batch.class,
              Claim.class,
              PayBill.class,
              Restore.class,
              ImportedRow.class,
              Burn.class,
              Refund.class,
              Reversal.class,
              PlaceHold.class,
              CaptureHold.class,
              ReleaseHold.class));

  private Databases() {}

  /** For a tool that needs the data but no queue. */
  public static Database on(Store store) {
    return on(store, Clock.SYSTEM, new SecureRandom(), Metrics.NONE);
  }

  static Database on(Store store, Clock clock, RandomGenerator random, Metrics metrics) {
    return new Database(store, CODEC, clock, new Retrier(clock, random, metrics));
  }
}
