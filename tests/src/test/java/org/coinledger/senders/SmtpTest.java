package org.coinledger.senders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.deliveries.SendResult;
import org.coinledger.events.Event;
import org.coinledger.events.EventType;
import org.coinledger.mail.MailAddress;
import org.coinledger.mail.MailSender;
import org.coinledger.problems.SetupException;
import org.coinledger.secrets.Tokens;
import org.coinledger.settings.Environment;
import org.coinledger.testing.MailServers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpTest {
  @ParameterizedTest
  @CsvSource({
    "mail.test:587,a@b.test,COIN_SMTP_URL",
    "smtp://me:hunter2@mail.test,a@b.test,COIN_SMTP_URL",
    "smtp://me:hunter2@mail_relay,a@b.test,COIN_SMTP_URL",
    "imap://mail.test,a@b.test,COIN_SMTP_URL",
    "smtp://mail.test,'',COIN_MAIL_FROM",
    "smtp://mail.test,Bank <nobody>,COIN_MAIL_FROM"
  })
  void aBadSettingStopsTheStartByItsName(String url, String from, String name) {
    assertThatThrownBy(() -> settings(url, from))
        .isInstanceOf(SetupException.class)
        .hasMessageStartingWith(name)
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void aMailServerMayHaveAContainersName() {
    assertThat(settings("smtp+plain://mail_relay:2525", "a@b.test"))
        .extracting(SmtpSettings::host, SmtpSettings::port)
        .containsExactly("mail_relay", 2525);
  }

  @Test
  void nothingIsSentInTheClearUnlessThatWasAskedFor() {
    GreenMail withoutTls = MailServers.start();
    try {
      String server = "://127.0.0.1:" + withoutTls.getSmtp().getPort();
      assertThat(
              Stream.of("smtp", "smtps", "smtp+plain")
                  .map(scheme -> send(scheme + server).succeeded()))
          .containsExactly(false, false, true);
      assertThat(withoutTls.getReceivedMessages()).hasSize(1);
    } finally {
      withoutTls.stop();
    }
  }

  @Test
  void anImportedAccountsIdStaysTextInHtml() {
    MailTemplates.Wording wording = new MailTemplates().word("Bank", event("<b>{{code}}"), null);
    assertThat(wording.html()).contains("&lt;b&gt;{{code}}").doesNotContain("<b>");
    assertThat(wording.text()).contains("<b>{{code}}");
  }

  private static SendResult send(String url) {
    return new SmtpMailSender(settings(url, "bank@example.test"), () -> "")
        .send(MailAddress.parse("bob@example.test"), event("1"), null);
  }

  private static Event event(String account) {
    return Event.requested(
        EventType.WEBHOOK_TEST, new AccountId(account), 0, null, new Tokens(new Random(1)));
  }

  private static SmtpSettings settings(String url, String from) {
    return SmtpSettings.from(new Environment(Map.of(MailSender.URL, url, "COIN_MAIL_FROM", from)))
        .orElseThrow();
  }
}
