package org.coinledger.smoke;

import org.coinledger.doctor.Finding;

/** A step did not go as it should. The message is for the operator. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Finding.Grade grade;

  Failure(String message) {
    this(Finding.Grade.FAIL, message);
  }

  /** After a warning the run goes on. */
  Failure(Finding.Grade grade, String message) {
    super(message);
    this.grade = grade;
  }

  Finding.Grade grade() {
    return grade;
  }

  static void unless(boolean holds, String message) {
    if (!holds) {
      throw new Failure(message);
    }
  }
}
