package io.lexicat.uima;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexicat.analysis.Analyzer;
import io.lexicat.base.Setting;
import io.lexicat.parse.ParserSettings;
import io.lexicat.realize.RealizerSettings;
import io.lexicat.uima.xmi.TypeSystems;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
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
          LexicatAnalyzer.class,
          ReferenceResolver.class,
          StatementExtractor.class,
          FormulaComposer.class,
          LexicatLfComposer.class,
          LexicatHypertagger.class,
          LexicatRealizer.class,
          LexicatLfReader.class,
          LexicatXmiWriter.class);

  private Descriptors() {}

  /** The settings that a component has a parameter for. */
  static List<Setting<?>> settings(Class<?> component) {
    List<Setting<?>> settings = new ArrayList<>();
    if (ParsingAnnotator.class.isAssignableFrom(component)) {
      settings.addAll(ParserSettings.SEARCH);
      settings.addAll(
          List.of(
              ParserSettings.NBEST,
              ParserSettings.PROBABILITIES,
              Analyzer.KEEP_BETA,
              Analyzer.ROLES));
      if (component == LexicatAnalyzer.class) {
        settings.addAll(List.of(Analyzer.UNSURE_BELOW, Analyzer.UNIVERSAL));
      }
    } else if (component == LexicatRealizer.class) {
      settings.addAll(RealizerSettings.SEARCH);
      settings.add(RealizerSettings.NBEST);
    } else if (component == LexicatSupertagger.class) {
      settings.add(ParserSettings.LEVELS);
    }
    return settings;
  }

  private static Optional<Setting<?>> setting(Class<?> component, String parameter) {
    return settings(component).stream()
        .filter(one -> one.names().parameter().equals(parameter))
        .findFirst();
  }

  static String xml(Class<?> component) throws Exception {
    ResourceCreationSpecifier description =
        CollectionReader.class.isAssignableFrom(component)
            ? CollectionReaderFactory.createReaderDescription(
                component.asSubclass(CollectionReader.class), TypeSystems.lexicat())
            : AnalysisEngineFactory.createEngineDescription(
                component.asSubclass(AnalysisComponent.class),
                TypeSystems.lexicat(),
                UIMAFramework.getResourceSpecifierFactory().createTypePriorities(),
                UIMAFramework.getResourceSpecifierFactory().createFsIndexCollection(),
                null);
    var metadata = (ProcessingResourceMetaData) description.getMetaData();
    metadata.setTypeSystem(TypeSystems.lexicat());
    metadata.setTypePriorities(null);
    metadata.setFsIndexCollection(null);
    metadata.setVendor("Lexicat");
    metadata.setVersion(null);
    for (ConfigurationParameter parameter :
        metadata.getConfigurationParameterDeclarations().getConfigurationParameters()) {
      setting(component, parameter.getName())
          .ifPresent(setting -> parameter.setDescription(setting.help()));
    }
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
