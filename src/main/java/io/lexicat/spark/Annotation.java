package io.lexicat.spark;

import io.lexicat.base.Faults;
import io.lexicat.base.LexicatException;
import io.lexicat.format.InputDocument;
import io.lexicat.uima.cas.Descriptor;
import io.lexicat.uima.cas.InputLayers;
import io.lexicat.uima.cas.Pipeline;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;

/**
 * Runs a pipeline on an executor, which keeps it and its models for all its tasks.
 *
 * @param descriptor a descriptor with its imports inside it
 */
record Annotation(String descriptor, String language) implements Serializable {
  private static final ConcurrentMap<String, Pipeline> PIPELINES = new ConcurrentHashMap<>();

  /** A pipeline that cannot start fails the job, and not each document. */
  Pipeline pipeline() {
    return PIPELINES.computeIfAbsent(
        descriptor,
        xml -> {
          try {
            Descriptor parsed = Descriptor.parse(xml);
            return new Pipeline(List.of(parsed.description()), parsed.types());
          } catch (UIMAException e) {
            throw new LexicatException(Faults.describe(e), e);
          }
        });
  }

  /** What {@code use} makes of the annotated document, or {@code failed} of the cause. */
  <T> T of(Document document, Function<JCas, T> use, Function<String, T> failed) {
    Pipeline pipeline = pipeline();
    if (!document.readable()) {
      return failed.apply(document.text());
    }
    try {
      return pipeline.run(
          cas ->
              InputLayers.fill(
                  cas, document.id(), language, new InputDocument(document.text(), List.of())),
          use);
    } catch (RuntimeException | StackOverflowError fault) {
      return failed.apply(Faults.describe(fault));
    }
  }
}
