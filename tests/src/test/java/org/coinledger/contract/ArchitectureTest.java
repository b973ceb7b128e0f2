package org.coinledger.contract;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String MODULES =
      "shared/ledger shared/api shared/senders shared/discord shared/aws clients/java functions"
          + " server emulators simulation standalone";
  private static final JavaClasses CLASSES =
      ArchConfiguration.withThreadLocalScope(
          (ArchConfiguration configuration) -> {
            // Looking into the libraries would take most of the time, and no rule needs it.
            configuration.setResolveMissingDependenciesFromClassPath(false);
            return new ClassFileImporter()
                .importPaths(
                    Stream.of(MODULES.split(" "))
                        .map(
                            module ->
                                Path.of("..", module, "target", "classes")
                                    .toAbsolutePath()
                                    .normalize())
                        .toList());
          });

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.coinledger.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theLedgerAndTheApiKnowNoAwsSqlOrWebServer() {
    noClasses()
        .that(inModule("shared/ledger").or(inModule("shared/api")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "software.amazon..",
            "com.amazonaws..",
            "redis..",
            "java.sql..",
            "java.net.http..",
            "org.eclipse.jetty..")
        .check(CLASSES);
  }

  @Test
  void modulesDependInOneDirection() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("ledger")
        .definedBy(inModule("shared/ledger"))
        .layer("adapters")
        .definedBy(inModule("shared/(api|senders|discord|aws)"))
        .layer("functions")
        .definedBy(inModule("functions"))
        .layer("server")
        .definedBy(inModule("server"))
        .layer("emulators")
        .definedBy(inModule("emulators"))
        .layer("simulation")
        .definedBy(inModule("simulation"))
        .layer("standalone")
        .definedBy(inModule("standalone"))
        .layer("client")
        .definedBy(inModule("clients/java"))
        .whereLayer("ledger")
        .mayNotAccessAnyLayer()
        .whereLayer("client")
        .mayNotAccessAnyLayer()
        .whereLayer("adapters")
        .mayOnlyAccessLayers("ledger")
        .whereLayer("functions")
        .mayOnlyAccessLayers("ledger", "adapters")
        .whereLayer("server")
        .mayOnlyBeAccessedByLayers("emulators", "simulation", "standalone")
        .whereLayer("emulators")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("simulation")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("standalone")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("client")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void onlyTheEmulatorsKnowTheirLibraries() {
    noClasses()
        .that(DescribedPredicate.not(inModule("emulators")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.elasticmq..",
            "org.apache.pekko..",
            "scala..",
            "redis.embedded..",
            "com.amazonaws.services.lambda.runtime.serialization..")
        .check(CLASSES);
  }

  @Test
  void theStoreKnowsNothingOfBanking() {
    noClasses()
        .that()
        .resideInAPackage("org.coinledger.store")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.coinledger.money", "org.coinledger.accounts", "org.coinledger.operations")
        .check(CLASSES);
  }

  @Test
  void noFloatingPointNumberIsTakenFromARequest() {
    noClasses()
        .that(inModule("shared/api").or(inModule("shared/discord")))
        .or()
        .resideInAnyPackage("org.coinledger.money", "org.coinledger.accounts")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "converts to a float or a double",
                call ->
                    call.getName()
                        .matches("doubleValue|floatValue|asDouble|parseDouble|parseFloat")))
        .check(CLASSES);
  }

  private static DescribedPredicate<JavaClass> inModule(String folder) {
    return DescribedPredicate.describe(
        "are in " + folder,
        type ->
            type.getSource()
                .filter(source -> source.getUri().toString().matches(".*/" + folder + "/target/.*"))
                .isPresent());
  }
}
