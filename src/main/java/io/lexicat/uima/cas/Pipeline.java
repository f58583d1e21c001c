package io.lexicat.uima.cas;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;

/** Annotators in a row, which any number of threads may run: each borrows a copy, with its CAS. */
public final class Pipeline {
  private final List<AnalysisEngineDescription> stages;
  private final TypeSystemDescription types;
  private final Queue<Copy> idle = new ConcurrentLinkedQueue<>();

  private record Copy(List<AnalysisEngine> engines, JCas cas) {}

  /** Makes the first copy at once, so that a bad model or parameter shows before any work. */
  public Pipeline(List<AnalysisEngineDescription> stages, TypeSystemDescription types)
      throws UIMAException {
    this.stages = List.copyOf(stages);
    this.types = types;
    idle.add(copy());
  }

  /** Describes an annotator, with its parameters' names and values in turn. */
  public static AnalysisEngineDescription stage(
      Class<? extends AnalysisComponent> annotator, Object... parameters) throws UIMAException {
    // Given its types and indexes, uimaFIT does not search the class path for them.
    return AnalysisEngineFactory.createEngineDescription(
        annotator,
        UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription(),
        UIMAFramework.getResourceSpecifierFactory().createTypePriorities(),
        UIMAFramework.getResourceSpecifierFactory().createFsIndexCollection(),
        null,
        parameters);
  }

  /** Fills an empty CAS, annotates it, and returns what {@code use} makes of it. */
  public <T> T run(Consumer<JCas> fill, Function<JCas, T> use) {
    try {
      Copy borrowed = idle.poll();
      Copy copy = borrowed == null ? copy() : borrowed;
      fill.accept(copy.cas());
      for (AnalysisEngine engine : copy.engines()) {
        engine.process(copy.cas());
      }
      T result = use.apply(copy.cas());
      copy.cas().reset();
      idle.add(copy);
      return result;
    } catch (UIMAException e) {
      throw new IllegalStateException(e);
    }
  }

  /** UIMA changes descriptions as it resolves them, so one thread does it at a time. */
  private synchronized Copy copy() throws UIMAException {
    List<AnalysisEngine> engines = new ArrayList<>();
    for (AnalysisEngineDescription stage : stages) {
      engines.add(UIMAFramework.produceAnalysisEngine(stage));
    }
    return new Copy(engines, CasCreationUtils.createCas(types, null, null).getJCas());
  }
}
