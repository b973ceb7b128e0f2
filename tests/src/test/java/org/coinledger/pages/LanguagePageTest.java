package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.coinledger.testing.OfThePageAlone;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@ExtendWith(Chromium.class)
class LanguagePageTest {
  /** What is typed, and how a browser in English, Portuguese and French reads it. */
  private static final String AMOUNTS =
      """
      2.500              | 2.50         | 2.500,00     |
      2,500              |              | 2,50         | 2,50
      1.000,50           | 1,000.50     | 1.000,50     | 1 000,50
      1,000.50           | 1,000.50     | 1.000,50     | 1 000,50
      1.000.000          | 1,000,000.00 | 1.000.000,00 | 1 000 000,00
      1,000,000          | 1,000,000.00 | 1.000.000,00 | 1 000 000,00
      1\u202f234,5       | 1,234.50     | 1.234,50     | 1 234,50
      \u200e2.5\u00a0    | 2.50         | 2,50         | 2,50
      0.500              | 0.50         | 0,50         | 0,50
      ,5                 | 0.50         | 0,50         | 0,50
      1234.567           | 1,234.567    | 1.234,567    | 1 234,567
      2.500,00 moedas    | 2,500.00     | 2.500,00     | 2 500,00
      0,00000001         | 0.00000001   | 0,00000001   | 0,00000001
      0,000000001        |              |              |
      1.00,5             |              |              |
      1.2.3              |              |              |
      1 5                |              |              |
      1.000 000          |              |              |
      -1                 |              |              |
      1e3                |              |              |
      2k                 |              |              |
      .                  |              |              |
      """;

  @OnBothBackends
  @OfThePageAlone
  void brazilianPlayerPaysWhatWasMeantAndReadsOnlyPortuguese(
      TestBank bank, Browser browser, @TempDir Path folder) {
    Player ana = bank.playerWith(3000);
    Player joao = bank.register("João");
    browser.speak("pt-BR").resize(360, 740).open(bank.url()).type("Nome de usuário", ana.name());
    browser.type("Senha", "errada" + Keys.ENTER).sees("Nome de usuário ou senha incorretos.");
    browser.type("Senha", Player.PASSWORD + Keys.ENTER).sees("3.000,00 moedas");
    assertThat(browser.evaluate("document.documentElement.lang")).isEqualTo("pt-BR");

    browser.click("Pagar").type("Para", joao.id()).type("Valor", "2.500" + Keys.ENTER);
    browser.sees("Confirme o pagamento", "2.500,00 moedas", "João").click("Pagar agora");
    browser.sees("Pagamento enviado", "Concluída");
    assertThat(browser.textOf("dialog")).containsPattern("\\d+ de [a-z]{3}\\. de 20\\d\\d");
    assertThat(joao.balance()).isEqualTo("2500");

    browser.click("Pronto").type("Para", joao.id()).type("Valor", "1.000,50" + Keys.ENTER);
    browser.click("Pagar agora").sees("O saldo da conta não é suficiente.").closeDialog();
    joao.pay(ana, "1234.5").ok();
    browser.click("Avisos").sees("João pagou 1.234,50 moedas a você.");
    assertThat(browser.click("Extrato").download("Baixar CSV", folder))
        .contains("Data;Transação;Conta;", ";\"João\";;2500,00000000;");
  }

  @Test
  void amountIsReadInEitherNotationOrNotAtAll(Browser browser) {
    try (TestBank bank = new TestBank("sqlite")) {
      browser.logIn(bank, bank.player()).open(bank.url() + "/#/pay");
      int column = 1;
      for (String language : new String[] {"en-US", "pt-BR", "fr-FR"}) {
        browser.speak(language).reload().textOf("[name=amount]");
        for (String line : AMOUNTS.split("\n")) {
          String[] cells = line.split(" *\\| *", -1);
          assertThat(reading(browser, cells[0]))
              .as("%s in %s", cells[0], language)
              .isEqualTo(cells[column]);
        }
        column++;
      }
      browser.forget();
    }
  }

  private static Object reading(Browser browser, String pasted) {
    return browser.evaluate(
        """
        ((input) => {
          input.value = arguments[0];
          input.dispatchEvent(new Event('input', { bubbles: true }));
          return input.nextSibling.textContent.replace(/ [a-z]+$/, '').replace(/\\s/g, ' ');
        })(document.querySelector('[name=amount]'))
        """,
        pasted);
  }
}
