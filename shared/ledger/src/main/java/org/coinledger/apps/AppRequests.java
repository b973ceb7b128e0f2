package org.coinledger.apps;

import java.util.Locale;
import java.util.Optional;
import org.coinledger.accounts.AccountId;
import org.coinledger.cards.Card;
import org.coinledger.cards.Cards;
import org.coinledger.cards.Terms;
import org.coinledger.limits.Lockout;
import org.coinledger.limits.Origin;
import org.coinledger.limits.Quota;
import org.coinledger.limits.Strikes;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.secrets.Digests;
import org.coinledger.secrets.Tokens;
import org.coinledger.secrets.Vault;
import org.coinledger.store.Database;
import org.coinledger.store.Ref;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** Takes an app's request from the asking to the card. */
public final class AppRequests {
  public static final long LIFE_MS = 10 * Millis.MINUTE;

  /** No vowels, so that no code spells a word, and nothing that looks like a digit. */
  private static final String ALPHABET = "BCDFGHJKLMNPQRSTVWXZ";

  private static final int USER_CODE_LENGTH = 8;
  private static final int SECRET_LENGTH = 48;
  private static final Quota PER_ADDRESS =
      new Quota(
          "connect",
          100,
          LIFE_MS,
          leftMs ->
              Code.RATE_LIMIT_EXCEEDED.because(
                  "This address has asked for too many cards.", leftMs));
  private static final Lockout GUESSING =
      new Lockout(
          "user-code",
          20,
          LIFE_MS,
          leftMs -> Code.RATE_LIMIT_EXCEEDED.because("Too many wrong codes were entered.", leftMs));

  private final Database database;
  private final Vault vault;
  private final Tokens tokens;
  private final Cards cards;

  /**
   * What the app is told. The device code begins with the user code, which leads to the request.
   */
  public record Codes(String deviceCode, String userCode, long expiresAtMs) {}

  public AppRequests(Database database, Vault vault, Tokens tokens, Cards cards) {
    this.database = database;
    this.vault = vault;
    this.tokens = tokens;
    this.cards = cards;
  }

  public Codes ask(Terms terms, Origin origin) {
    String letters = tokens.letters(ALPHABET, USER_CODE_LENGTH);
    String deviceCode = letters + tokens.hex(SECRET_LENGTH);
    AppRequest request =
        new AppRequest(
            refOf(letters).key().id(),
            Digests.sha256Hex(deviceCode),
            terms,
            database.clock().nowMs() + LIFE_MS,
            null);
    database.update(
        tx -> {
          if (!tx.find(request.ref()).orElse(request).equals(request)) {
            throw Code.UNAVAILABLE.because("The code that was drawn is in use. Ask again.", 1);
          }
          if (!origin.trusted()) {
            PER_ADDRESS.take(tx, origin.network(), request.id());
          }
          tx.put(request);
        });
    return new Codes(
        deviceCode, letters.substring(0, 4) + '-' + letters.substring(4), request.discardAtMs());
  }

  /** The request behind a code that a player has typed, unless somebody else has answered it. */
  public AppRequest find(AccountId player, String userCode) {
    Ref<AppRequest> ref = refOf(userCode);
    return database
        .transact(
            tx -> {
              GUESSING.check(tx, player.value());
              Optional<AppRequest> request = tx.find(ref).filter(found -> isOpenTo(found, player));
              if (request.isEmpty()) {
                GUESSING.strike(tx, player.value(), new Strikes.Strike(ref.key().id(), ""));
              }
              return request;
            })
        .orElseThrow(AppRequests::notFound);
  }

  /** Issues the card. Approving again changes nothing. */
  public void approve(AccountId player, AppRequest request, Terms granted) {
    if (!granted.areWithin(request.terms())) {
      throw Code.INVALID_FIELD.because(
          "scopes and limits may be lowered, but not raised above what the app asked for.");
    }
    answer(player, request, cards.draftLimited(player, granted));
  }

  public void deny(AccountId player, AppRequest request) {
    answer(player, request, null);
  }

  /** The card, for the app. It may ask again until the request expires, in case a reply is lost. */
  public Card collect(String deviceCode) {
    AppRequest request =
        database
            .find(refOf(deviceCode.substring(0, Math.min(deviceCode.length(), USER_CODE_LENGTH))))
            .filter(found -> Digests.same(found.deviceHash(), Digests.sha256Hex(deviceCode)))
            .orElseThrow(
                () -> Code.EXPIRED_TOKEN.because("The device code is unknown, or has expired."));
    AppRequest.Answer answer = request.answer();
    if (answer == null) {
      throw Code.AUTHORIZATION_PENDING.because("The player has not answered yet.");
    }
    return Optional.ofNullable(answer.cardId())
        .flatMap(id -> database.find(Card.KIND.ref(id)))
        .orElseThrow(
            () ->
                Code.ACCESS_DENIED.because(
                    "The player has denied the request, or revoked the card."));
  }

  private void answer(AccountId player, AppRequest request, @Nullable Card card) {
    database.update(
        tx -> {
          AppRequest.Answer earlier =
              tx.find(request.ref())
                  .filter(found -> isOpenTo(found, player))
                  .orElseThrow(AppRequests::notFound)
                  .answer();
          if (earlier != null) {
            if ((earlier.cardId() == null) != (card == null)) {
              throw Code.TOO_LATE.because("You have already given the other answer.");
            }
            return;
          }
          if (card != null) {
            cards.issue(tx, card);
          }
          tx.put(
              new AppRequest(
                  request.id(),
                  request.deviceHash(),
                  request.terms(),
                  tx.nowMs() + LIFE_MS,
                  new AppRequest.Answer(player, card == null ? null : card.id())));
        });
  }

  private Ref<AppRequest> refOf(String userCode) {
    return AppRequest.KIND.ref(
        vault.hash("user-code", userCode.replaceAll("[^A-Za-z0-9]", "").toUpperCase(Locale.ROOT)));
  }

  private static boolean isOpenTo(AppRequest request, AccountId player) {
    return request.answer() == null || request.answer().account().equals(player);
  }

  private static Rejection notFound() {
    return Code.NOT_FOUND.because("No app is waiting with this code. A code lasts ten minutes.");
  }
}
