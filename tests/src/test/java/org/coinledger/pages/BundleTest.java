package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Map;
import org.junit.jupiter.api.Test;

class BundleTest {
  @Test
  void eachModuleComesOnceAndBeforeThoseThatImportIt() {
    Map<String, String> sources =
        Map.of(
            "app/main.js",
            "import './first.js';\r\nimport {\r\n  one as uno,\r\n} from '../lib/one.js';\r\n",
            "app/first.js",
            "import { one } from '../lib/one.js';\n"
                + "import words from './words.json' with { type: 'json' };\n",
            "app/words.json",
            "{\"price\": \"$1\"}\n",
            "lib/one.js",
            "/**\n * Gone.\n */\nexport const one = /** @type {1} */ (1);\n");
    assertThat(Bundle.of("app/main.js", sources::get))
        .containsOnlyOnce("const one =")
        .containsSubsequence(
            "const one = /** @type {1} */ (1);\nreturn { one };",
            "{\"price\": \"$1\"};", "const words = $modules['app/words.json'];", "one: uno")
        .doesNotContain("import", "export", "Gone");
  }

  @Test
  void whatWouldRunOtherwiseThanInItsSourceIsRefused() {
    Map<String, String> circle = Map.of("a.js", "import './b.js';\n", "b.js", "import './a.js';\n");
    assertThatIllegalStateException()
        .isThrownBy(() -> Bundle.of("a.js", circle::get))
        .withMessageContaining("[a.js, b.js] and again a.js");
    assertThatIllegalStateException()
        .isThrownBy(() -> Bundle.of("a.js", path -> "export let count = 0;\n"))
        .withMessage("a.js cannot be bundled at: export let count = 0;");
  }

  @Test
  void noServedFileAsksForAnother() {
    assertThat(Site.load().files())
        .hasSize(5)
        .allSatisfy((path, text) -> assertThat(text).doesNotContainPattern("(?m)^@?import\\b"));
  }
}
