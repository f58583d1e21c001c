package io.lexicat.uima;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.uima.analysis_component.CasAnnotator_ImplBase;
import org.apache.uima.analysis_component.JCasMultiplier_ImplBase;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.AbstractCas;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.DataResource;
import org.apache.uima.resource.SharedResourceObject;

/** Components as other people write them, which note what happens to them. */
public final class Probes {
  public static final List<String> EVENTS = Collections.synchronizedList(new ArrayList<>());

  private Probes() {}

  /** Makes a CAS of each line. */
  public static final class Lines extends JCasMultiplier_ImplBase {
    private Iterator<String> lines = Collections.emptyIterator();

    @Override
    public void process(JCas cas) {
      lines = cas.getDocumentText().lines().iterator();
    }

    @Override
    public boolean hasNext() {
      return lines.hasNext();
    }

    @Override
    public AbstractCas next() {
      JCas cas = getEmptyJCas();
      cas.setDocumentText(lines.next());
      return cas;
    }
  }

  /** Puts the text without its asterisks into the view {@code plain}. */
  public static final class Plain extends CasAnnotator_ImplBase {
    @Override
    public void process(CAS cas) {
      cas.createView("plain").setDocumentText(cas.getDocumentText().replace("*", ""));
    }
  }

  /** Notes its index, the order of its two types, and its grouped parameter. */
  public static final class Declared extends CasAnnotator_ImplBase {
    @Override
    public void process(CAS cas) {
      for (String type : List.of("my.A", "my.Z")) {
        cas.addFsToIndexes(cas.createAnnotation(cas.getTypeSystem().getType(type), 1, 2));
      }
      EVENTS.add("bag of " + cas.getIndexRepository().getIndex("bag").size());
      var annotations = cas.getAnnotationIndex().iterator();
      annotations.moveToLast();
      EVENTS.add("last " + annotations.get().getType());
      EVENTS.add(
          "size "
              + getContext().getConfigParameterValue("en", "size")
              + " "
              + getContext().getConfigParameterValue("de", "size"));
    }
  }

  /** Keeps its documents until the end, and then fails if one says so. */
  public static final class Keeper extends CasAnnotator_ImplBase {
    private final List<String> texts = new ArrayList<>();

    @Override
    public void process(CAS cas) {
      texts.add(cas.getDocumentText());
    }

    @Override
    public void collectionProcessComplete() throws AnalysisEngineProcessException {
      texts.forEach(text -> EVENTS.add("flushed " + text.length()));
      if (texts.contains("full")) {
        throw new AnalysisEngineProcessException(new IOException("the disk is full"));
      }
    }

    @Override
    public void destroy() {
      EVENTS.add("destroyed");
    }
  }

  /** Goes on only once another copy runs beside it. */
  public static final class Pair extends CasAnnotator_ImplBase {
    private static final CyclicBarrier BOTH = new CyclicBarrier(2);

    @Override
    public void process(CAS cas) throws AnalysisEngineProcessException {
      try {
        BOTH.await(1, TimeUnit.MINUTES);
      } catch (InterruptedException | BrokenBarrierException | TimeoutException e) {
        throw new AnalysisEngineProcessException(e);
      }
    }
  }

  /** An external resource. */
  public static final class Resource implements SharedResourceObject {
    @Override
    public void load(DataResource data) {
      EVENTS.add("loaded");
    }
  }

  /** A primitive's descriptor, with more inside its metadata and after it. */
  public static String descriptor(Class<?> component, String metadata, String after) {
    return """
        <analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        <frameworkImplementation>org.apache.uima.java</frameworkImplementation><primitive>true</primitive>
        <annotatorImplementationName>%s</annotatorImplementationName>
        <analysisEngineMetaData><name>probe</name>%s%s</analysisEngineMetaData>%s</analysisEngineDescription>"""
        .formatted(component.getName(), metadata, operations(component == Lines.class), after);
  }

  /** A primitive, and then the English parser. */
  public static String beforeParser(Class<?> component, String metadata, String after) {
    return """
        <analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        <frameworkImplementation>org.apache.uima.java</frameworkImplementation><primitive>false</primitive>
        <delegateAnalysisEngineSpecifiers><delegateAnalysisEngine key="probe">%s</delegateAnalysisEngine>
        <delegateAnalysisEngine key="parser"><import name="io.lexicat.pipelines.EnglishParser"/></delegateAnalysisEngine>
        </delegateAnalysisEngineSpecifiers><analysisEngineMetaData><name>both</name>
        <flowConstraints><fixedFlow><node>probe</node><node>parser</node></fixedFlow></flowConstraints>
        %s%s</analysisEngineMetaData>%s</analysisEngineDescription>"""
        .formatted(
            descriptor(component, metadata, ""),
            metadata,
            operations(component == Lines.class),
            after);
  }

  private static String operations(boolean multiplies) {
    return "<operationalProperties><modifiesCas>true</modifiesCas><multipleDeploymentAllowed>true</multipleDeploymentAllowed><outputsNewCASes>"
        + multiplies
        + "</outputsNewCASes></operationalProperties>";
  }
}
