package org.coinledger.discord;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.discord.StandInDiscord.KEYS;
import static org.coinledger.discord.StandInDiscord.PATH;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.TestBank;

class EndpointTest extends InDiscord {
  private static final String PING = "{\"type\":1}";

  @OnBothBackends
  void onlyAFreshSignatureByDiscordIsServed(TestBank bank) {
    assertThat(discord.send(Client.json("type", 1), 240).json()).hasToString(PING);
    Member ann = discord.memberWith(5);
    String pay = ann.command("pay", "user", discord.member().id(), "amount", "1").toString();
    Client signed = discord.signedBy(KEYS, 0, pay);

    Stream.of(
            bank.anonymous(),
            discord.signedBy(StandInDiscord.newKeys(), 0, pay),
            discord.signedBy(KEYS, 301, pay),
            discord.signedBy(KEYS, -400, pay),
            discord.signedBy(KEYS, 0, pay.replace("\"amount\"", "\"other\"")),
            signed.with("X-Signature-Timestamp", Long.toString(bank.clock().nowMs() / 1_000 - 9)),
            signed.with("X-Signature-Timestamp", "9".repeat(30)),
            signed.with("X-Signature-Ed25519", "f".repeat(128)),
            signed.with("X-Signature-Ed25519", "not hex"))
        .forEach(client -> client.send("POST", PATH, pay).fails(401, "UNAUTHORIZED"));
    assertThat(ann.balance()).isEqualTo("5");

    for (String odd :
        List.of(
            "",
            "[]",
            "{",
            "{\"type\":2}",
            "{\"type\":99}",
            pay.replace(ann.id(), "000000000000"))) {
      discord.signedBy(KEYS, 0, odd).send("POST", PATH, odd).expect(400);
    }
    assertThat(ann.run("nonesuch").text()).contains("does not know");

    bank.restart("COIN_DISCORD_PUBLIC_KEY=");
    assertThat(signed.send("POST", PATH, pay).fails(404, "NOT_FOUND").text("message"))
        .contains("COIN_DISCORD_PUBLIC_KEY");
  }

  @OnBothBackends
  void forgedRequestsCountByAddressAndSignedOnesByUser(TestBank bank) {
    Member ann = discord.memberWith(5);
    Member bob = discord.memberWith(5);
    bank.faults()
        .limitBy(
            (bucket, rate) ->
                bucket.startsWith("address/") || bucket.endsWith(ann.id()) ? 5_000 : 0);

    bank.anonymous().send("POST", PATH, PING).fails(429, "RATE_LIMIT_EXCEEDED");
    assertThat(bob.run("bal").text()).contains("**5.00**");
    Answer limited = ann.pay(bob, "1");
    assertThat(limited.isPrivate()).isTrue();
    assertThat(limited.text()).contains("too often");
    assertThat(ann.balance()).isEqualTo("5");
  }

  @OnBothBackends
  void aUserInADirectMessageIsServedToo() {
    ObjectNode command = discord.memberWith(3).command("bal");
    command.set("user", command.remove("member").get("user"));
    assertThat(discord.send(command).served().text()).contains("**3.00** coins");
  }
}
