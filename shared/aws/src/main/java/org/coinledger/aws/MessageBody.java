package org.coinledger.aws;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.coinledger.accounts.AccountId;
import org.coinledger.operations.TxId;
import org.coinledger.queue.Job;
import org.coinledger.queue.Message;

/** The body of a payment's SQS message: a format version, a txId, and perhaps a busy account. */
public final class MessageBody {
  private static final int VERSION = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  private MessageBody() {}

  public static String of(TxId id) {
    return bodyOf(id).toString();
  }

  static String of(Message message) {
    AccountId busy = message.busyAccount();
    ObjectNode body = bodyOf(message.id());
    return (busy == null ? body : body.put("busy", busy.value())).toString();
  }

  /** Empty for anything else, a later format included. */
  public static Optional<TxId> parse(String body) {
    return job(body, "").map(Job::id);
  }

  /** What a message of this group asks for, if it can be {@link #parse parsed}. */
  public static Optional<Job> job(String body, String group) {
    try {
      JsonNode root = JSON.readTree(body);
      String id = root.path("txId").textValue();
      boolean readable =
          root.path("v").intValue() == VERSION && id != null && id.length() <= TxId.MAX_LENGTH;
      String busy = root.path("busy").textValue();
      return readable
          ? Optional.of(
              new Job(new TxId(id), group, null, busy == null ? null : new AccountId(busy)))
          : Optional.empty();
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  private static ObjectNode bodyOf(TxId id) {
    return JSON.createObjectNode().put("v", VERSION).put("txId", id.value());
  }
}
