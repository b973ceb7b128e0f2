package org.coinledger.admin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coinledger.operations.OperatorRequest;
import org.coinledger.problems.Code;
import org.coinledger.secrets.Digests;
import org.coinledger.secrets.Tokens;
import org.coinledger.store.Database;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;

/** Issues, checks and revokes operators' tokens. They are few, and lie in one item. */
public final class OperatorTokens {
  /** What the log calls the holder of COIN_ADMIN_TOKEN. */
  public static final String ADMIN = "admin";

  private static final int MAX_TOKENS = 100;
  private static final String PREFIX = "coin_";
  private static final int SECRET_LENGTH = 48;

  private final Database database;
  private final Tokens tokens;

  /** A new token, and its secret. */
  public record Issued(OperatorToken token, String secret) {
    @Override
    public String toString() {
      return "Issued[" + token.id() + "]";
    }
  }

  public OperatorTokens(Database database, Tokens tokens) {
    this.database = database;
    this.tokens = tokens;
  }

  public Issued issue(String name, Role role, OperatorRequest by) {
    String secret = PREFIX + tokens.hex(SECRET_LENGTH);
    OperatorToken token =
        new OperatorToken(
            "tok_" + tokens.hex(16),
            name,
            role,
            Digests.sha256Hex(secret),
            database.clock().nowMs());
    String actionId = tokens.uuid();
    database.update(
        tx -> {
          if (AdminLog.record(tx, actionId, by, null, effectOn(token))) {
            List<OperatorToken> others = all(tx);
            if (name.equalsIgnoreCase(ADMIN)
                || others.stream().anyMatch(other -> other.name().equalsIgnoreCase(name))) {
              throw Code.INVALID_FIELD.because(
                  "name is in use, and the log could not tell the two apart.");
            }
            if (others.size() >= MAX_TOKENS) {
              throw Code.LIMIT_REACHED.because(
                  "A bank has at most " + MAX_TOKENS + " tokens. Revoke one first.");
            }
            tx.put(new All(Stream.concat(others.stream(), Stream.of(token)).toList()));
          }
        });
    return new Issued(token, secret);
  }

  /** Oldest first. */
  public List<OperatorToken> list() {
    return database.transact(OperatorTokens::all);
  }

  public Optional<OperatorToken> find(String secret) {
    if (!secret.startsWith(PREFIX) || secret.length() != PREFIX.length() + SECRET_LENGTH) {
      return Optional.empty();
    }
    String hash = Digests.sha256Hex(secret);
    return list().stream().filter(token -> token.hash().equals(hash)).findAny();
  }

  public void revoke(String id, OperatorRequest by) {
    OperatorToken token =
        list().stream()
            .filter(found -> found.id().equals(id))
            .findAny()
            .orElseThrow(() -> Code.TOKEN_NOT_FOUND.because("There is no token with this id."));
    String actionId = tokens.uuid();
    database.update(
        tx -> {
          List<OperatorToken> rest = new ArrayList<>(all(tx));
          if (rest.remove(token)) {
            tx.put(new All(rest));
            AdminLog.record(tx, actionId, by, null, effectOn(token));
          }
        });
  }

  private static AdminAction.Effect effectOn(OperatorToken token) {
    return AdminAction.Effect.described(token.name() + " (" + token.role().label() + ")");
  }

  private static List<OperatorToken> all(Transaction tx) {
    return tx.find(All.REF).map(All::tokens).orElse(List.of());
  }

  record All(List<OperatorToken> tokens) implements Stored {
    static final Ref<All> REF = new Kind<>("operators", All.class).ref("tokens");

    @Override
    public Ref<All> ref() {
      return REF;
    }
  }
}
