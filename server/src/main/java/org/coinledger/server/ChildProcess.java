package org.coinledger.server;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.coinledger.time.Threads;

/** A server that this process started, and stops again. */
public final class ChildProcess implements AutoCloseable {
  private static final long START_TIMEOUT_SECONDS = 60;

  private final Process process;
  private final String readyLine;

  /** Returns once the child has printed a line that says it is ready. */
  public ChildProcess(ProcessBuilder command, Predicate<String> ready) throws IOException {
    process = command.redirectErrorStream(true).start();
    CompletableFuture<String> line = new CompletableFuture<>();
    Threads.daemons("child-output").newThread(() -> drain(ready, line)).start();
    try {
      readyLine = line.orTimeout(START_TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
    } catch (CompletionException e) {
      close();
      throw new IOException(command.command().get(0) + " did not start: " + e.getCause(), e);
    }
  }

  public String readyLine() {
    return readyLine;
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  private void drain(Predicate<String> ready, CompletableFuture<String> line) {
    StringBuilder before = new StringBuilder();
    try (BufferedReader output = process.inputReader()) {
      for (String text = output.readLine(); text != null; text = output.readLine()) {
        if (ready.test(text)) {
          line.complete(text);
        } else if (!line.isDone()) {
          before.append(text).append('\n');
        }
      }
      line.completeExceptionally(new IOException(before.toString()));
    } catch (IOException e) {
      line.completeExceptionally(e);
    }
  }
}
