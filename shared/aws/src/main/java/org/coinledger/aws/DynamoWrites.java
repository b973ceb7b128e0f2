package org.coinledger.aws;

import java.util.List;
import java.util.Map;
import org.coinledger.store.Write;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.Delete;
import software.amazon.awssdk.services.dynamodb.model.Put;
import software.amazon.awssdk.services.dynamodb.model.TransactWriteItem;

/** Commits conditional writes. One write goes on its own, at half the price of a transaction. */
final class DynamoWrites {
  private final DynamoDbClient client;
  private final String table;
  private final IndexShards shards;

  DynamoWrites(DynamoDbClient client, String table, IndexShards shards) {
    this.shards = shards;
    this.client = client;
    this.table = table;
  }

  void commit(List<Write> writes) {
    List<TransactWriteItem> actions = writes.stream().map(this::action).toList();
    TransactWriteItem first = actions.get(0);
    if (actions.size() > 1 || first.conditionCheck() != null) {
      client.transactWriteItems(request -> request.transactItems(actions));
    } else if (first.put() != null) {
      Put put = first.put();
      client.putItem(
          r ->
              r.tableName(table)
                  .item(put.item())
                  .conditionExpression(put.conditionExpression())
                  .expressionAttributeValues(values(writes.get(0))));
    } else {
      Delete delete = first.delete();
      client.deleteItem(
          r ->
              r.tableName(table)
                  .key(delete.key())
                  .conditionExpression(delete.conditionExpression())
                  .expressionAttributeValues(values(writes.get(0))));
    }
  }

  private TransactWriteItem action(Write write) {
    String condition =
        write.expectedVersion() == Write.ABSENT
            ? "attribute_not_exists(" + TableSpec.KEY + ")"
            : TableSpec.VERSION + " = :v";
    Map<String, AttributeValue> key = DynamoItems.key(write.key());
    TransactWriteItem.Builder action = TransactWriteItem.builder();
    if (write instanceof Write.Put put) {
      action.put(
          b ->
              b.tableName(table)
                  .item(DynamoItems.toAttributes(put.item(), shards::toWrite))
                  .conditionExpression(condition)
                  .expressionAttributeValues(values(write)));
    } else if (write instanceof Write.Delete) {
      action.delete(
          b ->
              b.tableName(table)
                  .key(key)
                  .conditionExpression(condition)
                  .expressionAttributeValues(values(write)));
    } else {
      action.conditionCheck(
          b ->
              b.tableName(table)
                  .key(key)
                  .conditionExpression(condition)
                  .expressionAttributeValues(values(write)));
    }
    return action.build();
  }

  /** DynamoDB refuses an empty map of values. */
  private static @Nullable Map<String, AttributeValue> values(Write write) {
    return write.expectedVersion() == Write.ABSENT
        ? null
        : Map.of(":v", DynamoItems.number(write.expectedVersion()));
  }
}
