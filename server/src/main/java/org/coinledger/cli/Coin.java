package org.coinledger.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.coinledger.problems.Rejection;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.coinledger.store.StoreException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The entry point of ./coin. */
@CommandLine.Command(
    name = "coin",
    description = "Coin Ledger, a bank for community currencies.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Coin.Version.class,
    synopsisSubcommandLabel = "COMMAND")
public final class Coin {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ServeCommand.class,
          AuditCommand.class,
          AccountCommand.class,
          MintCommand.class,
          BurnCommand.class,
          ReverseCommand.class,
          TokenCommand.class,
          QueueCommand.class,
          BackupCommand.class,
          ImportCommand.class,
          ExportCommand.class,
          DiscordCommand.class,
          DoctorCommand.class,
          SmokeCommand.class);

  @Option(
      names = "--env-file",
      paramLabel = "FILE",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Settings, as lines of NAME=value. A variable that is set wins over the file.")
  private @Nullable Path envFile;

  private Coin() {}

  public static void main(String[] arguments) {
    String first = arguments.length == 0 ? "" : arguments[0];
    System.exit(commandLine(new Environment(System.getenv()), first).execute(arguments));
  }

  public static CommandLine commandLine(Environment environment) {
    return commandLine(environment, "");
  }

  private static CommandLine commandLine(Environment environment, String wanted) {
    return commands(environment, wanted)
        .setExecutionStrategy(parsed -> execute(parsed, environment));
  }

  /** Commands are made with their environment, so one that names a file is made a second time. */
  private static int execute(CommandLine.ParseResult parsed, Environment environment) {
    CommandLine first = parsed.commandSpec().commandLine();
    Path file = first.<Coin>getCommand().envFile;
    if (file == null) {
      return new CommandLine.RunLast().execute(parsed);
    }
    try {
      Environment complete =
          EnvFile.addTo(environment, file, remark -> first.getErr().println("coin: " + remark));
      return commands(complete, parsed.originalArgs().get(0))
          .setOut(first.getOut())
          .setErr(first.getErr())
          .execute(parsed.originalArgs().toArray(String[]::new));
    } catch (SetupException e) {
      throw new CommandLine.ExecutionException(first, "Cannot use " + file, e);
    }
  }

  /** The command of this name, or else all. Picocli is slow to read them all. */
  private static CommandLine commands(Environment environment, String wanted) {
    CommandLine coin = new CommandLine(new Coin(), factory(environment));
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getAnnotation(CommandLine.Command.class).name().equals(wanted))
            .toList();
    named.forEach(coin::addSubcommand);
    if (named.isEmpty()) {
      COMMANDS.forEach(coin::addSubcommand);
      ServiceLoader.load(AddedCommand.class).forEach(coin::addSubcommand);
      CheckoutCommand.add(coin, "synth", "Writes a stage's CloudFormation template, offline.");
      CheckoutCommand.add(coin, "deploy", "Deploys a stage to AWS.");
      coin.addSubcommand(new CommandLine.HelpCommand());
    }
    return coin.setExecutionExceptionHandler(Coin::report);
  }

  /** Commands that have a constructor for it get the environment. */
  private static CommandLine.IFactory factory(Environment environment) {
    return new CommandLine.IFactory() {
      @Override
      public <K> K create(Class<K> type) throws Exception {
        try {
          return type.getDeclaredConstructor(Environment.class).newInstance(environment);
        } catch (NoSuchMethodException e) {
          return CommandLine.defaultFactory().create(type);
        }
      }
    };
  }

  private static int report(Exception e, CommandLine command, CommandLine.ParseResult parsed)
      throws Exception {
    if (!(e instanceof SetupException || e instanceof Rejection || e instanceof StoreException)) {
      throw e;
    }
    command.getErr().println("coin: " + e.getMessage());
    return 1;
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Coin Ledger " + Coin.class.getPackage().getImplementationVersion()};
    }
  }
}
