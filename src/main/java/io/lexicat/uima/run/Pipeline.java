package io.lexicat.uima.run;

import io.lexicat.base.Faults;
import io.lexicat.base.LexicatException;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.uima.ResourceSpecifierFactory;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.CasIterator;
import org.apache.uima.analysis_engine.metadata.AnalysisEngineMetaData;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.analysis_engine.metadata.SofaMapping;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.resource.metadata.Capability;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.resource.metadata.TypeSystemDescription;

/**
 * Engines in a row, or none, which any number of threads may run: each borrows a copy, with its
 * CAS. As in UIMA's own pools the copies share one resource manager, which merges their types,
 * indexes and priorities, and loads each external resource once.
 */
public final class Pipeline implements AutoCloseable {
  private final List<ResourceSpecifier> stages;
  private final ResourceManager resources = UIMAFramework.newDefaultResourceManager();
  private final TypeSystem typeSystem;
  private final boolean multiplies;
  private final List<AnalysisEngine> engines = new ArrayList<>();
  private final Queue<Copy> idle = new ConcurrentLinkedQueue<>();

  private record Copy(List<AnalysisEngine> engines, CAS cas) {}

  /**
   * Makes the first copy at once, so that a bad model or parameter shows before any work.
   *
   * @param types those that the CAS needs besides the stages' own
   */
  public Pipeline(
      List<? extends ResourceSpecifier> stages, TypeSystemDescription types, Views views) {
    this.stages =
        stages.stream()
            .<ResourceSpecifier>map(
                stage -> views.mapped().isPresent() ? mapped(stage, views.mapped().get()) : stage)
            .toList();
    ProcessingResourceMetaData more =
        UIMAFramework.getResourceSpecifierFactory().createProcessingResourceMetaData();
    more.setTypeSystem(types);
    resources.getCasManager().addMetaData(more);
    Copy first;
    try {
      first = copy();
    } catch (UIMAException e) {
      throw new IllegalStateException(e);
    }
    typeSystem = first.cas().getTypeSystem();
    multiplies =
        first.engines().stream()
            .map(engine -> engine.getAnalysisEngineMetaData().getOperationalProperties())
            .anyMatch(rules -> rules != null && rules.getOutputsNewCASes());
    idle.add(first);
  }

  public TypeSystem types() {
    return typeSystem;
  }

  /** Whether a document may give several CASes. */
  public boolean multiplies() {
    return multiplies;
  }

  /**
   * Fills an empty CAS and annotates it. Returns what {@code use} makes of each CAS that comes out:
   * a multiplier's new ones, and the first unless they have taken its place.
   */
  public <T> List<T> run(Consumer<JCas> fill, Function<JCas, T> use) {
    try {
      Copy borrowed = idle.poll();
      Copy copy = borrowed == null ? copy() : borrowed;
      try {
        fill.accept(copy.cas().getJCas());
        List<T> results = new ArrayList<>();
        process(copy.engines(), copy.cas(), cas -> results.add(use.apply(cas)));
        return results;
      } finally {
        copy.cas().reset();
        idle.add(copy);
      }
    } catch (UIMAException e) {
      throw explained("a component of the pipeline failed", "check it and its input", e);
    }
  }

  private static void process(List<AnalysisEngine> row, CAS cas, Consumer<JCas> use)
      throws UIMAException {
    boolean replaced = false;
    for (int i = 0; i < row.size(); i++) {
      CasIterator made = row.get(i).processAndOutputNewCASes(cas);
      try {
        while (made.hasNext()) {
          CAS next = made.next();
          replaced = true;
          try {
            process(row.subList(i + 1, row.size()), next, use);
          } finally {
            next.release();
          }
        }
      } catch (UIMAException | RuntimeException e) {
        release(made, e);
        throw e;
      }
    }
    JCas done = cas.getView(CAS.NAME_DEFAULT_SOFA).getJCas();
    if (!replaced || Views.all(done).stream().anyMatch(view -> !CasSentence.all(view).isEmpty())) {
      use.accept(done);
    }
  }

  /** An aggregate hands back the CASes that are still inside it. */
  private static void release(CasIterator made, Exception cause) {
    try {
      made.release();
    } catch (RuntimeException another) {
      cause.addSuppressed(another);
    }
  }

  /** Tells each copy that the collection has ended, which is when writers flush. */
  public synchronized void complete() {
    List<Exception> faults = new ArrayList<>();
    for (AnalysisEngine engine : engines) {
      try {
        engine.collectionProcessComplete();
      } catch (UIMAException | RuntimeException e) {
        faults.add(e);
      }
    }
    if (!faults.isEmpty()) {
      throw explained(
          "the pipeline failed at the end of the collection",
          "no document is done, so run it again",
          faults.get(0));
    }
  }

  /** Destroys each copy, whether or not the collection was completed. */
  @Override
  public synchronized void close() {
    engines.forEach(AnalysisEngine::destroy);
    engines.clear();
    resources.destroy();
  }

  /** UIMA changes descriptions as it resolves them, so one thread does it at a time. */
  private synchronized Copy copy() throws UIMAException {
    List<AnalysisEngine> row = new ArrayList<>();
    for (ResourceSpecifier stage : stages) {
      try {
        row.add(UIMAFramework.produceAnalysisEngine(stage, resources, null));
      } catch (ResourceInitializationException | NoClassDefFoundError e) {
        row.forEach(AnalysisEngine::destroy);
        String name =
            stage instanceof ResourceCreationSpecifier known
                ? known.getMetaData().getName()
                : "the pipeline";
        throw explained("cannot start " + name, "check its parameters", e);
      }
    }
    engines.addAll(row);
    return new Copy(
        row,
        row.isEmpty()
            ? resources.getCasManager().createNewCas(null)
            : row.get(row.size() - 1).newCAS());
  }

  /** Words the fault of another's component. Lexicat's own have their messages. */
  private static RuntimeException explained(String what, String remedy, Throwable fault) {
    List<Throwable> causes = Faults.causes(fault);
    Throwable last = causes.get(causes.size() - 1);
    boolean noClass =
        last instanceof ClassNotFoundException || last instanceof NoClassDefFoundError;
    if ((last instanceof Error && !noClass)
        || causes.stream().anyMatch(LexicatException.class::isInstance)) {
      return new IllegalStateException(fault);
    }
    return new LexicatException(
        noClass
            ? what
                + " (there is no class "
                + String.valueOf(last.getMessage()).replaceFirst("(?s)^Class \\[(.*?)\\].*", "$1")
                + "); add its jar to LEXICAT_CLASSPATH"
            : what + " (" + Objects.requireNonNullElse(last.getMessage(), last) + "); " + remedy,
        fault);
  }

  /** An aggregate that gives a stage, which knows nothing of views, another one as its own. */
  private static AnalysisEngineDescription mapped(ResourceSpecifier stage, String view) {
    ResourceSpecifierFactory factory = UIMAFramework.getResourceSpecifierFactory();
    String key = "stage";
    FixedFlow flow = factory.createFixedFlow();
    flow.setFixedFlow(new String[] {key});
    SofaMapping mapping = factory.createSofaMapping();
    mapping.setComponentKey(key);
    mapping.setAggregateSofaName(view);
    Capability capability = factory.createCapability();
    capability.addInputSofa(view);
    AnalysisEngineDescription outer = factory.createAnalysisEngineDescription();
    outer.setPrimitive(false);
    outer.getDelegateAnalysisEngineSpecifiersWithImports().put(key, stage);
    outer.setSofaMappings(new SofaMapping[] {mapping});
    AnalysisEngineMetaData metadata = outer.getAnalysisEngineMetaData();
    metadata.setFlowConstraints(flow);
    metadata.setCapabilities(new Capability[] {capability});
    if (stage instanceof ResourceCreationSpecifier inner
        && inner.getMetaData() instanceof ProcessingResourceMetaData own) {
      metadata.setName(own.getName());
      metadata.setOperationalProperties(own.getOperationalProperties());
    }
    return outer;
  }
}
