package org.coinledger.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.Movement;
import org.coinledger.accounts.Posting;
import org.coinledger.admin.AdminAction;
import org.coinledger.backups.Backup;
import org.coinledger.bank.Databases;
import org.coinledger.bills.Bill;
import org.coinledger.cards.Card;
import org.coinledger.holds.Hold;
import org.coinledger.holds.ReleaseHold;
import org.coinledger.logins.Login;
import org.coinledger.operations.LedgerRow;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Order;
import org.coinledger.operations.State;
import org.coinledger.simulation.model.Commit;
import org.coinledger.store.Item;
import org.coinledger.store.Kind;
import org.coinledger.store.Stored;
import org.coinledger.store.Write;
import org.coinledger.webhooks.Webhook;
import org.jspecify.annotations.Nullable;

/** Reads the facts that the model needs out of the store's items. It judges nothing. */
final class Commits {
  /** The kinds whose deletion the model hears of. */
  private static final Set<String> ENDING =
      Set.of(Operation.KIND.name(), Card.KIND.name(), Backup.KIND.name(), Webhook.KIND.name());

  private static final Set<String> OF_A_TRANSFER =
      Set.of(Operation.KIND.name(), Account.KIND.name(), Card.KIND.name());

  private Commits() {}

  static Commit of(List<Write> writes) {
    Commit commit =
        new Commit(
            new ArrayList<>(),
            new TreeMap<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new TreeSet<>());
    for (Write write : writes) {
      String kind = write.key().kind();
      if (write instanceof Write.Put put) {
        read(put, commit);
      } else if (write instanceof Write.Delete && ENDING.contains(kind)) {
        commit.deleted().add(write.key().id());
      }
      if (!OF_A_TRANSFER.contains(kind)) {
        commit.otherKinds().add(kind);
      }
    }
    return commit;
  }

  static boolean holds(Write write, Kind<?> kind) {
    return write.key().kind().equals(kind.name());
  }

  static <T extends Stored> T decode(Item item, Kind<T> kind) {
    return Databases.CODEC.decode(item, kind.type());
  }

  /** The state that a write gives to an operation, if it is one. */
  static @Nullable State stateOf(Write write) {
    return write instanceof Write.Put put && holds(put, Operation.KIND)
        ? decode(put.item(), Operation.KIND).state()
        : null;
  }

  private static void read(Write.Put put, Commit commit) {
    String id = put.key().id();
    if (holds(put, Operation.KIND)) {
      commit.results().add(resultOf(decode(put.item(), Operation.KIND)));
    } else if (holds(put, Account.KIND)) {
      Account account = decode(put.item(), Account.KIND);
      commit
          .accounts()
          .put(
              id,
              new Commit.Standing(
                  account.balance().sats(), account.held().sats(), account.isFrozen()));
    } else if (holds(put, AdminAction.KIND)) {
      commit.facts().add(new Commit.Logged(subjectOf(decode(put.item(), AdminAction.KIND))));
    } else if (holds(put, Login.KIND) && put.expectedVersion() != Write.ABSENT) {
      commit.facts().add(new Commit.NewCredentials(id));
    } else if (holds(put, Bill.KIND)) {
      Bill.Stage stage = decode(put.item(), Bill.KIND).stage();
      if (stage == Bill.Stage.CANCELLED || stage == Bill.Stage.EXPIRED) {
        commit.facts().add(new Commit.BillEnded(id, stage == Bill.Stage.CANCELLED));
      }
    }
  }

  private static String subjectOf(AdminAction action) {
    AdminAction.Effect effect = action.effect();
    return action.txId() != null
        ? action.txId()
        : Objects.toString(effect == null ? null : effect.account(), "");
  }

  private static Commit.Result resultOf(Operation operation) {
    Order order = operation.order();
    return new Commit.Result(
        operation.id().value(),
        order.createdAtMs() ^ ((long) order.nonce() << Integer.SIZE),
        operation.state().label(),
        operation.status().atMs(),
        operation.problem().map(problem -> problem.code().name()).orElse(null),
        sourceOf(operation.id().value(), order),
        operation.row().map(Commits::rowOf).orElse(null));
  }

  /**
   * The id of a schedule's run ends in its instant, and that of a capture's release begins with the
   * capture's.
   */
  private static Commit.@Nullable Source sourceOf(String id, Order order) {
    if (order.schedule() != null) {
      return new Commit.Run(
          order.schedule(), Long.parseLong(id.substring(id.lastIndexOf('.') + 1)));
    }
    if (order.command() instanceof ReleaseHold release && release.stage() != Hold.Stage.RELEASED) {
      return release.stage() == Hold.Stage.EXPIRED
          ? new Commit.Expiry(release.holdId())
          : new Commit.Captor(id.substring(0, id.lastIndexOf("~~")), release.holdId());
    }
    return order.parent() == null ? null : new Commit.Parent(order.parent().value());
  }

  private static Commit.Row rowOf(LedgerRow row) {
    Movement movement = row.movement();
    Commit.Side from = movement.from() == null ? null : sideOf(movement.from());
    return new Commit.Row(
        row.id(),
        movement.amount().sats(),
        from,
        movement.leavesBalances() ? null : sideOf(movement.to()));
  }

  private static Commit.Side sideOf(Posting posting) {
    return new Commit.Side(
        posting.account().value(), posting.number(), requireNonNull(posting.balance()).sats());
  }
}
