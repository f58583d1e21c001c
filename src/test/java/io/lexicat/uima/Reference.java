package io.lexicat.uima;

import io.lexicat.format.io.Folders;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.TypeOrFeature;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.Capability;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.FeatureDescription;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.util.XMLInputSource;

/** Writes docs/reference.md from the descriptors and the type system. */
final class Reference {
  private final StringBuilder page = new StringBuilder();

  private Reference() {}

  static String markdown() throws Exception {
    var reference = new Reference();
    reference.page.append(
        "# Reference\n\nGenerated from the code. [Components](components.md) says how to use them.\n\n## Components\n");
    for (Class<?> component : Descriptors.COMPONENTS) {
      reference.engine(Path.of("desc", component.getSimpleName() + ".xml"));
    }
    reference.page.append("\n## Pipelines\n");
    for (Path pipeline : Folders.files(List.of(Path.of("pipelines")))) {
      reference.engine(pipeline);
    }
    reference.page.append("\n## Types\n\nThey are in `io.lexicat.type`.\n");
    Stream.of(
            UIMAFramework.getXMLParser()
                .parseTypeSystemDescription(new XMLInputSource("typesystem/Lexicat.xml"))
                .getTypes())
        .forEach(reference::type);
    return reference.page.toString();
  }

  private void engine(Path file) throws Exception {
    var metadata =
        (ProcessingResourceMetaData)
            ((ResourceCreationSpecifier)
                    UIMAFramework.getXMLParser().parse(new XMLInputSource(file.toFile())))
                .getMetaData();
    page.append("\n### ")
        .append(file.getFileName().toString().replace(".xml", ""))
        .append("\n\n")
        .append(text(metadata.getDescription()))
        .append('\n');
    String layers =
        layers("Needs", metadata, Capability::getInputs)
            + layers("Adds", metadata, Capability::getOutputs);
    page.append(layers.isEmpty() ? "" : "\n" + layers);
    ConfigurationParameter[] parameters =
        metadata.getConfigurationParameterDeclarations().getConfigurationParameters();
    page.append(
        parameters.length == 0
            ? ""
            : "\n| Parameter | Type | Default | Meaning |\n|---|---|---|---|\n");
    for (ConfigurationParameter parameter : parameters) {
      Object value =
          metadata.getConfigurationParameterSettings().getParameterValue(parameter.getName());
      String shown =
          value instanceof Object[] several ? Arrays.toString(several) : String.valueOf(value);
      row(
          "`" + parameter.getName() + "`",
          parameter.getType() + (parameter.isMultiValued() ? "[]" : ""),
          value != null ? "`" + shown + "`" : parameter.isMandatory() ? "required" : "",
          text(parameter.getDescription()));
    }
  }

  private static String layers(
      String verb,
      ProcessingResourceMetaData metadata,
      Function<Capability, TypeOrFeature[]> side) {
    String names =
        Stream.of(metadata.getCapabilities())
            .flatMap(one -> Stream.of(side.apply(one)))
            .map(type -> name(type.getName()))
            .collect(Collectors.joining(", "));
    return names.isEmpty() ? "" : verb + " " + names + ".\n";
  }

  private void type(TypeDescription type) {
    page.append("\n### ")
        .append(name(type.getName()))
        .append(", a kind of ")
        .append(name(type.getSupertypeName()))
        .append("\n\n")
        .append(text(type.getDescription()))
        .append('\n');
    page.append(
        type.getFeatures().length == 0 ? "" : "\n| Feature | Type | Meaning |\n|---|---|---|\n");
    for (FeatureDescription feature : type.getFeatures()) {
      row(
          "`" + feature.getName() + "`",
          feature.getElementType() == null
              ? name(feature.getRangeTypeName())
              : "array of " + name(feature.getElementType()),
          text(feature.getDescription()));
    }
  }

  private void row(String... cells) {
    page.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  private static String name(String qualified) {
    return "`" + qualified.substring(qualified.lastIndexOf('.') + 1) + "`";
  }

  private static String text(String description) {
    return description.replaceAll("\\s+", " ").replaceAll("[\\\\|<*]", "\\\\$0");
  }
}
