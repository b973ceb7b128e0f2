package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.coinledger.events.EventType;
import org.coinledger.problems.Code;
import org.coinledger.settings.Resources;
import org.junit.jupiter.api.Test;

/** Reads the wallet's script for texts that a Brazilian player would see in English. */
class TranslationsTest {
  private static final String CALL = "(?<![\\w.])(?<!function )(?:t|phrase)\\(";
  private static final String TRANSLATED = CALL + "\\s*'([^']*)'";

  private final String script =
      Bundle.of(
          "wallet/main.js", path -> path.endsWith(".json") ? "{}" : Resources.text("/web/" + path));

  @Test
  void everyTextHasTranslationWithItsPlaceholdersAndNoneIsLeftOver() throws IOException {
    Map<String, String> portuguese =
        new ObjectMapper()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .readValue(Resources.text("/web/wallet/pt-BR.json"), new TypeReference<>() {});
    List<String> texts = found(TRANSLATED, script);
    assertThat(texts).hasSizeGreaterThan(300);
    assertThat(texts.stream().filter(text -> !portuguese.containsKey(text))).isEmpty();
    assertThat(portuguese.keySet().stream().filter(text -> !texts.contains(text))).isEmpty();
    portuguese.forEach(
        (english, translation) ->
            assertThat(found("\\{(\\w+)}", translation))
                .as(translation)
                .containsExactlyInAnyOrderElementsOf(found("\\{(\\w+)}", english)));
  }

  @Test
  void noTextGoesAroundTheTranslation() {
    String rest = script.replaceAll(TRANSLATED, "").replaceAll("(?m)^ *//.*", "");
    assertThat(found("(" + CALL + ".*)", rest)).as("calls without a literal").isEmpty();
    assertThat(found("['`]([A-Z][a-z]*(?: [^'`\\n]*|[a-z][.…?]?))['`]", rest))
        .as("texts outside t()")
        .containsExactly("Bearer ${token}");
  }

  @Test
  void everyErrorCodeHasSentence() {
    List<String> worded = found("(?m)^  ([A-Z_]+):", Resources.text("/web/wallet/errors.js"));
    assertThat(Arrays.stream(Code.values()).map(Code::name).filter(code -> !worded.contains(code)))
        .as("codes that web/wallet/errors.js lacks")
        .isEmpty();
  }

  @Test
  void everyEventHasNameAndSentence() {
    List<String> types = EventType.subscribable().stream().map(EventType::label).toList();
    assertThat(found("'([a-z.]+)': t", Resources.text("/web/wallet/events.js")))
        .containsExactlyInAnyOrderElementsOf(types);
    assertThat(found("case '([a-z.]+)':", Resources.text("/web/wallet/inbox-words.js")))
        .containsAll(types);
  }

  private static List<String> found(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(result -> result.group(1)).toList();
  }
}
