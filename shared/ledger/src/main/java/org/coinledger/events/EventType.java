package org.coinledger.events;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The kinds of event. Their labels are stored and published, so none is renamed. */
public enum EventType {
  PAYMENT_RECEIVED("Payment received"),
  PAYMENT_SENT("Payment sent"),
  PAYMENT_REFUSED("Payment refused"),
  BILL_CREATED("New bill"),
  BILL_PAID("Bill paid"),
  SCHEDULE_FAILED("Scheduled payment failed"),
  WEBHOOK_DISABLED("Webhook disabled"),
  WEBHOOK_TEST("Webhook test"),
  EMAIL_CONFIRMATION("Confirm your address"),
  PAYMENT_CANCELLED("Payment cancelled"),
  PAYMENT_PROMOTED("Payment brought forward"),
  HOLD_CREATED("Coins on hold"),
  HOLD_RELEASED("Hold released"),
  ACCOUNT_FROZEN("Account frozen"),
  ACCOUNT_UNFROZEN("Account unfrozen"),
  ACCOUNT_SECURED("Account secured"),
  LINK_ISSUED("Login link issued");

  private final String title;

  EventType(String title) {
    this.title = title;
  }

  public static List<EventType> subscribable() {
    return Arrays.stream(values()).filter(type -> !type.isRequested()).toList();
  }

  /** Whether it goes to one receiver, whose owner has just asked for it and is waiting. */
  public boolean isRequested() {
    return this == WEBHOOK_TEST || this == EMAIL_CONFIRMATION;
  }

  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '.');
  }

  public String title() {
    return title;
  }
}
