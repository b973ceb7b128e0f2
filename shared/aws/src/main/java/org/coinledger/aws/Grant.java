package org.coinledger.aws;

/** Leave to take one IAM action on one part of a stage. */
public record Grant(String action, Target target) {

  /** What an action works on. */
  public sealed interface Target {}

  /** A queue. */
  public record Queue(QueueSpec spec) implements Target {}

  /** The parts of which a stage has at most one. */
  public enum Part implements Target {
    TABLE,
    INDEXES,
    CACHE,
    SOCKETS,
    MASTER_KEY,
    ADMIN_TOKEN,
    SMTP_PASSWORD,
    DISCORD_BOT_TOKEN
  }
}
