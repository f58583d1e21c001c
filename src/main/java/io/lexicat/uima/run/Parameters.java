package io.lexicat.uima.run;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.PearSpecifier;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.resource.metadata.ConfigurationGroup;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.ConfigurationParameterDeclarations;
import org.apache.uima.resource.metadata.NameValuePair;
import org.apache.uima.resource.metadata.ResourceMetaData;
import org.apache.uima.resource.metadata.impl.NameValuePair_impl;
import org.jspecify.annotations.Nullable;

/** Reads the parameters of a descriptor, and sets them from text. */
public final class Parameters {
  private final String name;
  private final ResourceSpecifier pipeline;

  /** A parameter, in a group or in none. */
  private record Declared(@Nullable String group, ConfigurationParameter parameter) {
    /** {@code name@group} means one group's, and a plain name every group's. */
    boolean isCalled(String called) {
      return called.equals(parameter.getName()) || called.equals(parameter.getName() + "@" + group);
    }
  }

  Parameters(String name, ResourceSpecifier pipeline) {
    this.name = name;
    this.pipeline = pipeline;
  }

  /** The values of all the parameters of this name. */
  public List<Object> valuesOf(String parameter) {
    return settings()
        .filter(pair -> pair.getName().equals(parameter))
        .map(NameValuePair::getValue)
        .toList();
  }

  /** The values of all parameters that are text, among which are the models' locations. */
  public List<String> textValues() {
    return settings()
        .flatMap(
            pair ->
                pair.getValue() instanceof Object[] several
                    ? Stream.of(several)
                    : Stream.of(pair.getValue()))
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .toList();
  }

  /** Whether an aggregate has a parameter that stands for one of this name. */
  boolean isOverridden(String parameter) {
    return Components.within(pipeline)
        .flatMap(one -> declared(one).stream())
        .flatMap(one -> Stream.of(one.parameter.getOverrides()))
        .anyMatch(path -> path.endsWith("/" + parameter));
  }

  /** Changes every value that is text. */
  public void replaceText(UnaryOperator<String> change) {
    settings()
        .forEach(
            pair -> {
              if (pair.getValue() instanceof String text) {
                pair.setValue(change.apply(text));
              } else if (pair.getValue() instanceof Object[] several) {
                Arrays.setAll(
                    several,
                    i -> several[i] instanceof String text ? change.apply(text) : several[i]);
              }
            });
  }

  private Stream<NameValuePair> settings() {
    return Components.within(pipeline)
        .flatMap(one -> Components.metadata(one).stream())
        .map(ResourceMetaData::getConfigurationParameterSettings)
        .flatMap(
            settings ->
                Stream.concat(
                    Stream.<NameValuePair[]>of(settings.getParameterSettings()),
                    settings.getSettingsForGroups().values().stream()))
        .flatMap(Stream::of);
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
    if (!set(pipeline, path, assignment.substring(equals + 1))) {
      List<String> known =
          Components.within(pipeline)
              .flatMap(one -> declared(one).stream())
              .map(one -> one.parameter.getName())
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
                      + String.join(", ", Components.delegates(pipeline).keySet())
                      + ")"
                  : ""));
    }
  }

  private static boolean set(ResourceSpecifier component, String path, String value) {
    int slash = path.indexOf('/');
    Map<String, ResourceSpecifier> delegates = Components.delegates(component);
    if (slash >= 0) {
      ResourceSpecifier delegate = delegates.get(path.substring(0, slash));
      if (delegate != null) {
        stopOverriding((AnalysisEngineDescription) component, path);
      }
      return delegate != null && set(delegate, path.substring(slash + 1), value);
    }
    List<Declared> own = declared(component).stream().filter(one -> one.isCalled(path)).toList();
    own.forEach(one -> set(component, one, typed(one.parameter, value)));
    boolean found = !own.isEmpty();
    for (ResourceSpecifier delegate :
        own.isEmpty() ? delegates.values() : List.<ResourceSpecifier>of()) {
      found |= set(delegate, path, value);
    }
    return found;
  }

  private static void set(ResourceSpecifier component, Declared declared, Object value) {
    String parameter = declared.parameter.getName();
    if (component instanceof PearSpecifier pear) {
      pear.setPearParameters(
          Stream.concat(
                  Stream.ofNullable(pear.getPearParameters())
                      .flatMap(Stream::of)
                      .filter(pair -> !pair.getName().equals(parameter)),
                  Stream.of(new NameValuePair_impl(parameter, value)))
              .toArray(NameValuePair[]::new));
    } else {
      Components.metadata(component)
          .orElseThrow()
          .getConfigurationParameterSettings()
          .setParameterValue(declared.group, parameter, value);
    }
  }

  /**
   * UIMA lets a pipeline's parameter overrule the component's that it stands for, and refuses one
   * that stands for nothing.
   */
  private static void stopOverriding(AnalysisEngineDescription aggregate, String path) {
    ResourceMetaData metadata = aggregate.getMetaData();
    for (Declared outer : declared(aggregate)) {
      if (List.of(outer.parameter.getOverrides()).contains(path)) {
        outer.parameter.removeOverride(path);
        if (outer.parameter.getOverrides().length == 0 && outer.group == null) {
          metadata
              .getConfigurationParameterSettings()
              .setParameterValue(outer.parameter.getName(), null);
          metadata
              .getConfigurationParameterDeclarations()
              .removeConfigurationParameter(outer.parameter);
        }
      }
    }
  }

  private static List<Declared> declared(ResourceSpecifier component) {
    List<Declared> all = new ArrayList<>();
    for (ResourceMetaData metadata : Components.metadata(component).stream().toList()) {
      ConfigurationParameterDeclarations declarations =
          metadata.getConfigurationParameterDeclarations();
      Stream.of(declarations.getConfigurationParameters())
          .forEach(one -> all.add(new Declared(null, one)));
      for (ConfigurationGroup group : declarations.getConfigurationGroups()) {
        for (String groupName : group.getNames()) {
          Stream.of(group.getConfigurationParameters(), declarations.getCommonParameters())
              .flatMap(Stream::of)
              .forEach(one -> all.add(new Declared(groupName, one)));
        }
      }
    }
    return all;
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
                parts.stream().map(Parameters::truth).toArray(Boolean[]::new);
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
}
