package org.coinledger.migration;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coinledger.logins.NameClaim;
import org.coinledger.store.Store;

/** Finds the names that were taken in the bank while their owners had yet to arrive. */
public final class NameClashes {
  private NameClashes() {}

  /** It reads the bank, so it also finds what an earlier run of the import wrote. */
  public static Optional<String> note(Store store, Source source) {
    Examples clashes = new Examples();
    store.scan(
        Set.of(NameClaim.KIND.name()),
        item -> {
          if (Items.decode(item).orElse(null) instanceof NameClaim claim
              && claim.holders().size() > source.sharedNames().getOrDefault(claim.folded(), 1)) {
            clashes.add(describe(claim));
          }
        });
    return clashes
        .cases()
        .map(
            cases ->
                "Names that someone took before their owner had arrived: "
                    + cases
                    + ". Both hold the name, and the spelling or else the password tells them"
                    + " apart. Ask the newcomer, whose id comes first, to choose another.");
  }

  private static String describe(NameClaim claim) {
    return claim.holders().stream()
        .map(holder -> holder.account().toString())
        .collect(Collectors.joining(" and ", claim.holders().get(0).spelling() + " of ", ""));
  }
}
