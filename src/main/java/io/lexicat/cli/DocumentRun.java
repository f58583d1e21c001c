package io.lexicat.cli;

import io.lexicat.batch.Job;
import io.lexicat.batch.input.Inputs;
import io.lexicat.batch.input.Reading;
import io.lexicat.batch.input.SourceFormat;
import io.lexicat.batch.job.DocumentParts;
import io.lexicat.batch.job.SentenceJob;
import io.lexicat.cli.options.Console;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.uima.run.Pipeline;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Chooses the job that takes a command's documents through its stages. It names no class of UIMA:
 * {@link CasRun} does, and is used only where a CAS is needed.
 */
record DocumentRun(
    BatchOptions batch,
    List<Path> arguments,
    Optional<String> from,
    BatchOptions.Dependencies more,
    Console console) {
  Reading reading() {
    return batch.reading(from, SourceFormat.TEXT);
  }

  /** The documents, without the type systems that stand among XMI files. */
  Inputs inputs() {
    Predicate<Path> isTypes =
        path -> from.orElse("xmi").equals("xmi") && SourceFormat.isTypeSystem(path.toString());
    List<Path> documents =
        arguments.stream().allMatch(isTypes)
            ? arguments
            : arguments.stream().filter(isTypes.negate()).toList();
    return batch.inputs(documents, console).without(isTypes);
  }

  PreparedRun annotating(
      Analysing annotation,
      Optional<String> view,
      OutputFormat to,
      Supplier<SentenceWriter> writers) {
    Inputs inputs = inputs();
    Reading reading = reading();
    boolean always = to == OutputFormat.XMI || view.isPresent() || annotation.markedTypes() != null;
    var readsXmi = new AtomicBoolean();
    inputs.forEach(source -> readsXmi.compareAndSet(false, reading.formatOf(source).isXmi()));
    if (always || readsXmi.get()) {
      return new CasRun(this).ofStages(annotation, view, always, to, writers);
    }
    var parts = new DocumentParts(annotation.task(), DocumentParts.Size.SENTENCES);
    return prepared(
        new SentenceJob(parts, annotation.engine(), any -> Optional.empty(), writers),
        Optional.empty(),
        inputs,
        reading,
        to);
  }

  /** Takes a job that reads logical forms. */
  PreparedRun realizing(Job<?> job, Optional<Pipeline> pipeline, OutputFormat to) {
    return prepared(
        job, pipeline, batch.inputs(arguments, console), batch.reading(from, SourceFormat.LF), to);
  }

  PreparedRun prepared(
      Job<?> job, Optional<Pipeline> pipeline, Inputs inputs, Reading reading, OutputFormat to) {
    return new PreparedRun(batch, job, pipeline, inputs, reading, to, more, console);
  }
}
