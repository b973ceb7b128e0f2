package org.coinledger.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs a test on a fresh {@link TestBank} of each back end, and checks the audit after it. Pass
 * -Dcoin.backends=sqlite or aws-local to run one of them.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@TestTemplate
@Timeout(180)
@ExtendWith(BackendExtension.class)
public @interface OnBothBackends {
  /** Settings, as NAME=value. */
  String[] value() default {};
}
