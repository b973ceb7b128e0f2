package org.coinledger.migration.exports;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.Tally;
import org.coinledger.accounts.Totals;
import org.coinledger.logins.Login;
import org.coinledger.logins.NameClaim;
import org.coinledger.migration.Arrival;
import org.coinledger.migration.Entry;
import org.coinledger.migration.Items;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Item;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;

/** An item on its way back into a store. It is copied unread, unless it may have to be merged. */
record ExportedItem(Item item) implements Entry {
  /** DynamoDB takes 4 MB in a transaction of 100 items, and a character takes up to 3 bytes. */
  private static final int CHARACTERS_PER_WEIGHT = 10_000;

  private static final Set<String> MERGED =
      Set.of(Account.KIND.name(), Tally.KIND.name(), Login.KIND.name(), NameClaim.KIND.name());

  /** Reads any item as nothing but its presence. */
  record Present() implements Stored {
    @Override
    public Ref<?> ref() {
      throw new IllegalStateException("It is never written");
    }
  }

  /** Is written exactly as the item was. */
  record Verbatim(Item item) implements Stored {
    @JsonValue
    @JsonRawValue
    String body() {
      return item.body();
    }

    @Override
    public Ref<Present> ref() {
      return new Ref<>(item.key(), Present.class);
    }

    @Override
    public List<IndexKey> indexKeys() {
      return item.indexKeys();
    }

    @Override
    public long discardAtMs() {
      return item.ttlEpochSeconds() * Millis.SECOND;
    }
  }

  @Override
  public List<Ref<?>> reads() {
    if (Lists.isOne(item)) {
      return List.of(listsRef());
    }
    Stored value = value();
    List<Ref<?>> reads = new ArrayList<>(List.of(value.ref()));
    if (value instanceof NameClaim claim) {
      claim.holders().forEach(holder -> reads.add(Login.KIND.ref(holder.account())));
    }
    return reads;
  }

  /** Merging an account writes its tally too, and may delete a card. */
  @Override
  public int weight() {
    return (item.key().kind().equals(Account.KIND.name()) ? 3 : 1)
        + item.body().length() / CHARACTERS_PER_WEIGHT;
  }

  @Override
  public void write(Arrival arrival) {
    Transaction tx = arrival.tx();
    Stored value = value();
    if (value instanceof Account account) {
      arrival.add(account);
    } else if (value instanceof Login login) {
      arrival.add(login);
    } else if (value instanceof NameClaim claim) {
      claim.holders().forEach(arrival::add);
    } else if (value instanceof Tally tally) {
      Totals since = tx.find(tally.ref()).map(Tally::totals).orElse(Totals.ZERO);
      tx.put(new Tally(tally.stripe(), tally.totals().plus(since)));
    } else if (Lists.isOne(item)) {
      tx.put(new Verbatim(tx.find(listsRef()).map(since -> since.addedTo(item)).orElse(item)));
    } else if (tx.find(value.ref()).isEmpty()) {
      tx.put(value);
    }
  }

  private Stored value() {
    return MERGED.contains(item.key().kind())
        ? Items.decode(item).orElseGet(() -> new Verbatim(item))
        : new Verbatim(item);
  }

  private Ref<Lists> listsRef() {
    return new Ref<>(item.key(), Lists.class);
  }
}
