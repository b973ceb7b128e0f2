package org.coinledger.simulation;

import org.coinledger.time.Millis;

/** A time during which a clock is wrong by hours. */
record ClockJump(long byMs, long untilMs) {
  static final ClockJump NONE = new ClockJump(0, 0);
  static final long MAX_MS = 6 * Millis.HOUR;

  static ClockJump draw(World world) {
    Chance chance = world.chance();
    long ms = chance.between(Millis.HOUR, MAX_MS);
    ClockJump jump =
        new ClockJump(chance.oneIn(2) ? ms : -ms, world.nowMs() + 100 + chance.upTo(Millis.MINUTE));
    world.journal().note("  clock:", jump.byMs, "until", jump.untilMs);
    return jump;
  }

  /** By how much the clock is wrong now. */
  long errorMs(World world) {
    return world.nowMs() < untilMs && !world.weather().isCalm() ? byMs : 0;
  }
}
