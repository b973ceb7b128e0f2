package org.coinledger.testing;

import java.lang.reflect.Method;
import java.util.List;

/** The back ends that this run of the suite uses. */
public final class Backends {
  private static final List<String> ALL =
      List.of(System.getProperty("coin.backends", "sqlite,aws-local").split(","));

  private Backends() {}

  /** See {@link SlowOnAws}. */
  public static List<String> ofSlowTests() {
    return allIf("coin.slow");
  }

  static List<String> of(Method test) {
    if (test.isAnnotationPresent(OfThePageAlone.class)) {
      return allIf("coin.pages.everywhere");
    }
    return test.isAnnotationPresent(SlowOnAws.class) ? ofSlowTests() : ALL;
  }

  private static List<String> allIf(String property) {
    return Boolean.getBoolean(property) ? ALL : ALL.subList(0, 1);
  }
}
