package org.coinledger.infra;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.GatewaySockets;
import org.coinledger.aws.Grant;
import org.coinledger.aws.Permissions;
import org.coinledger.aws.QueueSpec;
import org.coinledger.aws.Secret;
import org.coinledger.aws.TableSpec;
import org.coinledger.functions.StandIn;
import org.coinledger.stages.StageConfig;
import org.coinledger.telemetry.AlarmMetrics;
import org.coinledger.telemetry.EmbeddedMetrics;

/** What the functions work on: where each part is, for IAM and for the code. */
record Backing(
    StageConfig config,
    Storage storage,
    Queues queues,
    Optional<Valkey> valkey,
    Sockets sockets,
    FrontDoor door) {
  private static final String PUBLIC_URL = "COIN_PUBLIC_URL";

  /** None if this stage lacks the part. */
  List<String> arns(Grant.Target target) {
    if (target instanceof Grant.Queue queue) {
      return List.of(queues.get(queue.spec()).getQueueArn());
    }
    String table = storage.table().getTableArn();
    return switch ((Grant.Part) target) {
      case TABLE -> List.of(table);
      case INDEXES ->
          TableSpec.INDEXES.stream().map(index -> table + "/index/" + index.name()).toList();
      case CACHE ->
          valkey.map(v -> List.of(v.cache().getAttrArn(), v.user().getAttrArn())).orElse(List.of());
      case SOCKETS -> sockets.connectionArns();
      case MASTER_KEY -> List.of(storage.masterKey().getSecretArn());
      case ADMIN_TOKEN -> List.of(storage.adminToken().getSecretArn());
      case SMTP_PASSWORD -> config.smtpPasswordSecret().stream().toList();
      case DISCORD_BOT_TOKEN -> config.discordTokenSecret().stream().toList();
    };
  }

  Optional<Network> network(FunctionSpec function) {
    return valkey.filter(present -> function.usesCache()).map(Valkey::network);
  }

  Map<String, String> variables(FunctionSpec function) {
    Map<String, String> variables = new TreeMap<>(config.ledgerSettings());
    variables.putIfAbsent(PUBLIC_URL, door.url());
    if (!config.concurrency().reserved()) {
      variables.putIfAbsent(StandIn.AFTER_MS, StandIn.UNRESERVED_AFTER_MS);
    }
    if (config.stage().frugal()) {
      variables.put(AlarmMetrics.ONLY, "true");
    }
    variables.put(EmbeddedMetrics.STAGE, config.stage().label());
    variables.put(TableSpec.VARIABLE, storage.table().getTableName());
    for (QueueSpec queue : QueueSpec.values()) {
      variables.put(queue.variable(), queues.get(queue).getQueueUrl());
    }
    variables.put(Sockets.URL, sockets.stage().getUrl());
    for (Grant grant : Permissions.of(function)) {
      if (grant.target() instanceof Grant.Part part) {
        variables.putAll(variables(part));
      }
    }
    return variables;
  }

  private Map<String, String> variables(Grant.Part part) {
    return switch (part) {
      case TABLE, INDEXES -> Map.of();
      case CACHE -> valkey.map(Valkey::variables).orElse(Map.of());
      case SOCKETS -> Map.of(GatewaySockets.CALLBACK_URL, sockets.stage().getCallbackUrl());
      case MASTER_KEY -> Map.of(Secret.MASTER_KEY + "_SECRET", storage.masterKey().getSecretArn());
      case ADMIN_TOKEN ->
          Map.of(Secret.ADMIN_TOKEN + "_SECRET", storage.adminToken().getSecretArn());
      case SMTP_PASSWORD -> ifGiven(StageConfig.SMTP_PASSWORD_SECRET, config.smtpPasswordSecret());
      case DISCORD_BOT_TOKEN ->
          ifGiven(StageConfig.DISCORD_TOKEN_SECRET, config.discordTokenSecret());
    };
  }

  private static Map<String, String> ifGiven(String name, Optional<String> value) {
    return value.map(given -> Map.of(name, given)).orElse(Map.of());
  }
}
