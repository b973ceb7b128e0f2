package org.coinledger.backups;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class BackupsTest {
  @OnBothBackends
  void aCodeMovesTheWholeBalanceOnceAndCreateTopsUpToTwelve(TestBank bank) {
    Player lost = bank.playerWith("7.5");
    Player heir = bank.player();
    assertThat(lost.post("/api/backup/create").ok().body()).isEqualTo("{\"success\":true}");
    List<String> codes = codesOf(lost);
    assertThat(codes).hasSize(12).doesNotHaveDuplicates().allMatch(c -> c.matches("[0-9a-f]{24}"));

    Reply restored = restore(heir, codes.get(0)).ok();
    bank.mint(lost.id(), 1);

    assertThat(heir.balance()).isEqualTo("7.5");
    assertThat(heir.get("/api/transactions").each("transactions", "id"))
        .containsExactly(restored.txId());
    restore(heir, codes.get(0)).fails(404, "BACKUP_NOT_FOUND");
    assertThat(codesOf(lost)).isEqualTo(codes.subList(1, 12));
    lost.post("/api/backup/create").ok();
    assertThat(codesOf(lost)).hasSize(12).containsAll(codes.subList(1, 12));
    assertThat(lost.get("/api/backup/list").body()).isEqualTo(lost.post("/api/backup/list").body());
  }

  @OnBothBackends
  void aRefusedRestoreNamesItsCauseAndKeepsTheCode(TestBank bank) {
    Player alice = bank.playerWith(1);
    Player bob = bank.player();
    bob.post("/api/backup/create").ok();
    assertThat(codesOf(bob)).as("an empty account has nothing to back up").isEmpty();
    alice.post("/api/backup/create").ok();
    String code = codesOf(alice).get(0);

    restore(alice, code).fails(400, "BACKUP_SAME_ACCOUNT");
    alice.pay(bob, 1).ok();
    restore(bob, code).fails(400, "BACKUP_EMPTY");

    assertThat(restore(bob, null).expect(400).text("error")).isEqualTo("Missing backupId");
    assertThat(codesOf(alice)).contains(code);
  }

  @OnBothBackends
  void twelveCodesUsedAtOnceMoveTheBalanceOnce(TestBank bank) {
    Player lost = bank.playerWith(9);
    List<Player> heirs = List.of(bank.player(), bank.player(), bank.player());
    lost.post("/api/backup/create").ok();
    List<String> codes = codesOf(lost);

    List<Reply> replies = Races.atOnce(12, i -> restore(heirs.get(i % 3), codes.get(i)));

    assertThat(replies).map(Reply::status).containsOnly(200, 400).containsOnlyOnce(200);
    assertThat(heirs).map(Player::balance).containsExactlyInAnyOrder("9", "0", "0");
    assertThat(codesOf(lost)).hasSize(11);
  }

  private static Reply restore(Player heir, String code) {
    return heir.post("/api/backup/restore", "backupId", code);
  }

  private static List<String> codesOf(Player owner) {
    return owner
        .post("/api/backup/list")
        .ok()
        .json()
        .get("backups")
        .valueStream()
        .map(JsonNode::asText)
        .toList();
  }
}
