package org.coinledger.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.testing.ProjectClasses.CLASSES;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.store.Stored;
import org.junit.jupiter.api.Test;

/**
 * Every kind of stored item is listed here, so that a new one fails this test until somebody has
 * decided whether it can spend from an account or read its events.
 */
class EveryKindTest {
  /** Securing an account ends these. Each has the test of {@link SecureTest} that shows it. */
  private static final Map<String, String> ENDED =
      Map.ofEntries(
          Map.entry("Login", "everyCredentialEnds"),
          Map.entry("Session", "everyCredentialEnds"),
          Map.entry("LoginLink", "everyCredentialEnds"),
          Map.entry("Card", "everyCredentialEnds"),
          Map.entry("Backup", "everyCredentialEnds"),
          Map.entry("BackupList", "everyCredentialEnds"),
          Map.entry("AppRequest", "everyCredentialEnds"),
          Map.entry("SocketTicket", "everyListenerEnds"),
          Map.entry("LiveSocket", "everyListenerEnds"),
          Map.entry("Subscribers", "everyListenerEnds"),
          Map.entry("Webhook", "everyListenerEnds"),
          Map.entry("Mailbox", "everyListenerEnds"),
          Map.entry("Operation", "everyOrderEnds"),
          Map.entry("Schedule", "everyOrderEnds"));

  /**
   * They give nobody any power over an account. An event or a delivery reaches only a listener that
   * still exists.
   */
  private static final List<String> POWERLESS =
      List.of(
          "Account",
          "Tally",
          "NameClaim",
          "Bill",
          "OpenBills",
          "RefundedAmount",
          "CardRoster",
          "ScheduleRoster",
          "LastSkip",
          "Notice",
          "PendingEvent",
          "Delivery",
          "LanePause",
          "ReadMarker",
          "Use",
          "Strikes",
          "SeenBefore",
          "AdminAction",
          "Control",
          "UnreadableMessage",
          "Summary",
          "Format",
          "Keyring",
          "DamageReport",
          "Bookmark",
          "Present",
          "Verbatim",
          "Lists",
          "Reservations",
          "FollowUp");

  /**
   * A hold's coins have left already, and only its payee or an operator ends it. Operators' tokens
   * belong to the bank.
   */
  private static final List<String> NOT_THE_OWNERS = List.of("Hold", "All");

  @Test
  void everyKindOfItemIsEndedOrHarmless() {
    Stream<String> kinds =
        CLASSES.stream()
            .filter(type -> type.isRecord() && type.isAssignableTo(Stored.class))
            .map(JavaClass::getSimpleName);

    assertThat(kinds)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(ENDED.keySet(), POWERLESS, NOT_THE_OWNERS)
                .flatMap(Collection::stream)
                .toList());
    assertThat(SecureTest.class.getDeclaredMethods())
        .extracting(method -> method.getName())
        .containsAll(ENDED.values());
  }
}
