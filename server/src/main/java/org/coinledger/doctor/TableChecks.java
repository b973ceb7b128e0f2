package org.coinledger.doctor;

import java.util.ArrayList;
import java.util.List;
import org.coinledger.aws.TableSpec;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.GlobalSecondaryIndexDescription;
import software.amazon.awssdk.services.dynamodb.model.IndexStatus;
import software.amazon.awssdk.services.dynamodb.model.KeySchemaElement;
import software.amazon.awssdk.services.dynamodb.model.PointInTimeRecoveryDescription;
import software.amazon.awssdk.services.dynamodb.model.PointInTimeRecoveryStatus;
import software.amazon.awssdk.services.dynamodb.model.ProjectionType;
import software.amazon.awssdk.services.dynamodb.model.ResourceNotFoundException;
import software.amazon.awssdk.services.dynamodb.model.TableDescription;
import software.amazon.awssdk.services.dynamodb.model.TableStatus;
import software.amazon.awssdk.services.dynamodb.model.TimeToLiveDescription;
import software.amazon.awssdk.services.dynamodb.model.TimeToLiveStatus;

/** Holds a deployment's table to {@link TableSpec}. */
public final class TableChecks {
  private final DynamoDbClient dynamoDb;
  private final String name;
  private final String subject;

  public TableChecks(DynamoDbClient dynamoDb, String name) {
    this.dynamoDb = dynamoDb;
    this.name = name;
    subject = "table " + name;
  }

  public List<Finding> run(boolean wantsDeletionProtection) {
    List<Finding> findings = new ArrayList<>();
    try {
      TableDescription table = dynamoDb.describeTable(r -> r.tableName(name)).table();
      findings.add(status(table));
      TableSpec.INDEXES.forEach(spec -> findings.add(index(table, spec)));
      findings.add(timeToLive());
      findings.add(recovery());
      if (wantsDeletionProtection && !Boolean.TRUE.equals(table.deletionProtectionEnabled())) {
        findings.add(
            Finding.warn(
                subject,
                "deletion protection is off",
                command("update-table", "--deletion-protection-enabled")));
      }
    } catch (ResourceNotFoundException e) {
      findings.add(Finding.missing(subject));
    } catch (SdkException e) {
      findings.add(
          Finding.unchecked(
              Finding.Grade.FAIL,
              subject,
              "dynamodb:DescribeTable and dynamodb:DescribeTimeToLive",
              e));
    }
    return findings;
  }

  private Finding status(TableDescription table) {
    if (!names(table.keySchema()).equals(List.of(TableSpec.KEY))) {
      return Finding.fail(
          subject,
          "its key is not \"" + TableSpec.KEY + "\", so it is not Coin Ledger's",
          "Use another account or region.");
    }
    return table.tableStatus() == TableStatus.ACTIVE || table.tableStatus() == TableStatus.UPDATING
        ? Finding.ok(subject, "active")
        : Finding.fail(
            subject,
            "is " + table.tableStatusAsString(),
            "Wait if it is being created; else see docs/runbook.md.");
  }

  private Finding index(TableDescription table, TableSpec.IndexSpec spec) {
    String index = "index " + spec.name();
    List<String> keys = List.of(spec.partitionKey(), spec.sortKey());
    String create =
        "Create it with aws dynamodb update-table: string keys " + keys + ", projection KEYS_ONLY.";
    GlobalSecondaryIndexDescription found =
        table.globalSecondaryIndexes().stream()
            .filter(i -> i.indexName().equals(spec.name()))
            .findFirst()
            .orElse(null);
    if (found == null) {
      return Finding.fail(index, "does not exist", create);
    }
    if (!names(found.keySchema()).equals(keys)) {
      return Finding.fail(
          index, "has the keys " + names(found.keySchema()), "Delete it. " + create);
    }
    if (found.indexStatus() == IndexStatus.CREATING
        || found.indexStatus() == IndexStatus.DELETING) {
      return Finding.fail(index, "is " + found.indexStatusAsString(), "Wait, and check again.");
    }
    return found.projection().projectionType() == ProjectionType.KEYS_ONLY
        ? Finding.ok(index, "active, keys only")
        : Finding.warn(
            index, "projects more than keys, so payments cost more", "Delete it. " + create);
  }

  private Finding timeToLive() {
    TimeToLiveDescription ttl =
        dynamoDb.describeTimeToLive(r -> r.tableName(name)).timeToLiveDescription();
    boolean on =
        ttl.timeToLiveStatus() == TimeToLiveStatus.ENABLED
            || ttl.timeToLiveStatus() == TimeToLiveStatus.ENABLING;
    String enable =
        command(
            "update-time-to-live",
            "--time-to-live-specification Enabled=true,AttributeName=" + TableSpec.TTL);
    if (!on) {
      return Finding.fail(subject, "TTL is off, so expired items are never deleted", enable);
    }
    return TableSpec.TTL.equals(ttl.attributeName())
        ? Finding.ok(subject, "TTL is on")
        : Finding.fail(
            subject,
            "TTL reads the attribute \"" + ttl.attributeName() + '"',
            "Turn it off, then: " + enable);
  }

  private Finding recovery() {
    try {
      PointInTimeRecoveryDescription recovery =
          dynamoDb
              .describeContinuousBackups(r -> r.tableName(name))
              .continuousBackupsDescription()
              .pointInTimeRecoveryDescription();
      return recovery != null
              && recovery.pointInTimeRecoveryStatus() == PointInTimeRecoveryStatus.ENABLED
          ? Finding.ok(subject, "point-in-time recovery is on")
          : Finding.warn(
              subject,
              "point-in-time recovery is off",
              command(
                  "update-continuous-backups",
                  "--point-in-time-recovery-specification PointInTimeRecoveryEnabled=true"));
    } catch (SdkException e) {
      return Finding.unchecked(
          Finding.Grade.WARN, "point-in-time recovery", "dynamodb:DescribeContinuousBackups", e);
    }
  }

  private String command(String action, String options) {
    return "aws dynamodb " + action + " --table-name " + name + " " + options;
  }

  private static List<String> names(List<KeySchemaElement> schema) {
    return schema.stream().map(KeySchemaElement::attributeName).toList();
  }
}
