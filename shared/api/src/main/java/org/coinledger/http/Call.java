package org.coinledger.http;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.coinledger.accounts.AccountId;
import org.coinledger.cards.Card;
import org.coinledger.cards.CardReader;
import org.coinledger.cards.Scope;
import org.coinledger.limits.Origin;
import org.coinledger.logins.Session;
import org.coinledger.logins.Username;
import org.coinledger.operations.Caller;
import org.coinledger.operations.OperatorRequest;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.store.Cursor;
import org.coinledger.store.Page;
import org.coinledger.text.Pasted;
import org.coinledger.time.Later;
import org.jspecify.annotations.Nullable;

/** What a handler sees of a request: its inputs, and who is asking. */
public final class Call {

  private static final int MAX_IGNORED = 20;

  private final Request request;
  private final Router.Match match;
  private final Origin origin;
  private final Gate gate;
  private final Query query;
  private @Nullable Fields body;
  private boolean hurried;
  private @Nullable Session session;
  private @Nullable AdminCall admin;

  /** A route that is started again takes no second token. */
  private boolean charged;

  Call(Request request, Router.Match match, Origin origin, Gate gate) {
    this.request = request;
    this.match = match;
    this.origin = origin;
    this.gate = gate;
    query = new Query(request.query());
  }

  /** Starts the route. One that turns out to need a write is started again, where it may wait. */
  Later<Response> start() {
    hurried = true;
    try {
      return startRoute();
    } catch (MustWait e) {
      return Later.waiting(() -> startRoute().get());
    } finally {
      hurried = false;
    }
  }

  Response asOperator(Supplier<Response> handler) {
    admin = new AdminCall(this, match, gate.requireAdmin(request, match.route().role()));
    return admin.run(handler, gate.bank().adminLog());
  }

  public Operator operator() {
    return requireNonNull(admin, "not an admin route").operator();
  }

  /** Who asks for a change and why. The handler hands this to whatever logs the change. */
  public OperatorRequest sign() {
    return requireNonNull(admin, "not an admin route").sign();
  }

  /** The names of the fields and query parameters that the route did not look at. */
  List<String> ignored() {
    List<String> names = new ArrayList<>();
    try {
      names.addAll(body().ignored());
    } catch (Rejection unreadable) {
      names.clear(); // The route takes no body.
    }
    names.addAll(query.ignored());
    return names.isEmpty()
        ? names
        : names.stream().limit(MAX_IGNORED).map(Spelling::quoted).toList();
  }

  /** Whether the route refuses unknown fields. */
  public boolean isStrict() {
    return match.route().fields() != null;
  }

  /** The Idempotency-Key header as it arrived. See {@link Request#once}. */
  public Optional<String> idempotencyKey() {
    return request.spelt("Idempotency-Key");
  }

  public Origin origin() {
    return origin;
  }

  public Dialect dialect() {
    return match.route().dialect();
  }

  public Optional<String> header(String lowerCaseName) {
    return request.header(lowerCaseName);
  }

  public Fields body() {
    if (body == null) {
      body = Body.parse(request);
    }
    return body;
  }

  /** A path parameter, as an {@link #id}. */
  public String parameter(String name) {
    return id(requireNonNull(match.parameters().get(name)));
  }

  /** Text that names something stored. One too long for a key is cut, and then names nothing. */
  public static String id(String text) {
    return text.length() > TxId.MAX_LENGTH
        ? text.substring(0, TxId.MAX_LENGTH + 1)
        : Pasted.trim(text);
  }

  /** A query parameter. An empty one counts as absent. */
  public Optional<String> query(String name) {
    return query.find(name);
  }

  /**
   * A time in the query.
   *
   * @param intoDayMs how far into the day, in UTC, a date without a time lies
   */
  public Optional<Long> queryInstant(String name, long intoDayMs) {
    return query(name).map(text -> Instants.parseInQuery(name, text, intoDayMs));
  }

  public int queryNumber(String name, int fallback, int min, int max) {
    String text = query(name).map(Pasted::trim).orElse(Integer.toString(fallback));
    return Paging.number(name, text, min, max);
  }

  /**
   * The page that the query or the body asks for. Anything but a positive number means the first.
   */
  public Page page(int size) {
    String text =
        query("page").or(() -> body().raw("page").map(JsonNode::asText)).orElse("").strip();
    return Paging.page(text, size);
  }

  /** As {@link #page}, for a list that also takes a cursor. */
  public Page pageOrCursor(int size) {
    Page page = page(size);
    return query("cursor")
        .map(text -> new Page(1, size, Cursor.parse("cursor", text)))
        .orElse(page);
  }

  /** Where links for the caller begin. */
  public String publicUrl() {
    return gate.publicUrl(request);
  }

  public <T> T whileHashing(Supplier<T> work) {
    return gate.whileHashing(origin, work);
  }

  public void chargeSearch(AccountId account) {
    gate.chargeSearch(account);
  }

  public Session session() {
    if (session == null) {
      Session found = gate.session(request);
      charge(found.account(), null);
      session = found;
    }
    return session;
  }

  /** The holder of the session. */
  public Caller sessionHolder() {
    return new Caller(session().account(), null, session().generation());
  }

  /** The session, or a card with the scope history. */
  public Caller reader() {
    boolean bySession = request.header("authorization").isPresent();
    return bySession ? sessionHolder() : caller().require(Scope.HISTORY);
  }

  /** For a route that answers anyone, and tells some callers more. */
  public Optional<Caller> optionalCaller() {
    try {
      return Optional.of(caller());
    } catch (Rejection refusal) {
      if (refusal.problem().code() != Code.UNAUTHORIZED) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  /** The account of the session. */
  public AccountId account() {
    return session().account();
  }

  /** The card in X-Card-Code, or else the session. */
  public Caller caller() {
    return request
        .spelt("Card-Code")
        .map(Request::once)
        .map(
            code ->
                findCard(code)
                    .orElseThrow(
                        () -> Code.UNAUTHORIZED.because("X-Card-Code is not a known card.")))
        .map(this::actingBy)
        .orElseGet(this::sessionHolder);
  }

  /** The holder of the card in a field of the body. */
  public Caller cardHolder(String field, Scope scope, Code ifUnknown) {
    return actingBy(card(field, scope, ifUnknown));
  }

  /** A card that the request names without acting by it. */
  public Card card(String field, Scope scope, Code ifUnknown) {
    return findCard(body().text(field))
        .orElseThrow(() -> ifUnknown.because(field + " is not a known card."))
        .require(scope);
  }

  public Optional<Card> findCard(String code) {
    String pasted = Pasted.trim(code);
    if (hurried && CardReader.mayBeAGuess(pasted, origin)) {
      throw new MustWait();
    }
    return gate.card(pasted, origin);
  }

  /** An account that the body names. */
  public AccountId recipient(Fields fields, String name) {
    return fields.account(name, gate::exists);
  }

  /** The account in toId, or the one with the name in toName. */
  public AccountId payee(Fields fields) {
    Optional<AccountId> named =
        fields
            .optionalText("toName")
            .map(
                name ->
                    gate.bank().credentials().accountOf(fields.path("toName"), new Username(name)));
    if (named.isEmpty()) {
      return recipient(fields, "toId");
    }
    if (fields
        .optionalAccount("toId", gate::exists)
        .filter(id -> !id.equals(named.get()))
        .isPresent()) {
      throw fields.invalid("toName", "and toId name different accounts. Send one of them");
    }
    return named.get();
  }

  public Optional<AccountId> optionalAccount(String name) {
    return body().optionalAccount(name, gate::exists);
  }

  private Caller actingBy(Card card) {
    charge(card.owner(), card);
    return new Caller(card.owner(), card);
  }

  private void charge(AccountId account, @Nullable Card card) {
    if (!charged) {
      gate.charge(origin, account, card);
      charged = true;
    }
  }

  private Later<Response> startRoute() {
    if (hurried && Body.isCompressed(request)) {
      throw new MustWait(); // A small body may inflate to a large one.
    }
    List<String> fields = match.route().fields();
    if (fields != null && !match.route().method().equals("GET")) {
      body().allowOnly(fields.toArray(String[]::new));
      if (!query.otherThan(List.of("reason")).isEmpty()) {
        throw Code.INVALID_FIELD.because(
            "This route takes its fields in the body, not in the query.");
      }
    }
    Later<Response> answer = match.route().starter().start(this);
    return match.route().grants() ? answer.around(this::unlessSecured) : answer;
  }

  private Response unlessSecured(Supplier<Response> handler) {
    Response response = handler.get();
    if (session != null) {
      gate.bank().recovery().requireUnsecuredSince(session);
    }
    return response;
  }

  private static final class MustWait extends RuntimeException {
    private static final long serialVersionUID = 1;

    MustWait() {
      super(null, null, false, false);
    }
  }
}
