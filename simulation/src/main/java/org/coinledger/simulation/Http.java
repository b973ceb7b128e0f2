package org.coinledger.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.coinledger.http.Request;
import org.coinledger.http.Response;
import org.coinledger.simulation.model.Guarantee;
import org.coinledger.simulation.model.Visit;

/** Hands requests to the API of some process. */
final class Http {
  private static final ObjectMapper JSON =
      JsonMapper.builder().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).build();

  private final World world;
  private final Cluster cluster;
  private long requests;

  Http(World world, Cluster cluster) {
    this.world = world;
    this.cluster = cluster;
  }

  /** Empty if the process crashed before it replied. */
  Optional<Answer> send(Visit visit, Ask ask) {
    String id = "request-" + ++requests;
    String body = ask.body().isEmpty() ? "" : ask.body().toString();
    String[] target = (ask.path() + "?").split("\\?", -1);
    Request request =
        new Request(
            id,
            ask.method(),
            target[0],
            target[1],
            ask.headers(),
            ByteBuffer.wrap(body.getBytes(UTF_8)),
            "127.0.0.1");
    world.journal().note(world.nowMs(), id, ask.method(), ask.path(), body);
    boolean shutOut = hasEnded(ask);
    Optional<Answer> answer =
        cluster.invoke(visit, node -> node.api().handle(request)).map(Http::read);
    world
        .journal()
        .note(
            world.nowMs(),
            id,
            "->",
            answer.map(a -> a.status() + " " + a.text("code")).orElse("crash"));
    Guarantee.RECOVERY.require(
        !shutOut || answer.filter(a -> a.status() < 400).isEmpty(),
        "%s was served after its session had ended",
        id);
    return answer;
  }

  /**
   * Empty, too, if the store was down or the session has ended. Any other failure must have one of
   * these codes.
   */
  Optional<Answer> attempt(Visit visit, Ask ask, String... allowed) {
    Optional<Answer> answer =
        send(visit, ask)
            .filter(
                a ->
                    a.status() != 503 && !(a.text("code").equals("UNAUTHORIZED") && hasEnded(ask)));
    answer.ifPresent(
        a ->
            Guarantee.NO_ERROR.require(
                a.status() == 200 || List.of(allowed).contains(a.text("code")),
                "%s %s got %s",
                ask.method(),
                ask.path(),
                a.body()));
    return answer;
  }

  Optional<Answer> attempt(Ask ask, String... allowed) {
    return attempt(Visit.plain(world.nowMs()), ask, allowed);
  }

  /** For a time without faults. */
  Answer require(Ask ask) {
    return require(Visit.plain(world.nowMs()), ask);
  }

  Answer require(Visit visit, Ask ask) {
    return attempt(visit, ask)
        .orElseThrow(() -> Guarantee.PROGRESS.broken("%s is unavailable", ask.path()));
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean hasEnded(Ask ask) {
    return world.keys().hasEnded(ask.bearer());
  }

  private static Answer read(Response response) {
    return new Answer(response.status(), response.headers(), parse(response.body()));
  }
}
