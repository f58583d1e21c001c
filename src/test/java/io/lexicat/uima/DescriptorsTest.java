package io.lexicat.uima;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.base.Setting;
import io.lexicat.parse.ParserSettings;
import io.lexicat.type.CcgParse;
import io.lexicat.type.Supertags;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DescriptorsTest {
  static List<Class<?>> components() {
    return Descriptors.COMPONENTS;
  }

  private static AnalysisEngineDescription load(Path file) throws Exception {
    return UIMAFramework.getXMLParser()
        .parseAnalysisEngineDescription(new XMLInputSource(file.toFile()));
  }

  private static String withoutLayout(String xml) {
    return xml.replaceAll(">\\s+<", ">\n<").strip();
  }

  @ParameterizedTest
  @MethodSource("components")
  void aDescriptorIsInStepWithItsClass(Class<?> component) throws Exception {
    Path file = Path.of("desc", component.getSimpleName() + ".xml");
    String generated = Descriptors.xml(component);
    if (Boolean.getBoolean("lexicat.regenerate")) {
      Files.writeString(file, generated);
    }
    assertThat(withoutLayout(Files.readString(file)))
        .as("regenerate with: mvn test -Dtest=DescriptorsTest -Dlexicat.regenerate=true")
        .isEqualTo(withoutLayout(generated));
    assertThat(
            ((ResourceCreationSpecifier)
                    UIMAFramework.getXMLParser().parse(new XMLInputSource(file.toFile())))
                .getMetaData()
                .getConfigurationParameterDeclarations()
                .getConfigurationParameters())
        .allSatisfy(parameter -> assertThat(parameter.getDescription()).endsWith("."));
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        LexicatParser.class,
        LexicatAnalyzer.class,
        LexicatSupertagger.class,
        LexicatRealizer.class
      })
  void parameterHasTheTypeAndDefaultOfItsSetting(Class<?> component) throws Exception {
    var metadata = load(Path.of("desc", component.getSimpleName() + ".xml")).getMetaData();
    // LexicatParser was released with these, and has only classic models.
    Map<Setting<?>, Object> own =
        component == LexicatParser.class ? Map.of(ParserSettings.PROBABILITIES, false) : Map.of();
    assertThat(Descriptors.settings(component))
        .isNotEmpty()
        .allSatisfy(
            setting -> {
              String name = setting.names().parameter();
              var parameter =
                  metadata
                      .getConfigurationParameterDeclarations()
                      .getConfigurationParameter(null, name);
              assertThat(parameter.getType() + (parameter.isMultiValued() ? "[]" : ""))
                  .isEqualTo(setting.plainType().getSimpleName());
              assertThat(metadata.getConfigurationParameterSettings().getParameterValue(name))
                  .as(name)
                  .isEqualTo(own.getOrDefault(setting, setting.plainDefault().orElse(null)));
            });
  }

  @Test
  void everyDescriptorHasAClass() {
    assertThat(new File("desc").list())
        .containsExactlyInAnyOrderElementsOf(
            components().stream().map(component -> component.getSimpleName() + ".xml").toList());
  }

  @Test
  void everyTypeAndFeatureIsDescribed() throws Exception {
    TypeDescription[] types =
        UIMAFramework.getXMLParser()
            .parseTypeSystemDescription(new XMLInputSource("typesystem/Lexicat.xml"))
            .getTypes();
    assertThat(types).isNotEmpty();
    for (TypeDescription type : types) {
      assertThat(type.getDescription()).as(type.getName()).isNotBlank();
      assertThat(type.getFeatures())
          .allSatisfy(feature -> assertThat(feature.getDescription()).isNotBlank());
    }
  }

  @Test
  void plainUimaRunsTheAggregate() throws Exception {
    assertParses(UIMAFramework.produceAnalysisEngine(load(Path.of("pipelines/EnglishParser.xml"))));
  }

  @Test
  void theAggregateIsOnTheClassPath() throws Exception {
    assertParses(AnalysisEngineFactory.createEngine("io.lexicat.pipelines.EnglishParser"));
  }

  @ParameterizedTest
  @CsvSource({"EnglishLtag,ltag", "EnglishMultitagger,ccg", "EnglishHpsg,hpsg"})
  void plainUimaRunsTheTaggingAggregates(String name, String formalism) throws Exception {
    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine(load(Path.of("pipelines", name + ".xml")));
    JCas cas = engine.newJCas();
    cas.setDocumentText("The dog barked.");
    engine.process(cas);
    assertThat(cas.select(Supertags.class).map(Supertags::getFormalism))
        .hasSize(4)
        .containsOnly(formalism);
  }

  private static void assertParses(AnalysisEngine engine) throws Exception {
    JCas cas = engine.newJCas();
    cas.setDocumentText("The dog barked.");
    engine.process(cas);
    assertThat(cas.select(CcgParse.class).single().getRoot().getCategory().getLabel())
        .isEqualTo("S[dcl]");
  }

  @Test
  void theReferenceIsInStepWithTheDescriptors() throws Exception {
    Path file = Path.of("docs/reference.md");
    if (Boolean.getBoolean("lexicat.regenerate")) {
      Files.writeString(file, Reference.markdown());
    }
    assertThat(file).hasContent(Reference.markdown());
  }
}
