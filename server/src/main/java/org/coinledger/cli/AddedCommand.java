package org.coinledger.cli;

import java.util.concurrent.Callable;

/** A picocli command that another module adds to ./coin, by naming it in META-INF/services. */
public interface AddedCommand extends Callable<Integer> {}
