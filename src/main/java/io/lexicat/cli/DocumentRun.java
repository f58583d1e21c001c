package io.lexicat.cli;

import io.lexicat.batch.Job;
import io.lexicat.batch.input.Inputs;
import io.lexicat.batch.input.Reading;
import io.lexicat.batch.input.SourceFormat;
import io.lexicat.batch.job.Annotating;
import io.lexicat.batch.job.CasParts;
import io.lexicat.batch.job.RealizeJob;
import io.lexicat.batch.job.SentenceJob;
import io.lexicat.batch.job.XmiJob;
import io.lexicat.cli.options.Console;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.uima.cas.Views;
import io.lexicat.uima.run.Pipeline;
import io.lexicat.uima.xmi.TypeSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.uima.UIMAException;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.resource.metadata.TypeSystemDescription;

/**
 * Chooses the job that takes a command's documents through its annotators.
 *
 * @param types those that the CAS needs besides the annotators' own and the input's
 */
record DocumentRun(
    BatchOptions batch,
    List<Path> arguments,
    Optional<String> from,
    Views views,
    TypeSystemDescription types,
    BatchOptions.Dependencies more,
    Console console) {
  /** Takes how much of a document the annotators need at once. */
  PreparedRun annotating(
      Annotating task, CasParts.Size size, OutputFormat to, Supplier<SentenceWriter> writers)
      throws UIMAException {
    Reading reading = batch.reading(from, SourceFormat.TEXT);
    Predicate<Path> isTypes =
        path -> from.orElse("xmi").equals("xmi") && TypeSystems.isTypeSystemFile(path.toString());
    List<Path> documents =
        arguments.stream().allMatch(isTypes)
            ? arguments
            : arguments.stream().filter(isTypes.negate()).toList();
    Inputs inputs = batch.inputs(documents, console).without(isTypes);
    boolean own = !task.formalism().equals(Annotating.ANY_FORMALISM);
    String name = own ? task.parses() ? "parsing" : "tagging" : "running";
    var pipeline = new Pipeline(task.stages(), InputTypes.with(types, inputs, reading), views);
    Job<?> job =
        to == OutputFormat.XMI
            ? XmiJob.ofText(
                name, new CasParts(task, views, CasParts.Size.XMI), pipeline, task.lean())
            : new SentenceJob(name, new CasParts(task, views, size), pipeline, writers);
    return new PreparedRun(batch, job, pipeline, inputs, reading, to, more, console);
  }

  /** Takes whether an item may have several realizations. */
  PreparedRun realizing(List<? extends ResourceSpecifier> stages, OutputFormat to, boolean several)
      throws UIMAException {
    Reading reading = batch.reading(from, SourceFormat.LF);
    Inputs inputs = batch.inputs(arguments, console);
    var pipeline = new Pipeline(stages, types, Views.INITIAL);
    Job<?> job =
        to == OutputFormat.XMI
            ? XmiJob.ofForms(pipeline)
            : new RealizeJob(pipeline, RealizeJob.Shape.valueOf(to.name()), several);
    return new PreparedRun(batch, job, pipeline, inputs, reading, to, more, console);
  }
}
