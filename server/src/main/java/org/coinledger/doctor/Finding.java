package org.coinledger.doctor;

import java.util.Objects;
import software.amazon.awssdk.awscore.exception.AwsServiceException;
import software.amazon.awssdk.core.exception.SdkException;

/** The result of one check. All but a good one say what to do. */
public record Finding(Grade grade, String subject, String text) {
  /** A warning does not stop payments, and does not fail the command. */
  public enum Grade {
    OK,
    WARN,
    FAIL
  }

  static Finding ok(String subject, String state) {
    return new Finding(Grade.OK, subject, state);
  }

  static Finding warn(String subject, String fault, String fix) {
    return new Finding(Grade.WARN, subject, fault + ". Fix: " + fix);
  }

  static Finding fail(String subject, String fault, String fix) {
    return new Finding(Grade.FAIL, subject, fault + ". Fix: " + fix);
  }

  static Finding missing(String subject) {
    return fail(
        subject, "does not exist", "Check the region and the account, or run ./coin deploy.");
  }

  static Finding unchecked(Grade grade, String subject, String actions, SdkException cause) {
    String reason =
        cause instanceof AwsServiceException refusal && refusal.awsErrorDetails() != null
            ? Objects.requireNonNullElse(
                refusal.awsErrorDetails().errorCode(), "HTTP " + refusal.statusCode())
            : cause.getMessage();
    return new Finding(
        grade,
        subject,
        "could not be checked (%s). Fix: Check the network, AWS_REGION and that the credentials allow %s."
            .formatted(reason, actions));
  }

  /** As the command prints it. */
  public String line() {
    return "%-4s  %s: %s".formatted(grade, subject, text);
  }
}
