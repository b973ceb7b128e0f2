package org.coinledger.discord;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bank's first reply to an interaction. On a slow machine any of them may be put off. */
record Answer(StandInDiscord discord, JsonNode interaction, JsonNode json, long tookMs) {
  private static final Pattern PROVISIONAL =
      Pattern.compile("do not send it again|não envie de novo", Pattern.CASE_INSENSITIVE);
  private static final Pattern CUT_OFF =
      Pattern.compile("not answering|não está respondendo|See /\\w+ for whether|Veja em /");

  int type() {
    return json.get("type").asInt();
  }

  JsonNode data() {
    return json.path("data");
  }

  String text() {
    return data().path("content").asText();
  }

  boolean isPrivate() {
    return (type() == 4 || type() == 5) && data().path("flags").asInt() == 64;
  }

  boolean wasPrompt() {
    return tookMs < 1_500;
  }

  String token() {
    return interaction.get("token").asText();
  }

  String txId() {
    return "discord~" + interaction.get("id").asText();
  }

  String editPath() {
    return "/webhooks/" + StandInDiscord.APPLICATION + "/" + token() + "/messages/@original";
  }

  List<String> edits() {
    return discord.texts(editPath());
  }

  /** What the user reads in the end. */
  String outcome() {
    if (type() != 5 && !PROVISIONAL.matcher(text()).find()) {
      return text();
    }
    return discord
        .await(
            () -> edits().stream().filter(PROVISIONAL.asPredicate().negate()).findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  /** The first group of a pattern in the outcome. */
  String find(String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(outcome());
    assertThat(matcher.find()).as("%s in %s", pattern, outcome()).isTrue();
    return matcher.group(1);
  }

  /** Asks again, as a user would, if the bank had no time to answer. */
  Answer served() {
    return !wasPrompt() && CUT_OFF.matcher(text()).find()
        ? discord.send(interaction).served()
        : this;
  }
}
