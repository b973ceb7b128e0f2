package org.coinledger.routes;

import org.coinledger.http.ApiSettings;
import org.coinledger.http.Dialect;
import org.coinledger.problems.Code;

/** The words and statuses that Coin API clients expect of particular routes. */
final class Dialects {
  private static final String FAILED = "operation failed";

  static final Dialect REGISTER = Dialect.PLAIN.whenMissing("Username and password required.");
  static final Dialect LOGIN = Dialect.PLAIN.denying("sessionCreated", "passwordCorrect");
  static final Dialect CHANGE = Dialect.PLAIN.whenMissing("Missing password");
  static final Dialect TWO_FIELDS = Dialect.PLAIN.whenMissing("Missing parameters");
  static final Dialect TRANSFER = Dialect.PLAIN.saying(Code.INSUFFICIENT_FUNDS, 400, FAILED);
  static final Dialect CLAIM = Dialect.PLAIN.saying(Code.COOLDOWN_ACTIVE, 429, "Cooldown active");
  static final Dialect CARD_CLAIM = Dialect.PLAIN.whenMissing("Missing cardCode");
  static final Dialect CARD_INFO = CARD_CLAIM.saying(Code.CARD_NOT_FOUND, 404, "Card not found");
  static final Dialect RESTORE = Dialect.PLAIN.whenMissing("Missing backupId");
  static final Dialect BILL_PAY =
      TRANSFER.whenMissing("Missing billId").saying(Code.BILL_NOT_FOUND, 400, FAILED);

  private Dialects() {}

  /** CoinCard takes a player's whole balance when a reply holds the word INSUFFICIENT_FUNDS. */
  static Dialect ofCardPayment(Dialect dialect, ApiSettings settings) {
    return settings.legacyLowFunds()
        ? dialect.saying(
            Code.INSUFFICIENT_FUNDS, new Dialect.Wording(400, "Insufficient funds", Code.LOW_FUNDS))
        : dialect;
  }
}
