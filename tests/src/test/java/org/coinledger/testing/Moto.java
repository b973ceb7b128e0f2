package org.coinledger.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.QueueSpec;
import org.coinledger.aws.TableSpec;
import org.coinledger.server.ChildProcess;
import software.amazon.awssdk.services.sqs.SqsClient;

/**
 * moto as DynamoDB and SQS, for mvn verify -Pmoto. Its transactions are not this project's code.
 * Its CloudFormation makes each bank's table and queues from the dev stage's template.
 */
final class Moto implements AutoCloseable {
  /** The system property that names the template, and so turns moto on. */
  static final String TEMPLATE = "coin.moto.template";

  private static final String STAGE_PREFIX = "coin-ledger-dev";
  private static final Set<String> TYPES = Set.of("AWS::DynamoDB::Table", "AWS::SQS::Queue");

  private final ChildProcess server;
  private final String template;
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  Moto(Path templateFile) {
    ProcessBuilder command = new ProcessBuilder("moto_server", "-H", "127.0.0.1", "-p", "0");
    command.environment().keySet().removeIf(name -> name.matches("(AWS|MOTO)_.*"));
    command
        .environment()
        .putAll(
            Map.of(
                "AWS_ACCESS_KEY_ID", "local",
                "AWS_SECRET_ACCESS_KEY", "local",
                "AWS_EC2_METADATA_DISABLED", "true"));
    try {
      template = tableAndQueues(Files.readString(templateFile));
      server = new ChildProcess(command, line -> line.contains("Running on http://127.0.0.1:"));
    } catch (IOException e) {
      throw new UncheckedIOException("-Pmoto needs: pip install 'moto[server]'", e);
    }
  }

  String endpoint() {
    return server.readyLine().replaceFirst(".*(http://[0-9.:]+).*", "$1");
  }

  /** Returns the variables that name what was made. */
  Map<String, String> provision(AwsClients clients, String name) {
    String body = URLEncoder.encode(template.replace(STAGE_PREFIX, name), UTF_8);
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(endpoint()))
            // moto takes the service from here, and checks no signature.
            .header(
                "Authorization",
                "AWS4-HMAC-SHA256 Credential=local/20260101/us-east-1/cloudformation/aws4_request")
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(
                HttpRequest.BodyPublishers.ofString(
                    "Action=CreateStack&StackName=" + name + "&TemplateBody=" + body))
            .build();
    HttpResponse<String> reply =
        http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);

    Map<String, String> variables = new HashMap<>(Map.of(TableSpec.VARIABLE, name));
    try (SqsClient sqs = clients.sqs()) {
      for (QueueSpec queue : QueueSpec.values()) {
        variables.put(
            queue.variable(), sqs.getQueueUrl(r -> r.queueName(queue.queueName(name))).queueUrl());
      }
    }
    return variables;
  }

  @Override
  public void close() {
    server.close();
  }

  private static String tableAndQueues(String stack) throws IOException {
    ObjectNode part = Reply.JSON.createObjectNode();
    ObjectNode resources = part.putObject("Resources");
    Reply.JSON
        .readTree(stack)
        .get("Resources")
        .forEachEntry(
            (id, resource) -> {
              if (TYPES.contains(resource.get("Type").asText())) {
                resources.set(id, resource);
              }
            });
    return part.toString();
  }
}
