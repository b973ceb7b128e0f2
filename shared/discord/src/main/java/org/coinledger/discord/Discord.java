package org.coinledger.discord;

import java.security.PublicKey;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coinledger.bank.Bank;
import org.coinledger.deliveries.Carrier;
import org.coinledger.errands.Chore;
import org.coinledger.errands.Errand;
import org.coinledger.http.ApiSettings;
import org.coinledger.http.Call;
import org.coinledger.http.Dialect;
import org.coinledger.http.Response;
import org.coinledger.http.Route;
import org.coinledger.notifications.ChatBot;
import org.coinledger.operations.Operation;
import org.coinledger.problems.Code;
import org.coinledger.settings.Environment;
import org.coinledger.store.Kind;

/** A bank with its Discord bot. Making one touches no port. */
public final class Discord {
  private static final String PATH = "/api/discord/interactions";

  private final DiscordSettings settings;
  private final FollowUps followUps;
  private final Bank bank;

  /**
   * Wires the two to each other.
   *
   * @param botToken is asked for when it is first needed, and only by the notifier
   * @param banker makes the bank, given the bot as one of its ports
   */
  public Discord(
      Environment environment, Supplier<String> botToken, Function<ChatBot, Bank> banker) {
    settings = DiscordSettings.from(environment);
    DiscordClient client = new DiscordClient(settings, botToken);
    followUps = new FollowUps(this::bank, client);
    bank = banker.apply(new Bot(new DirectMessages(this::bank, client), followUps));
  }

  public Bank bank() {
    return bank;
  }

  /** The interactions endpoint, and a host's other routes. Without a public key it answers 404. */
  public List<Route> routes(ApiSettings api, List<Route> others) {
    Route endpoint =
        settings
            .publicKey()
            .map(key -> endpoint(key, api))
            .orElseGet(() -> Route.post(PATH, Discord::off));
    return Stream.concat(Stream.of(endpoint), others.stream()).toList();
  }

  private Route endpoint(PublicKey key, ApiSettings api) {
    Interactions interactions =
        new Interactions(bank, new CommandTable(bank, followUps), settings, api.perAccount());
    // Discord tries bad signatures, and drops an endpoint that does not answer them with 401.
    Dialect dialect = Dialect.PLAIN.saying(Code.UNAUTHORIZED, 401, "invalid request signature");
    return Route.post(PATH, interactions::answer)
        .signed(new Signatures(key, bank.ports().clock()))
        .speaking(dialect);
  }

  private static Response off(Call call) {
    throw Code.NOT_FOUND.because(
        "Discord is off, because " + DiscordSettings.PUBLIC_KEY + " is not set.");
  }

  private record Bot(Carrier carrier, FollowUps followUps) implements ChatBot {
    @Override
    public List<Kind<? extends Chore>> chores() {
      return List.of(FollowUp.KIND);
    }

    @Override
    public Optional<Errand> errandAfter(Operation ended) {
      return FollowUps.errandAfter(ended);
    }

    @Override
    public void followUp(String id) {
      followUps.run(id);
    }
  }
}
