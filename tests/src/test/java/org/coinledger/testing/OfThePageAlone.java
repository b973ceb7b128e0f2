package org.coinledger.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a browser test whose routes other tests check on both back ends. A browser is slow, so it
 * runs on the first back end only, unless -Dcoin.pages.everywhere=true.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface OfThePageAlone {}
