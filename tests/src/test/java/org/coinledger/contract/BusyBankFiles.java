package org.coinledger.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.DynamoStore;
import org.coinledger.aws.Secret;
import org.coinledger.aws.TableSpec;
import org.coinledger.bank.Databases;
import org.coinledger.cli.Coin;
import org.coinledger.secrets.Tokens;
import org.coinledger.secrets.Vault;
import org.coinledger.sqlite.SqliteStore;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Store;
import org.coinledger.store.Write;
import org.coinledger.testing.TestBank;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.sqs.SqsClient;

/**
 * Puts formats/1.busy.* into a stopped bank. The files hold one bank that release 1 left with work
 * under way: as DynamoDB items and SQS messages, as their export, and as the SQLite file into which
 * release 1 imported that. None is ever regenerated.
 */
record BusyBankFiles(TestBank bank) {
  static final String WEBHOOK = "wh_598e0c625aec8efa1aec1b08";

  private static final Path FOLDER = Path.of("src/test/resources/formats");
  private static final ObjectMapper JSON = new ObjectMapper();

  void importExport() {
    String target = bank.isAws() ? "--table=" + table() : "--data=" + bank.folder();
    String file = FOLDER.resolve("1.busy.jsonl").toString();
    assertThat(Coin.commandLine(bank.environment()).execute("import", file, target)).isZero();
  }

  void copyDatabase() {
    try {
      Files.copy(FOLDER.resolve("1.busy.db"), database(), StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void putItems() {
    try (DynamoDbClient client = clients().dynamoDb()) {
      for (JsonNode line : lines("1.busy.dynamodb.jsonl")) {
        Map<String, AttributeValue> item = new HashMap<>();
        line.forEachEntry(
            (name, value) ->
                item.put(
                    name,
                    value.has("S")
                        ? AttributeValue.fromS(value.get("S").asText())
                        : AttributeValue.fromN(value.get("N").asText())));
        client.putItem(request -> request.tableName(table()).item(item));
      }
    }
  }

  /** The suffix gets a second copy past SQS's deduplication. */
  void sendMessages(String suffix) {
    try (SqsClient client = clients().sqs()) {
      for (JsonNode line : lines("1.busy.sqs.jsonl")) {
        client.sendMessage(
            request -> {
              request
                  .queueUrl(bank.environment().required(line.get("queue").asText()))
                  .messageBody(line.get("body").asText());
              if (line.has("groupId")) {
                request
                    .messageGroupId(line.get("groupId").asText())
                    .messageDeduplicationId(line.get("deduplicationId").asText() + suffix);
              }
            });
      }
    }
  }

  /** The stored URL names a port that was free then. Only that text of the item is replaced. */
  void pointWebhookAt(String url) {
    withStore(
        store -> {
          Vault vault =
              new Vault(
                  Databases.on(store),
                  () -> bank.environment().required(Secret.MASTER_KEY),
                  new Tokens(new SecureRandom()));
          Key key = new Key("webhook", WEBHOOK);
          Item old = store.get(List.of(key)).get(key);
          String sealed = parse(old.body()).at("/endpoint/sealedUrl").asText();
          assertThat(vault.open(sealed)).matches("http://127.0.0.1:[0-9]+/hook");
          String body = old.body().replace(sealed, vault.seal(url));
          Item moved = new Item(key, old.version() + 1, body, 0, old.indexKeys());
          store.commit(List.of(new Write.Put(moved, old.version())));
        });
  }

  private void withStore(Consumer<Store> action) {
    if (bank.isAws()) {
      try (DynamoDbClient client = clients().dynamoDb()) {
        action.accept(new DynamoStore(client, table()));
      }
    } else {
      try (SqliteStore store = SqliteStore.open(database())) {
        action.accept(store);
      }
    }
  }

  private Path database() {
    return bank.folder().resolve("coin.db");
  }

  private String table() {
    return bank.environment().required(TableSpec.VARIABLE);
  }

  private AwsClients clients() {
    return new AwsClients(bank.environment(), List.of());
  }

  private static List<JsonNode> lines(String name) {
    try {
      return Files.readAllLines(FOLDER.resolve(name)).stream().map(BusyBankFiles::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
