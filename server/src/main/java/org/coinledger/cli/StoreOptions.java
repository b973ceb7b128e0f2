package org.coinledger.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.DynamoStore;
import org.coinledger.aws.Secret;
import org.coinledger.bank.Databases;
import org.coinledger.local.DataFolder;
import org.coinledger.problems.SetupException;
import org.coinledger.secrets.Keyring;
import org.coinledger.server.Closer;
import org.coinledger.settings.Environment;
import org.coinledger.sqlite.SqliteStore;
import org.coinledger.store.Format;
import org.coinledger.store.Store;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.ResourceNotFoundException;

/** Says which bank a command works on: a data folder, or a DynamoDB table. */
final class StoreOptions {
  static final String DATA_HELP = "The data folder. Default: $COIN_DATA or ./data.";

  @Option(names = "--data", paramLabel = "DIR", description = DATA_HELP)
  private @Nullable Path data;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description =
          "A DynamoDB table in place of a data folder. Credentials, region and endpoint come from"
              + " the usual AWS settings, and the master key from $COIN_MASTER_KEY or the secret"
              + " named in $COIN_MASTER_KEY_SECRET.")
  private @Nullable String table;

  /** An open store, and the key that its secrets are sealed with. */
  record Opened(Store store, Supplier<String> masterKey, Closer closer) implements AutoCloseable {
    @Override
    public void close() {
      closer.close();
    }
  }

  static Path dataFolder(@Nullable Path flag, Environment environment) {
    return flag != null ? flag : Path.of(environment.text("COIN_DATA").orElse("data"));
  }

  Path dataFolder(Environment environment) {
    return dataFolder(data, environment);
  }

  boolean isTable() {
    return table != null;
  }

  /** Opens another bank's keyring with this one's master key, and makes no folder for it. */
  String unseal(Keyring keyring, Environment environment) {
    return keyring.open(
        table != null
            ? Secret.named(Secret.MASTER_KEY, environment, new AwsClients(environment, List.of()))
                .get()
            : DataFolder.peek(dataFolder(environment)).masterKey(environment, keyring));
  }

  /** A server may be running on it. */
  Opened openToRead(Environment environment) {
    return open(environment, false);
  }

  /** Makes a data folder if need be, and refuses one that a server is using. */
  Opened openToWrite(Environment environment) {
    return open(environment, true);
  }

  private Opened open(Environment environment, boolean write) {
    if (table != null && data != null) {
      throw new SetupException("Pass --data or --table, not both.");
    }
    return Closer.building(
        closer -> {
          Opened opened =
              table != null
                  ? openTable(table, environment, closer)
                  : openFolder(environment, write, closer);
          Databases.on(opened.store())
              .find(Format.REF)
              .map(Format::version)
              .ifPresent(Format::require);
          return opened;
        });
  }

  private Opened openFolder(Environment environment, boolean write, Closer closer) {
    Path path = dataFolder(data, environment);
    DataFolder folder = closer.add(write ? DataFolder.lock(path) : DataFolder.peek(path));
    Store store =
        closer.add(
            write
                ? SqliteStore.open(folder.database())
                : SqliteStore.openReadOnly(folder.database()));
    return new Opened(store, () -> folder.masterKey(environment, store), closer);
  }

  private static Opened openTable(String name, Environment environment, Closer closer) {
    AwsClients clients = new AwsClients(environment, List.of());
    try {
      DynamoDbClient client = closer.add(clients.dynamoDb());
      client.describeTable(request -> request.tableName(name));
      Store store = new DynamoStore(client, name);
      return new Opened(store, Secret.named(Secret.MASTER_KEY, environment, clients), closer);
    } catch (ResourceNotFoundException e) {
      throw new SetupException("There is no table " + name + " in this account and region.", e);
    } catch (SdkException e) {
      throw new SetupException("Cannot reach DynamoDB. Is AWS_REGION set? " + e.getMessage(), e);
    }
  }
}
