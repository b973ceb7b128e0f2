package org.coinledger.discord;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.coinledger.money.Amount;
import org.coinledger.problems.Rejection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pt-BR | 2.500       | 2500
          pt-BR | 2,500       | 2.5
          pt-BR | 1.000,50    | 1000.5
          pt-BR | 1.000.000   | 1000000
          pt-BR | 0.001       | 0.001
          pt-BR | 2.5         | 2.5
          pt-BR | 1 000,5 moedas | 1000.5
          en-US | 2.500       | 2.5
          en-GB | 1,000.50    | 1000.5
          en-US | 0,5         | 0.5
          en-US | .5 Coins    | 0.5
          de    | 1.000,50    | 1000.5
          de    | 92233720368.54775807 | 92233720368.54775807
          """)
  void anAmountIsReadByTheLocale(String locale, String typed, BigDecimal coins) {
    assertThat(Amounts.parse(typed, Language.of(locale)).coins()).isEqualByComparingTo(coins);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en-US | 2,500
          de    | 2.500
          es-ES | 2,500
          pt-BR | 1.00,5
          pt-BR | 1,000,5
          pt-BR | 1.000 000
          en-US | 0.000000019
          en-US | 0
          en-US | -1
          en-US | 1e3
          en-US | 5k
          en-US | .
          en-US | 1 5
          en-US | ''
          en-US | 92233720368.54775808
          """)
  void whatIsUnclearIsRefused(String locale, String typed) {
    assertThatThrownBy(() -> Amounts.parse(typed, Language.of(locale)))
        .isInstanceOf(Rejection.class);
  }

  @Test
  void whatIsShownInOneLanguageReadsTheSameInEvery() {
    Random random = new Random(1);
    for (int i = 0; i < 2_000; i++) {
      Amount amount =
          new Amount(
              random.nextLong(1, 10_000) * BigInteger.TEN.pow(random.nextInt(15)).longValueExact());
      String shown = Amounts.show(amount, Language.values()[i % 3]).replace("*", "");
      assertThat(Language.values())
          .allSatisfy(
              reader -> assertThat(Amounts.parse(shown, reader)).as(shown).isEqualTo(amount));
    }
  }
}
