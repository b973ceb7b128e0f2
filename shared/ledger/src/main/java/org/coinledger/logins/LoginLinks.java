package org.coinledger.logins;

import java.util.Optional;
import java.util.function.Consumer;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.limits.Origin;
import org.coinledger.problems.Code;
import org.coinledger.secrets.Digests;
import org.coinledger.secrets.Tokens;
import org.coinledger.store.Database;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.coinledger.text.Pasted;
import org.coinledger.time.Millis;

/** Issues and redeems login links. */
public final class LoginLinks {
  private static final long LIFE_MS = 15 * Millis.MINUTE;
  private static final int CODE_LENGTH = 40;

  private final Database database;
  private final Tokens tokens;

  /** A link's secret, which exists only here and with whoever is given it. */
  public record Ticket(String code, long expiresAtMs) {
    /** The wallet's page. A fragment reaches no server's log. */
    public String url(String publicUrl) {
      return publicUrl + "/#/link?code=" + code;
    }

    @Override
    public String toString() {
      return "Ticket[hidden]";
    }
  }

  public LoginLinks(Database database, Tokens tokens) {
    this.database = database;
    this.tokens = tokens;
  }

  /**
   * Opens the account if it is new.
   *
   * @param alongside is done in the same commit
   */
  public Ticket issue(AccountId account, Consumer<Transaction> alongside) {
    Ticket ticket = new Ticket(tokens.hex(CODE_LENGTH), database.clock().nowMs() + LIFE_MS);
    String hash = Digests.sha256Hex(ticket.code());
    database.update(
        tx -> {
          if (tx.find(LoginLink.KIND.ref(hash)).isEmpty()) {
            Book.open(tx, account);
            tx.put(
                new LoginLink(
                    hash, account, Login.of(tx, account).generation(), ticket.expiresAtMs()));
            alongside.accept(tx);
          }
        });
    return ticket;
  }

  public SignIn redeem(String code, Origin origin) {
    Ref<LoginLink> ref = LoginLink.KIND.ref(Digests.sha256Hex(Pasted.code(code)));
    String token = tokens.hex(SignIn.TOKEN_LENGTH);
    AccountId account =
        database
            .transact(
                tx ->
                    tx.find(Session.KIND.ref(Digests.sha256Hex(token)))
                        .orElseGet(() -> start(tx, ref, token, origin)))
            .account();
    return new SignIn(account, token);
  }

  private static Session start(Transaction tx, Ref<LoginLink> ref, String token, Origin origin) {
    Login login =
        tx.find(ref)
            .flatMap(
                link ->
                    Optional.of(Login.of(tx, link.account()))
                        .filter(now -> now.generation() == link.generation()))
            .orElseThrow(
                () ->
                    Code.INVALID_LINK.because(
                        "This login link is unknown, used or expired. Ask for a new one."));
    if (login.username() != null) {
      LoginGuard.welcome(tx, login.username().folded(), origin);
    }
    Session session = Session.start(token, login, tx.nowMs());
    tx.delete(ref);
    tx.put(session);
    return session;
  }
}
