package org.coinledger.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coinledger.simulation.model.Action;
import org.coinledger.simulation.model.Intent;
import org.coinledger.simulation.model.Plastic;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** Makes up payments. */
final class Wishes {
  private static final long MAX_SATS = 2_000;

  private final World world;
  private final Chance chance;
  private final Town town;
  private final Disputes disputes;
  private final long waitMs;
  private final List<Intent> keyed = new ArrayList<>();

  Wishes(World world, Town town, long waitMs) {
    this.world = world;
    this.town = town;
    this.waitMs = waitMs;
    chance = world.chance();
    disputes = new Disputes(world, town);
  }

  Intent next() {
    if (!keyed.isEmpty() && chance.oneIn(6)) {
      return again(chance.lately(keyed));
    }
    if (chance.oneIn(6)) {
      return sign(disputes.next());
    }
    Citizen citizen = chance.of(town.citizens());
    Action action = action(citizen);
    boolean byOperator = action instanceof Action.Issue || action instanceof Action.Burn;
    return sign(new Disputes.Demand(byOperator ? Intent.OPERATOR : citizen.id(), action));
  }

  /** Another claim on the payment or the hold that an action is about, if it is about one. */
  Optional<Intent> rivalOf(Action action) {
    return disputes.rivalOf(action).map(this::sign);
  }

  Intent mint(String to, long sats) {
    return new Intent(
        Intent.OPERATOR,
        new Action.Issue(to, sats),
        null,
        null,
        null,
        new Intent.Manner(waitMs, 0, 1, Millis.DAY));
  }

  private Intent sign(Disputes.Demand demand) {
    Action action = demand.action();
    Citizen citizen = town.find(demand.payer()).orElse(null);
    Plastic card =
        citizen != null
                && !(action instanceof Action.Inherit)
                && !citizen.cards().isEmpty()
                && chance.oneIn(2)
            ? chance.lately(citizen.cards())
            : null;
    String session = citizen == null || card != null ? null : sessionOf(citizen);
    Intent intent =
        new Intent(demand.payer(), action, card, session, key(demand.payer()), manner(action));
    if (intent.key() != null) {
      keyed.add(intent);
    }
    return intent;
  }

  /** A repeat comes from the payer's present session, and now and then from another card. */
  private Intent again(Intent first) {
    Citizen citizen = town.find(first.payer()).orElse(null);
    if (citizen == null) {
      return first;
    }
    Plastic card =
        first.card() != null && !citizen.cards().isEmpty() && chance.oneIn(4)
            ? chance.lately(citizen.cards())
            : first.card();
    return new Intent(
        first.payer(),
        first.action(),
        card,
        card == null ? sessionOf(citizen) : null,
        first.key(),
        first.manner());
  }

  private String sessionOf(Citizen citizen) {
    return chance.oneIn(30) ? citizen.stolenSession().orElse(citizen.session()) : citizen.session();
  }

  private Action action(Citizen payer) {
    int roll = chance.below(100);
    if (roll < 6) {
      return new Action.Issue(payee(), chance.upTo(4 * MAX_SATS));
    } else if (roll < 12) {
      return new Action.Draw();
    } else if (roll < 22 && !town.bills().isEmpty()) {
      return chance.lately(town.bills());
    } else if (roll >= 22 && roll < 26 && !town.backups().isEmpty()) {
      return chance.lately(town.backups());
    } else if (roll >= 26 && roll < 31) {
      return basket(payer, chance.upTo(20), true);
    } else if (roll >= 31 && roll < 34) {
      // Above 80, a batch takes more than one commit to queue its members.
      return basket(payer, chance.oneIn(30) ? chance.between(81, 170) : chance.upTo(8), false);
    } else if (roll >= 34 && roll < 36) {
      return new Action.Burn(payer.id(), chance.upTo(MAX_SATS));
    } else if (roll >= 36 && roll < 45) {
      return new Action.Reserve(pay(payer), Millis.SECOND + chance.upTo(Millis.HOUR));
    }
    return chance.oneIn(100) ? new Action.Pay(payer.id(), 1) : pay(payer);
  }

  private Action basket(Citizen payer, long size, boolean atomic) {
    return new Action.Basket(Stream.generate(() -> pay(payer)).limit(size).toList(), atomic);
  }

  private Action.Pay pay(Citizen payer) {
    String to = payee();
    return to.equals(payer.id()) ? pay(payer) : new Action.Pay(to, chance.upTo(MAX_SATS));
  }

  private String payee() {
    if (chance.oneIn(25)) {
      return chance.oneIn(2) ? Town.HOARD : Long.toString(chance.between(100, 120));
    }
    return town.somePayee(chance).id();
  }

  /** A key with a slash is an Idempotency-Key, private to the payer before the slash. */
  private @Nullable String key(String payer) {
    if (!keyed.isEmpty() && chance.oneIn(15)) {
      return requireNonNull(chance.lately(keyed).key()).replaceFirst(".*/", payer + "/");
    }
    if (chance.oneIn(3)) {
      return null;
    }
    return (chance.oneIn(4) ? payer + "/" : "") + "tx" + keyed.size();
  }

  private Intent.Manner manner(Action action) {
    long delayMs = chance.oneIn(10) ? chance.upTo(chance.oneIn(5) ? Millis.DAY : Millis.MINUTE) : 0;
    boolean bulk = action instanceof Action.Basket basket && !basket.atomic();
    return new Intent.Manner(
        bulk || delayMs > 0 || chance.oneIn(4) ? 0 : waitMs,
        delayMs,
        chance.oneIn(8) ? 2 + chance.below(3) : 1,
        chance.oneIn(4) ? chance.upTo(Millis.HOUR) : Millis.DAY,
        chance.oneIn(delayMs > 0 ? 3 : 12)
            ? world.nowMs() + chance.upTo(2 * delayMs + Millis.MINUTE)
            : Intent.Manner.NEVER);
  }
}
