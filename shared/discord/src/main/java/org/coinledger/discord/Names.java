package org.coinledger.discord;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.bank.Bank;
import org.coinledger.logins.Username;

/** How some accounts are called in a message. */
record Names(Map<AccountId, Username> known, Language language) {
  private static final Pattern DISCORD_USER = Pattern.compile("[1-9][0-9]{16,19}");
  private static final int BRIEF = 32;

  static Names of(Bank bank, Stream<AccountId> accounts, Language language) {
    return new Names(bank.credentials().namesOf(accounts.toList()), language);
  }

  static boolean mayBeAUser(String id) {
    return DISCORD_USER.matcher(id).matches();
  }

  /** For a list. An account without a name is most likely a Discord user's. */
  String brief(AccountId account) {
    Username name = known.get(account);
    if (name != null) {
      return Markup.verbatim(name.value(), BRIEF);
    }
    if (account.equals(AccountId.SYSTEM)) {
      return language.pick("the bank", "banco");
    }
    return mayBeAUser(account.value())
        ? Markup.mention(account)
        : Markup.verbatim(account.value(), BRIEF);
  }

  /** Anybody can choose a name, so the id goes with it. */
  String full(AccountId account) {
    Username name = known.get(account);
    return name == null
        ? brief(account)
        : Markup.verbatim(name.value()) + " (" + Markup.verbatim(account.value()) + ")";
  }
}
