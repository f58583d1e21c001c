package io.lexicat.cli;

import io.lexicat.base.Limits;
import io.lexicat.batch.input.Archive;
import io.lexicat.batch.input.Inputs;
import io.lexicat.batch.input.Reading;
import io.lexicat.batch.input.Source;
import io.lexicat.batch.input.SourceFormat;
import io.lexicat.format.io.TextInput;
import io.lexicat.uima.xmi.TypeSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.uima.resource.metadata.TypeSystemDescription;

/** Finds the types that a run's inputs need, before its first CAS is made. */
final class InputTypes {
  private final Set<Path> folders = new HashSet<>();
  private final Set<String> merged = new HashSet<>();
  private final List<TextInput> files = new ArrayList<>();
  private boolean needsStandard;

  private InputTypes() {}

  static TypeSystemDescription with(TypeSystemDescription given, Inputs inputs, Reading reading) {
    var found = new InputTypes();
    inputs.forEach(source -> found.add(source, reading.formatOf(source)));
    TypeSystemDescription types = found.needsStandard ? TypeSystems.withDetected(given) : given;
    for (TextInput file : found.files) {
      types = TypeSystems.merge(types, file);
    }
    return types;
  }

  private void add(Source source, SourceFormat format) {
    // C&C's tagged text may have named entities.
    needsStandard |=
        EnumSet.of(SourceFormat.XMI, SourceFormat.ZIP, SourceFormat.TAGGED).contains(format);
    if (format == SourceFormat.ZIP && !source.once()) {
      Archive.forEach(
          source, SourceFormat::isTypeSystem, file -> add(file.text(Limits.Whole.FILE)));
    } else if (format == SourceFormat.XMI) {
      source
          .file()
          .map(file -> file.toAbsolutePath().getParent())
          .filter(folders::add)
          .ifPresent(folder -> TypeSystems.near(folder).forEach(file -> add(TextInput.read(file))));
    }
  }

  private void add(TextInput file) {
    if (merged.add(file.text())) {
      files.add(file);
    }
  }
}
