package io.lexicat.spark;

import io.lexicat.base.Faults;
import io.lexicat.base.FileNames;
import io.lexicat.base.LexicatException;
import io.lexicat.batch.job.Annotating;
import io.lexicat.batch.job.CasParts;
import io.lexicat.learn.store.ModelFormat;
import io.lexicat.uima.ParsingAnnotator;
import io.lexicat.uima.cas.Views;
import io.lexicat.uima.run.Descriptor;
import io.lexicat.uima.run.Pipeline;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.spark.SparkFiles;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceSpecifier;
import org.slf4j.LoggerFactory;

/**
 * Runs a pipeline over a task's documents. Lexicat's models stay with the executor for all its
 * tasks.
 *
 * @param descriptor a descriptor with its imports inside it
 */
record Annotation(String descriptor, String language) implements Serializable {
  /** A pipeline that cannot start fails the job, and not each document. */
  Running start() {
    Descriptor parsed = Descriptor.parse(descriptor);
    parsed.parameters().replaceText(Annotation::sentFile);
    var views = new Views(Optional.empty(), parsed.knowsViews());
    List<ResourceSpecifier> stages = List.of(parsed.specifier());
    try {
      return new Running(
          new Pipeline(stages, parsed.types(), views),
          new CasParts(
              new Annotating(stages, language, Annotating.ANY_FORMALISM, true),
              views,
              CasParts.Size.XMI),
          !parsed.parameters().valuesOf(ParsingAnnotator.PARAM_LAYERS).isEmpty());
    } catch (UIMAException e) {
      throw new LexicatException(Faults.describe(e), e);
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
   * The pipeline of one task.
   *
   * @param lean whether the user has chosen layers, and so wants small XMI
   */
  record Running(Pipeline pipeline, CasParts parts, boolean lean) implements AutoCloseable {
    /**
     * What {@code done} makes of {@code use}'s results for each CAS, or {@code failed} of the
     * cause.
     */
    <T, R> R of(
        ReadDocument document,
        Function<JCas, T> use,
        Function<List<T>, R> done,
        Function<String, R> failed) {
      if (!document.readable()) {
        return failed.apply(document.text());
      }
      Consumer<String> warnings =
          warning ->
              LoggerFactory.getLogger(Annotation.class).warn("{}: {}", document.id(), warning);
      try {
        List<T> results = new ArrayList<>();
        parts.cut(
            document.document(),
            whole ->
                results.addAll(
                    pipeline.run(cas -> whole.fillings().get(0).fill(cas, warnings), use)));
        return done.apply(results);
      } catch (RuntimeException | StackOverflowError fault) {
        return failed.apply(Faults.describe(fault));
      }
    }

    @Override
    public void close() {
      pipeline.close();
    }
  }
}
