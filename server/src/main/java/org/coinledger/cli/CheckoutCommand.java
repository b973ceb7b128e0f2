package org.coinledger.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.coinledger.problems.SetupException;
import picocli.CommandLine;

/**
 * Stands in the help for a command of the CDK module. In a checkout the launcher hands the command
 * to that module, so this one runs only where there is none.
 */
@CommandLine.Command
final class CheckoutCommand implements Callable<Integer> {
  private final String name;

  @CommandLine.Unmatched
  @SuppressWarnings("unused") // It makes picocli accept the real command's options.
  private List<String> options = new ArrayList<>();

  private CheckoutCommand(String name) {
    this.name = name;
  }

  static void add(CommandLine parent, String name, String description) {
    CommandLine command = new CommandLine(new CheckoutCommand(name));
    command.getCommandSpec().usageMessage().description(description);
    parent.addSubcommand(name, command);
  }

  @Override
  public Integer call() {
    throw new SetupException(
        "This command builds the AWS stack from the source. Run it in a checkout, as ./coin %s."
            .formatted(name));
  }
}
