package io.lexicat.spark;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.base.Faults;
import io.lexicat.base.FileNames;
import io.lexicat.base.Settings;
import io.lexicat.batch.job.Annotating;
import io.lexicat.batch.job.CasRunner;
import io.lexicat.batch.job.DocumentParts;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.DiscourseStage;
import io.lexicat.document.Engine;
import io.lexicat.extract.StatementFilter;
import io.lexicat.learn.store.ModelFormat;
import io.lexicat.tag.TaggerModel;
import io.lexicat.uima.ParsingAnnotator;
import io.lexicat.uima.cas.CasOptions;
import io.lexicat.uima.cas.Views;
import io.lexicat.uima.run.Descriptor;
import io.lexicat.uima.run.Pipeline;
import io.lexicat.uima.xmi.TypeSystems;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.spark.SparkFiles;
import org.slf4j.LoggerFactory;

/** What is done to each document. Lexicat's models stay with the executor for all its tasks. */
interface Annotation extends Serializable {
  /**
   * Starts the work of one task. What cannot start fails the job, and not each document.
   *
   * @param xmi whether the output is XMI
   */
  Running start(boolean xmi);

  /** Runs a descriptor, which has its imports inside it. */
  record ByPipeline(String descriptor, String language) implements Annotation {
    @Override
    public Running start(boolean xmi) {
      Descriptor parsed = Descriptor.parse(descriptor);
      parsed.parameters().replaceText(Annotation::sentFile);
      var views = new Views(Optional.empty(), parsed.knowsViews());
      Annotating task = Annotating.ofPipeline(language);
      var runner =
          new CasRunner(
              task, new Pipeline(List.of(parsed.specifier()), parsed.types(), views), views);
      return new Running(
          task,
          Engine.of(),
          Optional.of(runner),
          !parsed.parameters().valuesOf(ParsingAnnotator.PARAM_LAYERS).isEmpty());
    }
  }

  /** Parses with a model, and perhaps extracts statements. */
  record ByModel(String model, boolean statements) implements Annotation {
    @Override
    public Running start(boolean xmi) {
      Analyzer analyzer = Analyzers.named(sentFile(model), Settings.NONE);
      var stage = new AnalysisStage(analyzer);
      Engine engine =
          statements
              ? Engine.of(stage, DiscourseStage.ofStatements(StatementFilter.ALL))
              : Engine.of(stage);
      var task = new Annotating(analyzer.language(), TaggerModel.CCG, true);
      return new Running(
          task, engine, xmi ? Optional.of(onCas(task, engine)) : Optional.empty(), false);
    }

    private static CasRunner onCas(Annotating task, Engine engine) {
      return new CasRunner(
          task,
          new Pipeline(List.of(), TypeSystems.lexicat(), Views.INITIAL),
          Views.INITIAL,
          CasRunner.steps(engine, task.language(), false, CasOptions.USUAL));
    }
  }

  /** Where a file that is not here has come to, if {@code --files} sent one of its name. */
  private static String sentFile(String value) {
    try {
      Path named = FileNames.ofLocation(value);
      if (named.getFileName() == null || Files.exists(named) || ModelFormat.isShipped(value)) {
        return value;
      }
      String sent = SparkFiles.get(named.getFileName().toString());
      return Files.isRegularFile(Path.of(sent)) ? sent : value;
    } catch (InvalidPathException noPath) {
      return value;
    }
  }

  /**
   * The work of one task.
   *
   * @param cas takes the engine's place where a CAS is needed
   * @param lean whether the user has chosen layers, and so wants small XMI
   */
  record Running(Annotating task, Engine engine, Optional<CasRunner> cas, boolean lean)
      implements AutoCloseable {
    /**
     * What {@code done} makes of a document and a place for warnings, or {@code failed} of the
     * cause.
     */
    <R> R of(
        ReadDocument document,
        BiFunction<DocumentParts.Part, Consumer<String>, R> done,
        Function<String, R> failed) {
      if (!document.readable()) {
        return failed.apply(document.text());
      }
      try {
        return done.apply(
            DocumentParts.whole(task, document.document()),
            warning ->
                LoggerFactory.getLogger(Annotation.class).warn("{}: {}", document.id(), warning));
      } catch (RuntimeException | StackOverflowError fault) {
        return failed.apply(Faults.describe(fault));
      }
    }

    /** Offsets count within the text that was analysed, also where that came out of markup. */
    List<AnalysedSentence> sentences(DocumentParts.Part whole, Consumer<String> warnings) {
      if (cas.isPresent()) {
        return cas.get().sentences(whole, warnings);
      }
      whole.warnings().forEach(warnings);
      return whole.through(engine, task.language());
    }

    void complete() {
      cas.ifPresent(runner -> runner.pipeline().complete());
    }

    @Override
    public void close() {
      cas.ifPresent(runner -> runner.pipeline().close());
    }
  }
}
