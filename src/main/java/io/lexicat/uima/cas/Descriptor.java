package io.lexicat.uima.cas;

import io.lexicat.base.LexicatException;
import io.lexicat.text.Suggestions;
import io.lexicat.type.LfItem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.TypeOrFeature;
import org.apache.uima.resource.metadata.Capability;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.apache.uima.util.XMLizable;
import org.xml.sax.SAXException;

/** Loads an analysis engine's descriptor, and sets its parameters from text. */
public final class Descriptor {
  private final String name;
  private final AnalysisEngineDescription description;

  private Descriptor(String name, AnalysisEngineDescription description) {
    this.name = name;
    this.description = description;
  }

  /** Takes a path, or the name of a file in {@code pipelines/} or {@code desc/}. */
  public static Descriptor load(String name) {
    try {
      XMLizable parsed = UIMAFramework.getXMLParser().parse(source(name));
      if (!(parsed instanceof AnalysisEngineDescription description)) {
        throw new LexicatException(
            name
                + ": this describes no analysis engine; give an annotator's or a pipeline's descriptor");
      }
      description.resolveImports(UIMAFramework.newDefaultResourceManager());
      return new Descriptor(name, description);
    } catch (IOException | InvalidXMLException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new LexicatException(
          name + ": cannot load this descriptor (" + cause.getMessage() + "); mend it", e);
    }
  }

  private static XMLInputSource source(String name) throws IOException {
    if (Files.isRegularFile(Path.of(name))) {
      return new XMLInputSource(Path.of(name).toAbsolutePath().normalize().toFile());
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

  public AnalysisEngineDescription description() {
    return description;
  }

  /** The descriptor with its imports inside it, for a machine that lacks their files. */
  public String selfContained() {
    var xml = new StringWriter();
    try {
      description.toXML(xml, false);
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
      return new Descriptor(
          "pipeline", UIMAFramework.getXMLParser().parseAnalysisEngineDescription(in));
    } catch (InvalidXMLException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Lexicat's types, and those of every component. */
  public TypeSystemDescription types() throws UIMAException {
    List<TypeSystemDescription> all = new ArrayList<>(List.of(TypeSystems.lexicat()));
    components()
        .map(one -> one.getAnalysisEngineMetaData().getTypeSystem())
        .filter(Objects::nonNull)
        .forEach(all::add);
    return CasCreationUtils.mergeTypeSystems(all);
  }

  /** The pipeline itself and everything in it, at any depth. */
  public Stream<AnalysisEngineDescription> components() {
    return within(description);
  }

  /** Whether several copies may run at once. */
  public boolean mayBeCopied() {
    return components()
        .map(one -> one.getAnalysisEngineMetaData().getOperationalProperties())
        .allMatch(rules -> rules == null || rules.isMultipleDeploymentAllowed());
  }

  /** Whether some component needs logical forms, and none makes them. */
  public boolean startsFromForms() {
    List<Capability> all =
        components()
            .flatMap(one -> Stream.of(one.getAnalysisEngineMetaData().getCapabilities()))
            .toList();
    Predicate<TypeOrFeature> isForm = type -> type.getName().equals(LfItem.class.getName());
    return all.stream().flatMap(one -> Stream.of(one.getInputs())).anyMatch(isForm)
        && all.stream().flatMap(one -> Stream.of(one.getOutputs())).noneMatch(isForm);
  }

  /** The values of all parameters that are text, among which are the models' locations. */
  public List<String> textValues() {
    return components()
        .flatMap(
            one ->
                Stream.of(
                    one.getMetaData().getConfigurationParameterSettings().getParameterSettings()))
        .flatMap(
            pair ->
                pair.getValue() instanceof Object[] several
                    ? Stream.of(several)
                    : Stream.of(pair.getValue()))
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .toList();
  }

  /**
   * Takes {@code key/name=value} for one component, or {@code name=value} for the pipeline's own
   * parameter, or else for every component that has one of that name.
   */
  public void set(String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 1) {
      throw new LexicatException("'" + assignment + "' sets no parameter; write NAME=VALUE");
    }
    String path = assignment.substring(0, equals);
    if (!set(description, path, assignment.substring(equals + 1))) {
      List<String> known =
          components()
              .flatMap(Descriptor::parameters)
              .map(ConfigurationParameter::getName)
              .distinct()
              .sorted()
              .toList();
      throw new LexicatException(
          name
              + " has no parameter "
              + path
              + "; "
              + Suggestions.among(known, path.substring(path.lastIndexOf('/') + 1))
                  .orElse("it has " + String.join(", ", known))
              + (path.contains("/")
                  ? " (its components are "
                      + String.join(", ", delegates(description).keySet())
                      + ")"
                  : ""));
    }
  }

  private static boolean set(AnalysisEngineDescription engine, String path, String value) {
    int slash = path.indexOf('/');
    Map<String, AnalysisEngineDescription> delegates = delegates(engine);
    if (slash >= 0) {
      AnalysisEngineDescription delegate = delegates.get(path.substring(0, slash));
      // UIMA lets a pipeline's parameter overrule the component's that it stands for.
      parameters(engine)
          .filter(outer -> List.of(outer.getOverrides()).contains(path))
          .forEach(
              outer ->
                  outer.setOverrides(
                      Stream.of(outer.getOverrides())
                          .filter(other -> !other.equals(path))
                          .toArray(String[]::new)));
      dropUnused(engine);
      return delegate != null && set(delegate, path.substring(slash + 1), value);
    }
    Optional<ConfigurationParameter> own =
        parameters(engine).filter(one -> one.getName().equals(path)).findFirst();
    if (own.isPresent()) {
      engine
          .getMetaData()
          .getConfigurationParameterSettings()
          .setParameterValue(path, typed(own.get(), value));
      return true;
    }
    boolean found = false;
    for (AnalysisEngineDescription delegate : delegates.values()) {
      found |= set(delegate, path, value);
    }
    return found;
  }

  /** A pipeline's parameter that stands for nothing is an error to UIMA. */
  private static void dropUnused(AnalysisEngineDescription engine) {
    for (ConfigurationParameter unused :
        parameters(engine)
            .filter(one -> !engine.isPrimitive() && one.getOverrides().length == 0)
            .toList()) {
      engine
          .getMetaData()
          .getConfigurationParameterSettings()
          .setParameterValue(unused.getName(), null);
      engine
          .getMetaData()
          .getConfigurationParameterDeclarations()
          .removeConfigurationParameter(unused);
    }
  }

  private static Object typed(ConfigurationParameter parameter, String value) {
    List<String> parts = parameter.isMultiValued() ? List.of(value.split(",", -1)) : List.of(value);
    try {
      Object[] values =
          switch (parameter.getType()) {
            case ConfigurationParameter.TYPE_INTEGER ->
                parts.stream().map(Integer::valueOf).toArray(Integer[]::new);
            case ConfigurationParameter.TYPE_LONG ->
                parts.stream().map(Long::valueOf).toArray(Long[]::new);
            case ConfigurationParameter.TYPE_FLOAT ->
                parts.stream().map(Float::valueOf).toArray(Float[]::new);
            case ConfigurationParameter.TYPE_DOUBLE ->
                parts.stream().map(Double::valueOf).toArray(Double[]::new);
            case ConfigurationParameter.TYPE_BOOLEAN ->
                parts.stream().map(Descriptor::truth).toArray(Boolean[]::new);
            default -> parts.toArray(String[]::new);
          };
      return parameter.isMultiValued() ? values : values[0];
    } catch (IllegalArgumentException malformed) {
      throw new LexicatException(
          parameter.getName()
              + " takes a value of the type "
              + parameter.getType()
              + ", not '"
              + value
              + "'",
          malformed);
    }
  }

  private static boolean truth(String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw new IllegalArgumentException(value);
    };
  }

  private static Stream<ConfigurationParameter> parameters(AnalysisEngineDescription engine) {
    return Stream.of(
        engine.getMetaData().getConfigurationParameterDeclarations().getConfigurationParameters());
  }

  private static Stream<AnalysisEngineDescription> within(AnalysisEngineDescription engine) {
    return Stream.concat(
        Stream.of(engine), delegates(engine).values().stream().flatMap(Descriptor::within));
  }

  private static Map<String, AnalysisEngineDescription> delegates(
      AnalysisEngineDescription engine) {
    Map<String, AnalysisEngineDescription> delegates = new LinkedHashMap<>();
    try {
      engine
          .getDelegateAnalysisEngineSpecifiers()
          .forEach(
              (key, specifier) -> {
                if (specifier instanceof AnalysisEngineDescription delegate) {
                  delegates.put(key, delegate);
                }
              });
    } catch (InvalidXMLException e) {
      throw new IllegalStateException("the imports were resolved when it was loaded", e);
    }
    return delegates;
  }
}
