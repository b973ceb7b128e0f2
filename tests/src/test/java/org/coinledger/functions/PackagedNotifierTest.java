package org.coinledger.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.icegreen.greenmail.util.GreenMail;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.GatewaySockets;
import org.coinledger.aws.QueueSpec;
import org.coinledger.mail.MailSender;
import org.coinledger.server.Closer;
import org.coinledger.settings.Environment;
import org.coinledger.testing.Client;
import org.coinledger.testing.HttpStub;
import org.coinledger.testing.Lambdas;
import org.coinledger.testing.MailServers;
import org.coinledger.testing.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import software.amazon.awssdk.services.sqs.SqsClient;

/** The deployed jar holds only the classes that seem to be reached. The senders must still work. */
@EnabledOnOs(OS.LINUX)
class PackagedNotifierTest {
  private final List<String> posts = new CopyOnWriteArrayList<>();

  @Test
  void itSendsAWebhookAMailAndALiveUpdate(@TempDir Path folder) throws Exception {
    assumeTrue(
        Files.isRegularFile(LambdaProcess.locationOf(NotifierHandler.class)),
        "mvn test builds no jar");
    try (Closer closer = new Closer()) {
      GreenMail mail = MailServers.start();
      closer.<AutoCloseable>add(mail::stop);
      String stub = "http://" + closer.add(new HttpStub(this::note)).address();
      Map<String, String> variables = Lambdas.newBank();
      variables.remove(
          "AWS_ENDPOINT_URL"); // As on AWS, the callback URL alone must lead to the stub.
      variables.put(GatewaySockets.CALLBACK_URL, stub + "/live");
      variables.put("COIN_WEBHOOK_ALLOW_PRIVATE", "true");
      variables.put(MailSender.URL, "smtp+plain://127.0.0.1:" + mail.getSmtp().getPort());
      variables.put("COIN_MAIL_FROM", "bank@example.test");
      Environment environment = new Environment(variables);
      LambdaProcess socket = closer.add(new LambdaProcess(FunctionSpec.SOCKET, variables, folder));
      LambdaProcess notifier =
          closer.add(new LambdaProcess(FunctionSpec.NOTIFIER, variables, folder));
      Lambdas bank = closer.add(new Lambdas(environment));

      Reply account = bank.register("shop", 1);
      String session = account.text("sessionId");
      assertThat(socket.invoke(SampleEvents.read("socket-connect", "")).get("statusCode").asInt())
          .isEqualTo(403);
      String ticket =
          bank.post("/api/notifications/ticket", session).text("url").replaceFirst(".*=", "");
      socket.invoke(SampleEvents.read("socket-connect", "").replace("TICKET", ticket));
      assertThat(socket.invoke(SampleEvents.read("socket-ping", "")).get("body").asText())
          .contains("pong");
      bank.post("/api/webhooks", session, "url", stub + "/hook").ok();
      bank.post("/api/notifications/email", session, "address", "shop@example.test").ok();
      bank.post(
              "/api/bill/create",
              session,
              "fromId",
              "7",
              "toId",
              account.text("userId"),
              "amount",
              1)
          .ok();

      // The code's mail, the bill's fan-out, and then its webhook.
      SqsClient sqs = closer.add(new AwsClients(environment, List.of()).sqs());
      runErrands(3, sqs, environment.required(QueueSpec.NOTIFICATIONS.variable()), notifier);

      assertThat(mail.getReceivedMessages()).hasSize(1);
      assertThat(posts)
          .allMatch(post -> post.contains("bill.created"))
          .extracting(post -> post.split(" ")[0])
          .containsExactly("/live/@connections/WkXyZcdEIAMCF3g=", "/hook");
      assertThat(socket.output() + notifier.output())
          .contains("\"NotificationsDelivered\":1")
          .doesNotContain(ticket, "\"WARN\"", "\"ERROR\"");
    }
  }

  private HttpStub.Answer note(String path, String body) {
    posts.add(path + " " + body);
    return new HttpStub.Answer(200, "{}");
  }

  private static void runErrands(int count, SqsClient sqs, String queue, LambdaProcess notifier)
      throws Exception {
    for (int polls = 0, run = 0; run < count; polls++) {
      assertThat(polls).isLessThan(120);
      for (var message : sqs.receiveMessage(r -> r.queueUrl(queue).waitTimeSeconds(1)).messages()) {
        ObjectNode record =
            Client.json(
                "messageId", message.messageId(), "body", message.body(), "attributes", Map.of());
        assertThat(
                notifier
                    .invoke(Client.json("Records", List.of(record)).toString())
                    .get("batchItemFailures"))
            .isEmpty();
        sqs.deleteMessage(r -> r.queueUrl(queue).receiptHandle(message.receiptHandle()));
        run++;
      }
    }
  }
}
