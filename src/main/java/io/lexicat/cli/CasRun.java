package io.lexicat.cli;

import io.lexicat.batch.Job;
import io.lexicat.batch.job.Annotating;
import io.lexicat.batch.job.CasRunner;
import io.lexicat.batch.job.DocumentParts;
import io.lexicat.batch.job.RealizeJob;
import io.lexicat.batch.job.SentenceJob;
import io.lexicat.batch.job.XmiJob;
import io.lexicat.document.Engine;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.RealizerSettings;
import io.lexicat.realize.hypertag.Hypertagger;
import io.lexicat.text.English;
import io.lexicat.uima.LexicatRealizer;
import io.lexicat.uima.ParsingAnnotator;
import io.lexicat.uima.cas.CasOptions;
import io.lexicat.uima.cas.LfLayer;
import io.lexicat.uima.cas.Views;
import io.lexicat.uima.run.Descriptor;
import io.lexicat.uima.run.Pipeline;
import io.lexicat.uima.xmi.TypeSystems;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.resource.metadata.TypeSystemDescription;

/** Chooses the job of a command that needs a CAS. */
record CasRun(DocumentRun run) {
  /** Takes whether every document goes through a CAS, or only those that come as XMI. */
  PreparedRun ofStages(
      Analysing work,
      Optional<String> view,
      boolean always,
      OutputFormat to,
      Supplier<SentenceWriter> writers) {
    boolean xmi = to == OutputFormat.XMI;
    var views = new Views(view, false);
    Annotating task = work.task();
    Consumer<JCas> steps =
        CasRunner.steps(
            xmi ? work.engine() : work.engine().parallel(),
            task.language(),
            work.strict(),
            CasOptions.of(work.layers(), xmi, work.markedTypes()));
    var runner =
        new CasRunner(
            task,
            pipeline(List.of(), TypeSystems.lexicat(), views),
            views,
            steps,
            Objects.requireNonNullElse(work.markedTypes(), List.of()));
    var parts = new DocumentParts(task, DocumentParts.Size.SENTENCES);
    return prepared(
        xmi
            ? XmiJob.ofText(runner, work.layers() != null)
            : new SentenceJob(
                parts,
                work.engine(),
                part -> Optional.of(runner).filter(any -> always || part.xmi().isPresent()),
                writers),
        runner,
        to);
  }

  PreparedRun ofPipeline(
      Descriptor descriptor, Optional<String> view, String language, OutputFormat to) {
    var views = new Views(view, descriptor.knowsViews());
    Annotating task = Annotating.ofPipeline(language);
    var runner =
        new CasRunner(
            task, pipeline(List.of(descriptor.specifier()), descriptor.types(), views), views);
    var parts =
        new DocumentParts(
            task,
            descriptor.takesPassages() ? DocumentParts.Size.PASSAGE : DocumentParts.Size.DOCUMENT);
    return prepared(
        to == OutputFormat.XMI
            ? XmiJob.ofText(
                runner, !descriptor.parameters().valuesOf(ParsingAnnotator.PARAM_LAYERS).isEmpty())
            : new SentenceJob(parts, Engine.of(), any -> Optional.of(runner), to::writer),
        runner,
        to);
  }

  /** A user's pipeline that starts from logical forms. */
  PreparedRun ofForms(Descriptor descriptor, OutputFormat to) {
    var pipeline = new Pipeline(List.of(descriptor.specifier()), descriptor.types(), Views.INITIAL);
    var runner = new CasRunner(ofForms(), pipeline, Views.INITIAL);
    boolean several =
        descriptor.parameters().valuesOf(LexicatRealizer.PARAM_NBEST).stream()
            .anyMatch(value -> value instanceof Integer nbest && nbest > 1);
    return run.realizing(
        to == OutputFormat.XMI
            ? XmiJob.ofForms(runner)
            : new RealizeJob(
                (document, before, forms) -> runner.realize(document, forms),
                RealizeJob.Shape.valueOf(to.name()),
                several),
        Optional.of(pipeline),
        to);
  }

  /** Realizes logical forms to XMI. */
  PreparedRun ofForms(Hypertagger hypertagger, Realizer realizer) {
    var pipeline = new Pipeline(List.of(), TypeSystems.lexicat(), Views.INITIAL);
    Consumer<JCas> steps =
        cas -> {
          LfLayer.hypertag(cas, hypertagger, RealizerSettings.widestBeta(realizer.settings()));
          LfLayer.realize(cas, realizer);
        };
    return run.realizing(
        XmiJob.ofForms(new CasRunner(ofForms(), pipeline, Views.INITIAL, steps)),
        Optional.of(pipeline),
        OutputFormat.XMI);
  }

  private static Annotating ofForms() {
    return Annotating.ofPipeline(English.CODE);
  }

  private Pipeline pipeline(
      List<ResourceSpecifier> annotators, TypeSystemDescription types, Views views) {
    return new Pipeline(annotators, InputTypes.with(types, run.inputs(), run.reading()), views);
  }

  private PreparedRun prepared(Job<?> job, CasRunner runner, OutputFormat to) {
    return run.prepared(job, Optional.of(runner.pipeline()), run.inputs(), run.reading(), to);
  }
}
