package org.coinledger.contract;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.coinledger");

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
            type.getSource().orElseThrow().getUri().toString().contains("/" + folder + "/target/"));
  }
}
