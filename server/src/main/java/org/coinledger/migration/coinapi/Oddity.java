package org.coinledger.migration.coinapi;

/** Something in the old database that the operator should hear of, and what becomes of it. */
enum Oddity {
  BAD_BALANCE("Balances that are negative, too large or not a number, set to zero"),
  ROUNDED_BALANCE("Balances rounded to the nearest sat"),
  ODD_ID("Accounts that keep their money under an id that cannot be paid"),
  REPLACED_ID("Accounts that keep their money under a new id, as theirs is unusable or repeated"),
  MISSING_ACCOUNT("Empty accounts added for ids that have a card, a backup code or history"),
  SHARED_NAME(
      "Accounts whose name an earlier one has too, case aside; each logs in as it is spelt"),
  NO_NAME("Passwords left out, as the name is missing or has over 1,000 characters"),
  NO_PASSWORD("Names that cannot log in, as the password hash is missing or unusable"),
  EXTRA_CARD("Further cards of one account, kept as limited cards without limits"),
  BAD_CODE("Cards and backup codes left out, as the code is empty or repeated or has no owner"),
  EXPIRED_BILL("Bills that have expired, and cannot be paid"),
  BAD_BILL("Bills left out for want of a usable id, payee or amount"),
  UNDATED_BILL("Bills without a readable date, which get 90 days from the import"),
  BAD_ROW("History rows left out for want of a sender, a recipient or a usable amount"),
  ROUNDED_ROW("History rows rounded to the nearest sat"),
  UNDATED_ROW("History rows without a readable date, which get that of the row before"),
  RENAMED_ROW("History rows under a new id, as theirs is unusable or repeated");

  private final String meaning;

  Oddity(String meaning) {
    this.meaning = meaning;
  }

  String meaning() {
    return meaning;
  }
}
