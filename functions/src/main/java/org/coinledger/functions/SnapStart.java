package org.coinledger.functions;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.coinledger.settings.Environment;
import org.crac.Context;
import org.crac.Core;
import org.crac.Resource;

/**
 * Every instance of a version is restored from one snapshot, so that must hold warm code but no
 * secret, connection or random state. Until the restore, the real services are built and not used.
 */
final class SnapStart implements Resource {
  /** CRaC holds its resources weakly. */
  private static final List<Resource> REGISTERED = new CopyOnWriteArrayList<>();

  private final Runnable firstUse;

  private SnapStart(Runnable firstUse) {
    this.firstUse = firstUse;
  }

  /** Runs the first use of AWS after the restore, or at once where no snapshot will be taken. */
  static void whenLive(Environment environment, Runnable firstUse) {
    if (environment.text("AWS_LAMBDA_INITIALIZATION_TYPE").orElse("").equals("snap-start")) {
      Resource hooks = new SnapStart(firstUse);
      REGISTERED.add(hooks);
      Core.getGlobalContext().register(hooks);
    } else {
      firstUse.run();
    }
  }

  @Override
  public void beforeCheckpoint(Context<? extends Resource> context) {
    WarmUp.run();
  }

  @Override
  public void afterRestore(Context<? extends Resource> context) {
    firstUse.run();
  }
}
