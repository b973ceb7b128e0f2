package org.coinledger.routes;

import org.coinledger.backups.Backups;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.operations.Caller;
import org.coinledger.time.Later;

/** Backup codes. */
final class BackupRoutes {
  private final Backups backups;
  private final Payments payments;

  BackupRoutes(Backups backups, Payments payments) {
    this.backups = backups;
    this.payments = payments;
  }

  Response create(Call call) {
    backups.topUp(call.account());
    return Response.ok(Json.success());
  }

  Response reset(Call call) {
    return Response.ok(Json.success().set("backups", Json.texts(backups.reset(call.account()))));
  }

  Response list(Call call) {
    return Response.ok(Json.object().set("backups", Json.texts(backups.codesOf(call.account()))));
  }

  Later<Response> restore(Call call) {
    Caller heir = call.sessionHolder();
    return payments.run(
        call, heir, backups.restoreCommand(call.body().text("backupId")), Payments::bare);
  }
}
