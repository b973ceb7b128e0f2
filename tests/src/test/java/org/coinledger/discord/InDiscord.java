package org.coinledger.discord;

import java.io.IOException;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** A test whose bank is connected to a stand-in for Discord, and trusts no address. */
@ExtendWith(Payloads.class)
abstract class InDiscord {
  StandInDiscord discord;

  @BeforeEach
  void connect(TestBank bank) throws IOException {
    discord = new StandInDiscord();
    discord.connect(bank);
  }

  @AfterEach
  void disconnect() {
    discord.close();
  }
}
