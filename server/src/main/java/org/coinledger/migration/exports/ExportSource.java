package org.coinledger.migration.exports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coinledger.migration.Entry;
import org.coinledger.migration.Figures;
import org.coinledger.migration.Outlook;
import org.coinledger.migration.Source;
import org.coinledger.problems.SetupException;
import org.coinledger.secrets.Keyring;
import org.coinledger.store.Item;
import org.jspecify.annotations.Nullable;

/** An export whose checksum is right. It is read again for each phase, and never held in memory. */
public final class ExportSource implements Source {
  private final Path file;
  private final ExportReader.Frame frame;
  private final Survey.Report survey;
  private final @Nullable String dataKey;

  private ExportSource(
      Path file, ExportReader.Frame frame, Survey.Report survey, @Nullable String dataKey) {
    this.file = file;
    this.frame = frame;
    this.survey = survey;
    this.dataKey = dataKey;
  }

  public static Source read(Path file) {
    Survey survey = new Survey();
    ExportReader.Frame frame = ExportReader.read(file, survey::add);
    return new ExportSource(file, frame, survey.report(), frame.header().dataKey());
  }

  @Override
  public Source unsealed(Function<Keyring, Optional<String>> opener) {
    return survey
        .keyring()
        .flatMap(opener)
        .map(key -> new ExportSource(file, frame, survey, key))
        .orElse(this);
  }

  @Override
  public String description() {
    return "an export made at " + frame.header().exportedAt();
  }

  @Override
  public String fingerprint() {
    return frame.trailer().checksum() + (keyIsLost() ? " without its key" : "");
  }

  @Override
  public Figures figures() {
    return survey.figures();
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (figures().pendingOperations() > 0) {
      notes.add("Pending operations will run in this bank. The old one must not run them too.");
    }
    survey
        .unreadable()
        .ifPresent(cases -> notes.add("Unreadable items, which are copied as they are: " + cases));
    if (keyIsLost()) {
      notes.add(LostKey.NOTE);
    }
    return notes;
  }

  @Override
  public Outlook outlook() {
    return survey.outlook();
  }

  @Override
  public Map<String, Integer> sharedNames() {
    return survey.sharedNames();
  }

  @Override
  public Optional<String> dataKey() {
    return Optional.ofNullable(dataKey);
  }

  @Override
  public long entryCount() {
    return frame.trailer().items();
  }

  @Override
  public void forEachEntry(Consumer<Entry> action) {
    for (Phase phase : survey.phases()) {
      ExportReader.Frame again =
          ExportReader.read(
              file,
              line ->
                  wanted(line)
                      .filter(item -> Phase.of(item) == phase)
                      .ifPresent(item -> action.accept(new ExportedItem(item))));
      if (!again.equals(frame)) {
        throw new SetupException(
            file + " was replaced during the import. Start again in a new data folder or table.");
      }
    }
  }

  @Override
  public void close() {}

  private Optional<Item> wanted(Lines.ItemLine line) {
    return (keyIsLost() ? LostKey.salvage(line) : Optional.of(line))
        .map(Lines.ItemLine::item)
        .filter(item -> !Exporter.LOCAL.contains(item.key()));
  }

  private boolean keyIsLost() {
    return dataKey == null && survey.keyring().isPresent();
  }
}
