package io.lexicat.cli;

import io.lexicat.batch.Annotating;
import io.lexicat.batch.CasParts;
import io.lexicat.batch.Inputs;
import io.lexicat.batch.RealizeJob;
import io.lexicat.batch.SentenceJob;
import io.lexicat.batch.XmiJob;
import io.lexicat.format.InputFormat;
import io.lexicat.format.SentenceWriter;
import io.lexicat.uima.cas.Pipeline;
import io.lexicat.uima.cas.TypeSystems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;

/** Chooses the job that takes a command's documents through its annotators. */
record DocumentRun(
    BatchOptions batch, List<Path> arguments, Optional<String> from, Console console) {
  int run(
      Annotating task,
      OutputFormat to,
      Supplier<SentenceWriter> writers,
      BatchOptions.Dependencies more)
      throws IOException, UIMAException {
    return run(task, TypeSystems.lexicat(), to, writers, more);
  }

  int run(
      Annotating task,
      TypeSystemDescription types,
      OutputFormat to,
      Supplier<SentenceWriter> writers,
      BatchOptions.Dependencies more)
      throws IOException, UIMAException {
    Optional<InputFormat> format =
        Optional.of(from.filter(name -> !name.equals("jsonl")).orElse("text"))
            .filter(name -> !name.equals("xmi"))
            .map(name -> InputFormat.valueOf(name.toUpperCase(Locale.ROOT)));
    List<Path> documents =
        format.isPresent() || arguments.size() < 2
            ? arguments
            : arguments.stream().filter(path -> !TypeSystems.isTypeSystemFile(path)).toList();
    Inputs inputs =
        batch
            .inputs(documents, console)
            .without(path -> format.isEmpty() && TypeSystems.isTypeSystemFile(path));
    boolean own = !task.formalism().equals(Annotating.ANY_FORMALISM);
    String name = own ? task.parses() ? "parsing" : "tagging" : "running";
    try (var pipeline =
        new Pipeline(task.stages(), format.isPresent() ? types : withTypesBeside(inputs, types))) {
      if (to == OutputFormat.XMI) {
        return batch.run(
            XmiJob.ofText(name, new CasParts(format, task, CasParts.Size.DOCUMENT), pipeline),
            inputs,
            from,
            to,
            more,
            console);
      }
      var parts = new CasParts(format, task, own ? CasParts.Size.SENTENCES : CasParts.Size.PASSAGE);
      return batch.run(
          new SentenceJob(name, parts, pipeline, writers), inputs, from, to, more, console);
    }
  }

  /** Takes whether an item may have several realizations. */
  int realize(
      List<AnalysisEngineDescription> stages,
      TypeSystemDescription types,
      OutputFormat to,
      boolean several,
      BatchOptions.Dependencies more)
      throws IOException, UIMAException {
    Inputs inputs = batch.inputs(arguments, console);
    Consumer<String> warnings = warning -> console.messages().println("lexicat: " + warning);
    try (var pipeline = new Pipeline(stages, types)) {
      return to == OutputFormat.XMI
          ? batch.run(XmiJob.ofForms(pipeline, warnings), inputs, from, to, more, console)
          : batch.run(
              new RealizeJob(pipeline, RealizeJob.Shape.valueOf(to.name()), several, warnings),
              inputs,
              from,
              to,
              more,
              console);
    }
  }

  private static TypeSystemDescription withTypesBeside(Inputs inputs, TypeSystemDescription types)
      throws UIMAException {
    Set<Path> beside = new LinkedHashSet<>();
    inputs.forEach(
        source ->
            source
                .file()
                .ifPresent(file -> beside.add(file.resolveSibling(TypeSystems.FILE_NAME))));
    return CasCreationUtils.mergeTypeSystems(
        List.of(TypeSystems.forReading(List.copyOf(beside)), types));
  }
}
