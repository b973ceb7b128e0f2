package org.coinledger.discord;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coinledger.money.Amount;
import org.coinledger.text.Pasted;

/** Reads and writes amounts as people do. Nothing is rounded either way. */
final class Amounts {
  static final int MAX_LENGTH = 40;

  private static final int DECIMALS = 8;
  private static final Pattern WITH_POINT = notation("\\.", ",");
  private static final Pattern WITH_COMMA = notation(",", "\\.");

  /** Only a number such as 2.500 or 2,500 means something else in each notation. */
  private static final Pattern EITHER = Pattern.compile("[1-9][0-9]{0,2}([.,])[0-9]{3}");

  private Amounts() {}

  static Amount parse(String typed, Language language) {
    String text =
        typed.length() > MAX_LENGTH
            ? ""
            : Pasted.trim(typed).replaceAll("\\h", " ").replaceFirst("(?i) ?(coin|moeda)s?$", "");
    Matcher number = notationOf(text, language).matcher(text);
    if (!number.matches()) {
      throw RefusalTexts.worded(
          language.pick(
              "Write the amount like 1250.50, with at most 8 decimals.",
              "Escreva o valor como 1.250,50, com no máximo 8 casas decimais."));
    }
    String whole = number.group("whole").replaceAll("[^0-9]", "");
    BigDecimal coins =
        new BigDecimal("0" + whole + "." + Objects.toString(number.group("fraction"), ""));
    if (coins.signum() == 0 || coins.compareTo(Amount.MAX.coins()) > 0) {
      throw RefusalTexts.worded(
          language
              .pick(
                  "The amount must be more than zero, and at most %s.",
                  "O valor deve ser maior que zero, e de no máximo %s.")
              .formatted(show(Amount.MAX, language)));
    }
    return Amount.ofCoins("amount", coins);
  }

  static String show(Amount amount, Language language) {
    return show(BigInteger.valueOf(amount.sats()), language);
  }

  /** With two decimals or more, and never three where a reader could take them for thousands. */
  static String show(BigInteger sats, Language language) {
    String[] parts = Amount.format(sats).split("\\.", -1);
    String number =
        language.count(new BigInteger(parts[0]))
            + language.decimalSign()
            + parts[1].replaceFirst("0{1,6}$", "");
    return "**"
        + number
        + (EITHER.matcher(number).matches() ? "0" : "")
        + "** "
        + language.pick("coins", "moedas");
  }

  /** An English reader's comma is never taken for thousands here: many who use it mean decimals. */
  private static Pattern notationOf(String text, Language language) {
    Matcher either = EITHER.matcher(text);
    if (!either.matches()) {
      return WITH_POINT.matcher(text).matches() ? WITH_POINT : WITH_COMMA;
    }
    String sign = either.group(1);
    if (language == Language.PORTUGUESE) {
      return WITH_COMMA;
    }
    if (language == Language.ENGLISH && sign.equals(".")) {
      return WITH_POINT;
    }
    throw RefusalTexts.worded(
        "That could mean thousands or decimals. Write %s or %s0."
            .formatted(text.replace(sign, ""), text.replace(sign, ".")));
  }

  /** Groups must be whole thousands, all set off alike. */
  private static Pattern notation(String decimalSign, String groupSign) {
    String grouped = "[1-9][0-9]{0,2}(?<group>[ " + groupSign + "])[0-9]{3}(\\k<group>[0-9]{3})*";
    return Pattern.compile(
        "(?=.*[0-9])(?<whole>[0-9]*|"
            + grouped
            + ")("
            + decimalSign
            + "(?<fraction>[0-9]{0,"
            + DECIMALS
            + "}))?");
  }
}
