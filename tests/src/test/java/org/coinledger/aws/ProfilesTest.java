package org.coinledger.aws;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.coinledger.cli.Coin;
import org.coinledger.testing.HttpStub;
import org.coinledger.testing.TestAws;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The command line with the kinds of profile that operators have. The SDK reads a profile from the
 * real environment, so each runs in a process of its own. A stub is STS and the SSO portal.
 */
class ProfilesTest {
  private static final String CONFIG =
      """
      [profile keys]
      aws_access_key_id = local
      aws_secret_access_key = local
      [profile role]
      role_arn = arn:aws:iam::123456789012:role/operator
      source_profile = keys
      [profile sso]
      sso_session = office
      sso_account_id = 123456789012
      sso_role_name = operator
      [sso-session office]
      sso_start_url = http://127.0.0.1/start
      sso_region = us-east-1
      [profile login]
      login_session = operator
      """;

  private static final String ASSUMED_ROLE =
      """
      <AssumeRoleResponse><AssumeRoleResult><Credentials>
        <AccessKeyId>local</AccessKeyId><SecretAccessKey>local</SecretAccessKey>
        <SessionToken>local</SessionToken><Expiration>2100-01-01T00:00:00Z</Expiration>
      </Credentials></AssumeRoleResult></AssumeRoleResponse>
      """;

  private static final String SSO_ROLE =
      """
      {"roleCredentials": {"accessKeyId": "local", "secretAccessKey": "local",
        "sessionToken": "local", "expiration": 4102444800000}}
      """;

  private static final String SSO_TOKEN =
      """
      {"accessToken": "local", "expiresAt": "2100-01-01T00:00:00Z"}
      """;

  private static final String LOGIN_TOKEN =
      """
      {"accessToken": {"accessKeyId": "local", "secretAccessKey": "local", "sessionToken": "local",
        "accountId": "123456789012", "expiresAt": "2100-01-01T00:00:00Z"},
       "tokenType": "aws_sigv4", "clientId": "local", "refreshToken": "local", "dpopKey": "local"}
      """;

  @TempDir Path home;

  @ParameterizedTest
  @ValueSource(strings = {"role", "sso", "login"})
  void aTableIsAuditedWith(String profile) throws Exception {
    Map<String, String> bank = TestAws.provision();
    write(".aws/config", CONFIG);
    write(".aws/sso/cache/" + digest("SHA-1", "office") + ".json", SSO_TOKEN);
    write(".aws/login/cache/" + digest("SHA-256", "operator") + ".json", LOGIN_TOKEN);
    ProcessBuilder coin = coin("audit", "--table", bank.get(TableSpec.VARIABLE));

    try (HttpStub signIn =
        new HttpStub(
            (path, body) ->
                new HttpStub.Answer(200, body.contains("AssumeRole") ? ASSUMED_ROLE : SSO_ROLE))) {
      coin.environment().clear();
      coin.environment()
          .putAll(
              Map.of(
                  "HOME",
                  home.toString(),
                  "AWS_PROFILE",
                  profile,
                  "AWS_REGION",
                  "us-east-1",
                  "AWS_EC2_METADATA_DISABLED",
                  "true",
                  "AWS_ENDPOINT_URL",
                  "http://" + signIn.address(),
                  "AWS_ENDPOINT_URL_DYNAMODB",
                  bank.get("AWS_ENDPOINT_URL_DYNAMODB")));
      Process process = coin.start();

      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
          .contains("\"ok\":true");
      assertThat(process.waitFor()).isZero();
    }
  }

  private ProcessBuilder coin(String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Duser.home=" + home,
            "-cp",
            System.getProperty("java.class.path"),
            Coin.class.getName());
    builder.command().addAll(List.of(arguments));
    return builder.redirectErrorStream(true);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    Files.writeString(home.resolve(name), text);
  }

  private static String digest(String algorithm, String text) throws Exception {
    return HexFormat.of()
        .formatHex(MessageDigest.getInstance(algorithm).digest(text.getBytes(UTF_8)));
  }
}
