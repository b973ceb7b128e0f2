package org.coinledger.routes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.bank.Bank;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.logins.Username;
import org.coinledger.pages.QrDrawing;
import org.coinledger.problems.Code;

/** What the wallet needs beyond the rest of the API. */
final class WalletRoutes {
  private static final int MAX_IDS = 50;

  private final Bank bank;

  WalletRoutes(Bank bank) {
    this.bank = bank;
  }

  Response names(Call call) {
    call.session();
    return lookUp(call);
  }

  /** The accounts that the query names by their ids or by a name, whoever asks. */
  Response lookUp(Call call) {
    List<AccountId> ids =
        call.query("name")
            .map(name -> List.of(bank.credentials().accountOf("name", new Username(name))))
            .orElseGet(() -> ids(call));
    Map<AccountId, Username> names = bank.credentials().namesOf(ids);
    List<Account> accounts =
        bank.database().findReadable(ids.stream().map(Account.KIND::ref).toList());
    return Response.ok(
        Json.success()
            .set(
                "accounts",
                Json.array(
                    accounts,
                    account ->
                        Json.object()
                            .put("userId", account.id().value())
                            .put("username", Objects.toString(names.get(account.id()), null)))));
  }

  Response qrCode(Call call) {
    call.session();
    String text = required(call, "text");
    if (text.length() > QrDrawing.MAX_LENGTH) {
      throw Code.INVALID_FIELD.because(
          "text must have at most " + QrDrawing.MAX_LENGTH + " characters.");
    }
    QrDrawing drawing = QrDrawing.of(text);
    return Response.ok(Json.success().put("size", drawing.size()).put("path", drawing.path()));
  }

  private static List<AccountId> ids(Call call) {
    List<String> asked = Arrays.stream(required(call, "ids").split(",", -1)).map(Call::id).toList();
    if (asked.size() > MAX_IDS || asked.contains("")) {
      throw Code.INVALID_FIELD.because(
          "ids must be 1 to " + MAX_IDS + " account ids, separated by commas.");
    }
    return asked.stream().distinct().map(AccountId::new).toList();
  }

  private static String required(Call call, String name) {
    return call.query(name).orElseThrow(() -> Code.MISSING_FIELD.because(name + " is required."));
  }
}
