package io.lexicat.uima;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexicat.uima.cas.Pipeline;
import io.lexicat.uima.cas.TypeSystems;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.NameValuePair;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;

/** Generates the descriptors in desc/ from the components' classes. */
final class Descriptors {
  static final List<Class<?>> COMPONENTS =
      List.of(
          LexicatSegmenter.class,
          LexicatPosTagger.class,
          LexicatLemmatizer.class,
          LexicatSupertagger.class,
          LexicatVotingSupertagger.class,
          LexicatMultitagger.class,
          LexicatChunker.class,
          LexicatDependencyAnalyzer.class,
          LexicatTypeProposer.class,
          LexicatParser.class,
          LexicatLfComposer.class,
          LexicatHypertagger.class,
          LexicatRealizer.class,
          LexicatLfReader.class,
          LexicatXmiWriter.class);

  private Descriptors() {}

  static String xml(Class<?> component) throws Exception {
    ResourceCreationSpecifier description =
        CollectionReader.class.isAssignableFrom(component)
            ? CollectionReaderFactory.createReaderDescription(
                component.asSubclass(CollectionReader.class), TypeSystems.lexicat())
            : Pipeline.stage(component.asSubclass(AnalysisComponent.class));
    var metadata = (ProcessingResourceMetaData) description.getMetaData();
    metadata.setTypeSystem(TypeSystems.lexicat());
    metadata.setTypePriorities(null);
    metadata.setFsIndexCollection(null);
    metadata.setVendor("Lexicat");
    metadata.setVersion(null);
    // Reflection promises no order of fields.
    Arrays.sort(
        metadata.getConfigurationParameterDeclarations().getConfigurationParameters(),
        Comparator.comparing(ConfigurationParameter::getName));
    Arrays.sort(
        metadata.getConfigurationParameterSettings().getParameterSettings(),
        Comparator.comparing(NameValuePair::getName));
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    description.toXML(xml);
    return xml.toString(UTF_8);
  }
}
