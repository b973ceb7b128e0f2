package org.coinledger.testing;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;

/** The classes of every module that the bank runs on, as ArchUnit sees them. */
public final class ProjectClasses {
  private static final String MODULES =
      "shared/ledger shared/api shared/senders shared/discord shared/aws clients/java functions"
          + " server emulators simulation standalone";
  public static final JavaClasses CLASSES =
      ArchConfiguration.withThreadLocalScope(
          (ArchConfiguration configuration) -> {
            // Looking into the libraries would take most of the time, and no rule needs it.
            configuration.setResolveMissingDependenciesFromClassPath(false);
            return new ClassFileImporter()
                .importPaths(
                    Stream.of(MODULES.split(" "))
                        .map(module -> Checkout.ROOT.resolve(module + "/target/classes"))
                        .toList());
          });

  private ProjectClasses() {}
}
