package org.coinledger.schedules;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.coinledger.problems.Rejection;

/**
 * Release 1 took some patterns that the grammar does not have, by passing over a part of them. They
 * are refused now, but a schedule that holds one must go on paying when it did.
 */
final class LegacyCronPatterns {
  private LegacyCronPatterns() {}

  /** Takes the six fields, and gives them as release 1 understood them. */
  static List<String> mend(List<String> fields) {
    Iterator<String> lists = fields.iterator();
    List<String> mended = new ArrayList<>();
    for (CronField field : CronField.values()) {
      mended.add(mend(field, lists.next()));
    }
    return mended;
  }

  private static String mend(CronField field, String list) {
    String usual =
        list.replaceAll("[\\x00-\\x1f]", "").replace("SUN-SUN", "0").replace("SUN-", "0-");
    List<String> terms = new ArrayList<>();
    for (String term : usual.split(",", -1)) {
      String bare =
          field
              .withNumbers(term)
              .replaceFirst("(#[^#]*)#.*", "$1")
              .replaceFirst("^([^L]+)L+([^L]*)$", "$1$2L");
      terms.add(bare.replaceFirst("[-/]+$", "").replaceFirst("-+/", "/"));
    }
    if (field == CronField.WEEKDAY) {
      terms.replaceAll(term -> term.replaceFirst("^\\+?0*7/", "0/"));
      terms.removeIf(LegacyCronPatterns::namesNoWeek);
    }
    return terms.isEmpty() ? "*" : String.join(",", terms);
  }

  private static boolean namesNoWeek(String term) {
    try {
      CronField.weekdays(term);
      return false;
    } catch (Rejection e) {
      return term.contains("#");
    }
  }
}
