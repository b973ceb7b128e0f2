package org.coinledger.cli;

import java.io.PrintWriter;
import org.coinledger.discord.Registration;
import org.coinledger.settings.Environment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** coin discord: what is set up at Discord's end. */
@Command(
    name = "discord",
    description = "Sets up the Discord bot.",
    synopsisSubcommandLabel = "COMMAND")
final class DiscordCommand {
  @CommandLine.Spec
  private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

  private final Environment environment;

  DiscordCommand(Environment environment) {
    this.environment = environment;
  }

  @Command(
      name = "register",
      description =
          "Installs the slash commands, in place of all that the application has. Needs"
              + " COIN_DISCORD_APPLICATION_ID and COIN_DISCORD_BOT_TOKEN.")
  void register(
      @Option(
              names = {"--server", "--guild"},
              paramLabel = "ID",
              description = "For this server alone. Default: for all.")
          @Nullable String server,
      @Option(names = "--dry-run", description = "Prints the commands as JSON, and sends nothing.")
          boolean dryRun) {
    PrintWriter out = spec.commandLine().getOut();
    if (dryRun) {
      out.println(Registration.commands(server != null).toPrettyString());
      return;
    }
    Registration registration = new Registration(environment);
    out.println("Installed " + registration.install(server) + " commands.");
    out.println("Add the bot to a server at " + registration.inviteUrl());
  }
}
