package org.coinledger.contract;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.coinledger.testing.ProjectClasses.CLASSES;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.coinledger.testing.Checkout;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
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
  void theLedgersOverviewListsEachPackageInAGroupThatLooksOnlyUpwards() {
    Path overview = Checkout.ROOT.resolve("shared/ledger/README.md");
    Map<String, String[]> groups = new HashMap<>();
    Checkout.matches("(?s)## ([^\n]*)(.*?)(?=\n## |$)", overview)
        .forEach(
            section ->
                groups.put(
                    section.group(1),
                    section
                        .group(2)
                        .lines()
                        .filter(row -> row.startsWith("| `"))
                        .map(row -> "org.coinledger." + row.split("`")[1])
                        .toArray(String[]::new)));
    LayeredArchitecture layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitecture();
    for (Map.Entry<String, String[]> group : groups.entrySet()) {
      layers = layers.layer(group.getKey()).definedBy(group.getValue());
    }

    layers
        .whereLayer("Ground")
        .mayNotAccessAnyLayer()
        .whereLayer("Money")
        .mayOnlyAccessLayers("Ground")
        .whereLayer("Queue")
        .mayOnlyAccessLayers("Ground", "Money")
        .check(CLASSES.that(inModule("shared/ledger")));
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
