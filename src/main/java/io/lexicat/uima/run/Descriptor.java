package io.lexicat.uima.run;

import io.lexicat.base.LexicatException;
import io.lexicat.type.LfItem;
import io.lexicat.uima.xmi.TypeSystems;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.TypeOrFeature;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.resource.metadata.Capability;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.apache.uima.util.XMLizable;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.xml.sax.SAXException;

/**
 * The descriptor of an analysis engine, a CAS consumer or a PEAR, and what it asks of its runner.
 */
public final class Descriptor {
  private static final String OWN_PACKAGE = "io.lexicat.uima.";
  private static final String DKPRO_WRITER = "org.dkpro.core.api.io.JCasFileWriter_ImplBase";

  private static final String ONE_FILE = "singularTarget";

  private final String name;
  private final ResourceSpecifier specifier;

  private Descriptor(String name, ResourceSpecifier specifier) {
    this.name = name;
    this.specifier = specifier;
  }

  /** Takes a path, or the name of a file in {@code pipelines/} or {@code desc/}. */
  public static Descriptor load(String name) {
    try {
      XMLizable parsed = UIMAFramework.getXMLParser().parse(source(name));
      if (!(parsed instanceof ResourceSpecifier specifier)
          || parsed instanceof CollectionReaderDescription) {
        throw new LexicatException(
            name
                + ": this describes no analysis engine; give an annotator's or a pipeline's descriptor");
      }
      if (specifier instanceof AnalysisEngineDescription description) {
        description.resolveImports(UIMAFramework.newDefaultResourceManager());
      }
      return new Descriptor(name, specifier);
    } catch (IOException | InvalidXMLException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new LexicatException(
          name + ": cannot load this descriptor (" + cause.getMessage() + "); mend it", e);
    }
  }

  private static XMLInputSource source(String name) throws IOException {
    if (Files.isRegularFile(Path.of(name))) {
      Path file = Path.of(name).toAbsolutePath().normalize();
      return new XMLInputSource((name.endsWith(".pear") ? Pears.install(file) : file).toFile());
    }
    String file = name.endsWith(".xml") ? name : name + ".xml";
    for (String folder : List.of("pipelines/", "desc/", "")) {
      URL shipped = Descriptor.class.getResource("/io/lexicat/" + folder + file);
      if (shipped != null) {
        return new XMLInputSource(shipped);
      }
    }
    throw new LexicatException(
        name + ": no such descriptor; give a path, or a shipped name such as EnglishParser");
  }

  public ResourceSpecifier specifier() {
    return specifier;
  }

  /** The descriptor with its imports inside it, for a machine that lacks their files. */
  public String selfContained() {
    var xml = new StringWriter();
    try {
      if (specifier instanceof AnalysisEngineDescription description) {
        description.toXML(xml, false);
      } else {
        specifier.toXML(xml);
      }
    } catch (SAXException | IOException e) {
      throw new IllegalStateException(e);
    }
    return xml.toString();
  }

  /** Reads what {@link #selfContained} wrote. */
  public static Descriptor parse(String xml) {
    try {
      var in =
          new XMLInputSource(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)), null);
      return new Descriptor("pipeline", UIMAFramework.getXMLParser().parseResourceSpecifier(in));
    } catch (InvalidXMLException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /**
   * The types to add to the components' own. DKPro's leave theirs to be found on the class path.
   */
  public TypeSystemDescription types() {
    return primitives().allMatch(Descriptor::isOwn)
        ? TypeSystems.lexicat()
        : TypeSystems.withDetected(TypeSystems.lexicat());
  }

  /** Whether several copies may run at once. */
  public boolean mayBeCopied() {
    return metadata()
        .map(ProcessingResourceMetaData::getOperationalProperties)
        .allMatch(rules -> rules == null || rules.isMultipleDeploymentAllowed());
  }

  /** Whether it treats each paragraph alone, so that it need not be given a document whole. */
  public boolean takesPassages() {
    return primitives().allMatch(Descriptor::isOwn) && mayBeCopied() && !knowsViews();
  }

  /** Whether some component names views, or is mapped to one. */
  public boolean knowsViews() {
    return capabilities()
            .anyMatch(one -> one.getInputSofas().length + one.getOutputSofas().length > 0)
        || components()
            .anyMatch(
                one ->
                    one instanceof AnalysisEngineDescription aggregate
                        && aggregate.getSofaMappings() != null
                        && aggregate.getSofaMappings().length > 0);
  }

  /** Whether some component needs logical forms, and none makes them. */
  public boolean startsFromForms() {
    Predicate<TypeOrFeature> isForm = type -> type.getName().equals(LfItem.class.getName());
    return capabilities().flatMap(one -> Stream.of(one.getInputs())).anyMatch(isForm)
        && capabilities().flatMap(one -> Stream.of(one.getOutputs())).noneMatch(isForm);
  }

  /**
   * Whether some component may keep its results until the collection ends. No document is done
   * before that, and none can be left out of a later run.
   */
  public boolean flushesAtEnd() {
    return primitives().anyMatch(Descriptor::flushesAtEnd) || parameters().isOverridden(ONE_FILE);
  }

  private static boolean flushesAtEnd(ResourceSpecifier primitive) {
    if (!(primitive instanceof AnalysisEngineDescription annotator)) {
      return true;
    }
    try {
      String owner =
          Class.forName(
                  annotator.getImplementationName(),
                  false,
                  Thread.currentThread().getContextClassLoader())
              .getMethod("collectionProcessComplete")
              .getDeclaringClass()
              .getName();
      if (!owner.equals(DKPRO_WRITER)) {
        return !owner.startsWith("org.apache.uima.");
      }
      // Such a writer closes each document's file at once, unless all go into one.
      var settings = annotator.getMetaData().getConfigurationParameterSettings();
      Object target = settings.getParameterValue(ComponentParameters.PARAM_TARGET_LOCATION);
      return Objects.equals(settings.getParameterValue(ONE_FILE), true)
          || target == null
          || target.toString().startsWith("jar:");
    } catch (ReflectiveOperationException | LinkageError unknown) {
      return true;
    }
  }

  /** The parameters of the pipeline and of all that is in it. */
  public Parameters parameters() {
    return new Parameters(name, specifier);
  }

  private Stream<ResourceSpecifier> components() {
    return Components.within(specifier);
  }

  private Stream<ResourceSpecifier> primitives() {
    return components()
        .filter(one -> !(one instanceof AnalysisEngineDescription engine) || engine.isPrimitive());
  }

  private Stream<ProcessingResourceMetaData> metadata() {
    return components().flatMap(one -> Components.metadata(one).stream());
  }

  private Stream<Capability> capabilities() {
    return metadata().flatMap(one -> Stream.of(one.getCapabilities()));
  }

  private static boolean isOwn(ResourceSpecifier primitive) {
    return primitive instanceof AnalysisEngineDescription annotator
        && String.valueOf(annotator.getImplementationName()).matches(OWN_PACKAGE + "Lexicat\\w+");
  }
}
