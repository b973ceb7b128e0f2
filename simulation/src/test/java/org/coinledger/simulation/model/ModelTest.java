package org.coinledger.simulation.model;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The model is shown a bank that errs in ways that no missing write condition would cause. */
class ModelTest {
  private static final Intent.Manner WAITING = new Intent.Manner(8_000, 0, 1, 60_000);

  private final Model model = new Model();
  private final Visit paying =
      Visit.paying(
          10, new Intent("ann", new Action.Pay("bob", 30), null, "session", "rent", WAITING));

  @BeforeEach
  void annHoldsAHundred() {
    Commit.Row row = new Commit.Row("mint", 100, null, new Commit.Side("ann", 1, 100));
    Visit minting =
        Visit.paying(
            0, new Intent("operator", new Action.Issue("ann", 100), null, null, null, WAITING));
    commit(minting, new Commit.Result("mint", 1, "done", 5, null, null, row), Map.of("ann", 100L));
  }

  @Test
  void itUsesNoneOfTheLedgersCode() {
    String here = Model.class.getPackageName();
    classes()
        .that()
        .doNotBelongToAnyOf(ModelTest.class)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(here, "java..", "org.jspecify..")
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages(here));
  }

  @Test
  void aSuccessIsTrueOnlyOnceTheMoneyHasMoved() {
    commit(paying, rent("queued", null, null), Map.of());
    Told success = new Told(200, "", "rent", "", false);
    assertBreaks(Guarantee.ACKNOWLEDGED, () -> model.payments().check(paying, success, 20));

    commit(paying, rent("done", null, row(30)), Map.of("ann", 70L, "bob", 30L));
    model.payments().check(paying, success, 20);

    assertThat(model.books().balances().of("bob")).isEqualTo(30);
    assertThat(model.pending()).isEmpty();
  }

  @Test
  void anotherAmountThanWasAskedForBreaksTheRules() {
    assertBreaks(
        Guarantee.RULES,
        () -> commit(paying, rent("done", null, row(31)), Map.of("ann", 69L, "bob", 31L)));
  }

  @Test
  void lowFundsMustHaveBeenLow() {
    assertBreaks(
        Guarantee.REFUSAL,
        () -> commit(paying, rent("refused", "INSUFFICIENT_FUNDS", null), Map.of()));
  }

  @Test
  void whatWasTurnedAwayMustNotBeRecordedLater() {
    model.payments().check(paying, new Told(429, "QUEUE_FULL", "", "", false), 15);

    assertBreaks(
        Guarantee.CANCELLATION, () -> commit(paying, rent("queued", null, null), Map.of()));
  }

  @Test
  void aLedgerRowMustNotExpire() {
    Commit deletion = new Commit(List.of(), Map.of(), List.of("mint"), List.of(), Set.of());

    assertBreaks(Guarantee.EXPIRY, () -> model.committed(deletion, Visit.plain(900_000), 900_000));
  }

  private static Commit.Result rent(String state, String code, Commit.Row row) {
    return new Commit.Result("rent", 2, state, 15, code, null, row);
  }

  private static Commit.Row row(long sats) {
    return new Commit.Row(
        "rent", sats, new Commit.Side("ann", 2, 100 - sats), new Commit.Side("bob", 1, sats));
  }

  private void commit(Visit visit, Commit.Result result, Map<String, Long> balances) {
    Map<String, Commit.Standing> accounts = new TreeMap<>();
    balances.forEach((id, sats) -> accounts.put(id, new Commit.Standing(sats, 0, false)));
    List<Commit.Fact> log =
        result.id().equals("mint") ? List.of(new Commit.Logged("mint")) : List.of();
    model.committed(
        new Commit(List.of(result), accounts, List.of(), log, Set.of()),
        visit,
        visit.startMs() + 5);
  }

  private static void assertBreaks(Guarantee guarantee, Runnable step) {
    assertThatThrownBy(step::run)
        .isInstanceOfSatisfying(
            Violation.class, e -> assertThat(e.guarantee()).isEqualTo(guarantee));
  }
}
