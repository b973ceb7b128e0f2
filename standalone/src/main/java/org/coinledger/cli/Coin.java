package org.coinledger.cli;

import org.coinledger.problems.Rejection;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.coinledger.store.StoreException;
import picocli.CommandLine;

/** The entry point of ./coin. */
@CommandLine.Command(
    name = "coin",
    description = "Coin Ledger, a bank for community currencies.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Coin.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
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
      SmokeCommand.class,
      BenchCommand.class,
      SimulateCommand.class,
      CommandLine.HelpCommand.class
    })
public final class Coin {
  private static final String AWS_COMMANDS =
      "  synth   Writes a stage's CloudFormation template, offline.%n  deploy  Deploys a stage to"
          + " AWS.%n";

  private Coin() {}

  public static void main(String[] arguments) {
    System.exit(commandLine(new Environment(System.getenv())).execute(arguments));
  }

  /** Commands that have a constructor for it get the environment. */
  public static CommandLine commandLine(Environment environment) {
    CommandLine.IFactory factory =
        new CommandLine.IFactory() {
          @Override
          public <K> K create(Class<K> type) throws Exception {
            try {
              return type.getDeclaredConstructor(Environment.class).newInstance(environment);
            } catch (NoSuchMethodException e) {
              return CommandLine.defaultFactory().create(type);
            }
          }
        };
    CommandLine commandLine =
        new CommandLine(new Coin(), factory).setExecutionExceptionHandler(Coin::report);
    // The launcher hands these two to the CDK module, which is too large to build for every
    // command.
    commandLine.getCommandSpec().usageMessage().footer(AWS_COMMANDS);
    return commandLine;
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
