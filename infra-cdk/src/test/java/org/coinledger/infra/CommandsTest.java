package org.coinledger.infra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.infra.Template.assertHas;
import static org.coinledger.infra.Template.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.stages.Stage;
import org.coinledger.stages.StageConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  @Test
  void deployHandsTheAssemblyToTheCdkCli() {
    Path out = Checkout.template(Stage.DEV).folder();

    assertThat(Checkout.read(Checkout.HOME.resolve("cdk.coin-ledger-dev")).lines())
        .containsExactly(
            "deploy",
            "coin-ledger-dev",
            "--app",
            out.toString(),
            "--outputs-file",
            out.resolve("outputs.json").toString(),
            "--profile",
            "two words");
    assertThat(out.resolve("manifest.json")).exists();
  }

  @Test
  void deploySuggestsTheSmokeTestAfterASuccessOnly() {
    assertThat(Checkout.result(Stage.SMALL).errors())
        .contains("--secret-id coin-ledger-small/admin-token")
        .contains("./coin smoke --url https://small.example.org");
    assertThat(Checkout.read(Checkout.HOME.resolve("cdk.coin-ledger-small")).lines())
        .startsWith("deploy", "coin-ledger-small", "coin-ledger-small-guard");

    assertThat(Checkout.result(Stage.DEV).errors())
        .contains("docs/deployment.md#if-a-deployment-fails")
        .doesNotContain("smoke");
    assertThat(Checkout.read(Checkout.SOURCE.resolve("docs/deployment.md")))
        .contains("## If a deployment fails");
  }

  @Test
  void theFunctionsAreToldTheStagesOwnUrlUnlessItNamesAnother() {
    Map.of(
            Stage.PROD, "${HttpApi.ApiEndpoint}",
            Stage.STAGING, "https://staging.example.org",
            Stage.DEV, "https://front.example.org")
        .forEach(
            (stage, url) ->
                assertThat(FunctionSpec.values())
                    .extracting(
                        function ->
                            Checkout.template(stage).variables(function).get("COIN_PUBLIC_URL"))
                    .containsOnly(url));
  }

  @Test
  void theOperatorsSettingsShapeTheStackAndReachTheFunctions() {
    Template staging = Checkout.template(Stage.STAGING);

    for (FunctionSpec function : FunctionSpec.values()) {
      assertThat(staging.variables(function))
          .containsEntry("AMOUNT", "0.5")
          .containsEntry("COIN_TRUSTED_IPS", "203.0.113.0/24")
          .containsKeys(
              "COIN_DISCORD_APPLICATION_ID", "COIN_DISCORD_PUBLIC_KEY", "COIN_DISCORD_API_URL")
          .doesNotContainKeys("COIN_DOMAIN", "COIN_ALARM_EMAIL");
      assertThat(staging.variables(function).get(StageConfig.SMTP_PASSWORD_SECRET))
          .isEqualTo(function == FunctionSpec.NOTIFIER ? Checkout.SMTP_SECRET : null);
      assertThat(staging.variables(function).get(StageConfig.DISCORD_TOKEN_SECRET))
          .isEqualTo(function == FunctionSpec.NOTIFIER ? Checkout.DISCORD_SECRET : null);
    }
    assertHas(staging.only("SNS::Subscription"), "{'Endpoint': 'operators@example.org'}");
    assertHas(
        staging.all("ApiGatewayV2::Stage").get(0).get("DefaultRouteSettings"),
        "{'ThrottlingRateLimit': 4000, 'ThrottlingBurstLimit': 5000}");
  }

  @Test
  void aCustomDomainComesWithAZoneOrACertificateOrNotAtAll() {
    Template staging = Checkout.template(Stage.STAGING);
    assertHas(staging.only("CertificateManager::Certificate"), "{'ValidationMethod': 'DNS'}");
    assertHas(
        staging.only("Route53::RecordSet"),
        "{'HostedZoneId': 'Z123', 'Name': 'staging.example.org.'}");
    assertHas(staging.only("ApiGatewayV2::ApiMapping"), "{'Stage': '$default'}");
    assertThat(apiUrl(staging)).isEqualTo("https://staging.example.org");

    Template dev = Checkout.template(Stage.DEV);
    assertThat(dev.only("ApiGatewayV2::DomainName").findValuesAsText("CertificateArn"))
        .containsExactly(Checkout.CERTIFICATE);
    assertThat(dev.all("Route53::RecordSet")).isEmpty();

    Template prod = Checkout.template(Stage.PROD);
    assertThat(prod.all("ApiGatewayV2::DomainName")).isEmpty();
    assertThat(apiUrl(prod)).isEqualTo("${HttpApi.ApiEndpoint}");
  }

  @Test
  void samconfigNamesTheSynthesizedTemplateRealEventsAndEachStack() throws IOException {
    Template dev = Checkout.template(Stage.DEV);
    JsonNode sam = new TomlMapper().readTree(Checkout.SOURCE.resolve("samconfig.toml").toFile());

    assertThat(sam.findValuesAsText("template_file"))
        .isNotEmpty()
        .allSatisfy(file -> assertThat(Checkout.HOME.resolve(file)).exists());
    assertThat(Stream.of("event", "event_file").flatMap(key -> sam.findValuesAsText(key).stream()))
        .isNotEmpty()
        .allSatisfy(file -> assertThat(Checkout.SOURCE.resolve(file)).exists());
    assertThat(sam.findValuesAsText("stack_name"))
        .containsExactlyElementsOf(Stream.of(Stage.values()).map(Stage::prefix).toList());
    String code = dev.resource("ApiFunction").at("/Metadata/aws:asset:path").asText();
    assertThat(dev.folder().resolve(code)).isRegularFile();
  }

  @Test
  void aMistakeGetsOneLineThatNamesIt(@TempDir Path empty) throws IOException {
    String file = Files.createFile(empty.resolve("empty.env")).toString();

    assertThat(Checkout.coin(empty, "synth", "--stage", "qa").errors())
        .contains("--stage", "staging");
    assertFails(Checkout.coin(empty, "synth", "--stage", "dev"), "Cannot read the settings file");
    assertFails(
        Checkout.coin(empty, "deploy", "--stage", "dev", "--settings", file),
        "coin-lambda.jar is missing");
    assertFails(
        Checkout.coin(Checkout.HOME, "synth", "--stage", "dev", "--out", file),
        "Cannot make the folder");
  }

  private static void assertFails(Checkout.Result result, String message) {
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.errors()).startsWith("coin: ").contains(message).hasLineCount(1);
  }

  private static String apiUrl(Template template) {
    return text(template.json().at("/Outputs/ApiUrl/Value"));
  }
}
