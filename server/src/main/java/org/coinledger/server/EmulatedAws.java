package org.coinledger.server;

import java.util.ServiceLoader;
import org.coinledger.local.DataFolder;
import org.coinledger.problems.SetupException;

/** The back end aws-local, which is a module of its own because its emulators are so large. */
public interface EmulatedAws {
  /** Starts the emulators, and the bank on them. The closer gets all but the back end itself. */
  Backend start(DataFolder folder, Wiring wiring, Closer closer);

  static EmulatedAws find() {
    return ServiceLoader.load(EmulatedAws.class)
        .findFirst()
        .orElseThrow(
            () ->
                new SetupException(
                    "The emulators behind aws-local are not in this archive. They are in a"
                        + " checkout of the source: run ./coin serve --backend aws-local there."));
  }
}
