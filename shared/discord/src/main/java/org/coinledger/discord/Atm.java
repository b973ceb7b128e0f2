package org.coinledger.discord;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.coinledger.http.Json;

/** A panel that stays in a channel, and the form behind its Pay button. */
final class Atm {
  private static final int TEXT_INPUT = 4;
  private static final int USER_SELECT = 5;
  private static final int LABEL = 18;
  private static final int ONE_LINE = 1;

  private Atm() {}

  /** Discord hides the command from other members, but a server can change that. */
  static Reply panel(InteractionContext context) {
    if (!context.interaction().managesServer()) {
      throw context.mistake(
          "Only those who manage a server can post the panel in it.",
          "Só quem gerencia um servidor pode publicar o painel nele.");
    }
    return Reply.publicly(
        new Message(
            context.pick(
                "**ATM**\nThese buttons act on your own account, and only you see the answer.",
                "**Caixa eletrônico**\n"
                    + "Estes botões agem na sua própria conta, e só você vê a resposta."),
            new Button(context.pick("Claim", "Resgatar"), Button.Action.CLAIM, ""),
            new Button(context.pick("Balance", "Saldo"), Button.Action.BALANCE, ""),
            new Button(context.pick("Pay", "Pagar"), Button.Action.PAY, "")));
  }

  /** It carries the id of the click as the payment's key, so that sending it twice pays once. */
  static Reply form(InteractionContext context) {
    ObjectNode form =
        Json.object()
            .put("custom_id", Button.Action.PAY.customId(context.interaction().id()))
            .put("title", context.pick("Pay", "Pagar"));
    form.putArray("components")
        .add(field(context, context.pick("User", "Usuário"), Option.USER))
        .add(field(context, context.pick("Or an account", "Ou uma conta"), Option.ACCOUNT))
        .add(field(context, context.pick("Amount", "Valor"), Option.AMOUNT))
        .add(field(context, context.pick("Memo", "Nota"), Option.MEMO));
    return Reply.form(form);
  }

  /** Empty if the custom id is not that of a form. */
  static Optional<String> keyOf(String customId) {
    return Button.Action.of(customId)
        .filter(Button.Action.PAY::equals)
        .map(pay -> Button.argumentOf(customId))
        .filter(Interaction::isId);
  }

  private static JsonNode field(InteractionContext context, String label, Option option) {
    ObjectNode input =
        option == Option.USER
            ? Json.object().put("type", USER_SELECT)
            : Json.object()
                .put("type", TEXT_INPUT)
                .put("style", ONE_LINE)
                .put("max_length", option.maxLength());
    return Json.object()
        .put("type", LABEL)
        .put("label", label)
        .put("description", option.description(context.language()))
        .set(
            "component", input.put("custom_id", option.key()).put("required", option.isRequired()));
  }
}
