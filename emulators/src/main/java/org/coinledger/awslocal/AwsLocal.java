package org.coinledger.awslocal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.Secret;
import org.coinledger.local.DataFolder;
import org.coinledger.server.Backend;
import org.coinledger.server.Closer;
import org.coinledger.server.EmulatedAws;
import org.coinledger.server.Wiring;
import org.coinledger.settings.Environment;

/** What "coin serve --backend aws-local" starts. */
public final class AwsLocal implements EmulatedAws {
  @Override
  public Backend start(DataFolder folder, Wiring wiring, Closer closer) {
    Map<String, String> variables = new TreeMap<>(closer.add(Emulators.start()).variables());
    variables.putAll(
        Provisioner.provision(new AwsClients(new Environment(variables), List.of()), "coin-local"));
    variables.put(Secret.ADMIN_TOKEN, folder.adminToken(wiring.environment()));
    variables.put(Secret.MASTER_KEY, folder.masterKey(wiring.environment()));
    // Other commands reach the emulators after: . data/aws-local.env
    StringBuilder script = new StringBuilder();
    variables.forEach(
        (name, value) ->
            script.append("export " + name + "='" + value.replace("'", "'\\''") + "'\n"));
    folder.writePrivate("aws-local.env", script.toString());
    return AwsLocalBackend.start(wiring.with(variables), function -> List.of());
  }
}
