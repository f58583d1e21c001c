package io.lexicat.uima.cas;

import io.lexicat.base.Faults;
import io.lexicat.base.LexicatException;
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
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;

/** Annotators in a row, which any number of threads may run: each borrows a copy, with its CAS. */
public final class Pipeline implements AutoCloseable {
  private final List<AnalysisEngineDescription> stages;
  private final TypeSystemDescription types;
  private final TypeSystem typeSystem;
  private final Queue<Copy> idle = new ConcurrentLinkedQueue<>();

  private record Copy(List<AnalysisEngine> engines, JCas cas) {}

  /** Makes the first copy at once, so that a bad model or parameter shows before any work. */
  public Pipeline(List<AnalysisEngineDescription> stages, TypeSystemDescription types)
      throws UIMAException {
    this.stages = List.copyOf(stages);
    this.types = types;
    Copy first = copy();
    typeSystem = first.cas().getTypeSystem();
    idle.add(first);
  }

  public TypeSystem types() {
    return typeSystem;
  }

  /** Tells each copy that the collection has ended. */
  @Override
  public void close() throws UIMAException {
    for (Copy copy = idle.poll(); copy != null; copy = idle.poll()) {
      for (AnalysisEngine engine : copy.engines()) {
        engine.collectionProcessComplete();
        engine.destroy();
      }
    }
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
      try {
        fill.accept(copy.cas());
        for (AnalysisEngine engine : copy.engines()) {
          engine.process(copy.cas());
        }
        return use.apply(copy.cas());
      } finally {
        copy.cas().reset();
        idle.add(copy);
      }
    } catch (UIMAException e) {
      throw new IllegalStateException(e);
    }
  }

  /** UIMA changes descriptions as it resolves them, so one thread does it at a time. */
  private synchronized Copy copy() throws UIMAException {
    List<AnalysisEngine> engines = new ArrayList<>();
    for (AnalysisEngineDescription stage : stages) {
      try {
        engines.add(UIMAFramework.produceAnalysisEngine(stage));
      } catch (ResourceInitializationException e) {
        List<Throwable> causes = Faults.causes(e);
        Throwable last = causes.get(causes.size() - 1);
        if (last instanceof Error || causes.stream().anyMatch(LexicatException.class::isInstance)) {
          throw e;
        }
        throw new LexicatException(
            "cannot start "
                + stage.getMetaData().getName()
                + " ("
                + (last instanceof ClassNotFoundException
                    ? "there is no class "
                        + last.getMessage()
                        + "); add its jar to LEXICAT_CLASSPATH"
                    : last.getMessage() + "); check its parameters"),
            e);
      }
    }
    return new Copy(engines, CasCreationUtils.createCas(types, null, null).getJCas());
  }
}
