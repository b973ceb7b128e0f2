package org.coinledger.discord;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coinledger.http.Json;

/** The commands, as Discord lists them. */
enum SlashCommand {
  BAL("saldo", "Shows your balance", "Mostra o seu saldo"),
  CLAIM("resgatar", "Claims coins from the faucet", "Resgata as moedas da recompensa"),
  PAY(
      "pagar",
      "Pays a user or an account",
      "Paga a um usuário ou a uma conta",
      Option.AMOUNT,
      Option.USER,
      Option.ACCOUNT,
      Option.MEMO),
  BILL(
      "cobranca",
      "Posts a bill with a Pay button",
      "Publica uma cobrança com um botão Pagar",
      Option.AMOUNT,
      Option.USER,
      Option.MEMO),
  PAYBILL("pagarcobranca", "Pays a bill", "Paga uma cobrança", Option.ID),
  BILLS("cobrancas", "Lists your open bills", "Lista as suas cobranças em aberto", Option.PAGE),
  HISTORY("historico", "Lists your payments", "Lista os seus pagamentos", Option.PAGE),
  CHECK(
      "verificar",
      "Looks up a payment or a bill",
      "Consulta um pagamento ou uma cobrança",
      Option.ID),
  RANK("ranking", "Lists the richest accounts", "Lista as contas mais ricas", Option.PAGE),
  GLOBAL("global", "Shows figures about the whole bank", "Mostra os números do banco inteiro"),
  CARD("cartao", "Shows your card's code", "Mostra o código do seu cartão"),
  CARDRESET("resetarcartao", "Replaces your card with a new one", "Troca o seu cartão por um novo"),
  BACKUP("backup", "Shows your backup codes", "Mostra os seus códigos de backup"),
  RESTORE(
      "restaurar",
      "Takes over the balance behind a backup code",
      "Recupera o saldo de um código de backup",
      Option.CODE),
  LOGIN("entrar", "Gives you a link into the wallet", "Dá a você um link de acesso à carteira"),
  USER("conta", "The same as /login", "O mesmo que /entrar"),
  NOTIFY(
      "avisos",
      "Turns direct messages about your account on or off",
      "Liga ou desliga as mensagens diretas sobre a sua conta",
      Option.ON),
  ATM(
      "caixa",
      "Posts a panel with Claim, Balance and Pay",
      "Publica um painel com Resgatar, Saldo e Pagar"),
  SET("set", "The same as /atm", "O mesmo que /caixa"),
  HELP("help", "Lists the commands", "Lista os comandos"),
  AJUDA("ajuda", "Lists the commands in Portuguese", "Lista os comandos em português");

  private static final int CHAT_INPUT = 1;
  private static final int IN_A_SERVER = 0;
  private static final int IN_THE_BOTS_DM = 1;
  private static final String MANAGE_SERVER = "32";

  private final String portugueseName;
  private final String english;
  private final String portuguese;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Option> options;

  SlashCommand(String portugueseName, String english, String portuguese, Option... options) {
    this.portugueseName = portugueseName;
    this.english = english;
    this.portuguese = portuguese;
    this.options = List.of(options);
  }

  /** Discord sends the English name, whichever the user saw. */
  static Optional<SlashCommand> named(String name) {
    return Arrays.stream(values()).filter(command -> command.key().equals(name)).findFirst();
  }

  static String help(Language language) {
    return Arrays.stream(values())
        .map(
            command ->
                "`/"
                    + language.pick(command.key(), command.portugueseName)
                    + "` "
                    + language.pick(command.english, command.portuguese))
        .collect(Collectors.joining("\n"));
  }

  /** The part that a command and an option have in common. */
  static ObjectNode described(
      int type, String name, String portugueseName, String english, String portuguese) {
    ObjectNode json = Json.object().put("type", type).put("name", name).put("description", english);
    json.putObject("name_localizations").put(Language.PORTUGUESE_LOCALE, portugueseName);
    json.putObject("description_localizations").put(Language.PORTUGUESE_LOCALE, portuguese);
    return json;
  }

  ObjectNode json() {
    ObjectNode json = described(CHAT_INPUT, key(), portugueseName, english, portuguese);
    ArrayNode contexts = json.putArray("contexts").add(IN_A_SERVER);
    if (this == ATM || this == SET) {
      json.put("default_member_permissions", MANAGE_SERVER);
    } else {
      contexts.add(IN_THE_BOTS_DM);
    }
    return json.set("options", Json.array(options, Option::json));
  }

  private String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
