package io.lexicat.uima;

import io.lexicat.base.FileNames;
import io.lexicat.format.corpus.TermList;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.English;
import io.lexicat.text.Segmenter;
import io.lexicat.uima.cas.Languages;
import io.lexicat.uima.cas.SegmentLayer;
import java.util.List;
import java.util.function.Supplier;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/** Splits English text into sentences and Penn Treebank tokens. */
@ResourceMetaData(
    name = "Lexicat Segmenter",
    description =
        "Splits English text into sentences and Penn Treebank tokens. Given sentences, it adds"
            + " their tokens; given tokens, it adds the sentences.")
@TypeCapability(outputs = {TypeNames.SENTENCE, TypeNames.TOKEN})
public final class LexicatSegmenter extends JCasAnnotator_ImplBase {
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      mandatory = false,
      description = Languages.PARAMETER_DESCRIPTION)
  private @Nullable String language;

  public static final String PARAM_WRITE_SENTENCE = ComponentParameters.PARAM_WRITE_SENTENCE;

  @ConfigurationParameter(
      name = PARAM_WRITE_SENTENCE,
      defaultValue = "true",
      description = "Whether to add sentences.")
  private boolean writeSentence;

  public static final String PARAM_WRITE_TOKEN = ComponentParameters.PARAM_WRITE_TOKEN;

  @ConfigurationParameter(
      name = PARAM_WRITE_TOKEN,
      defaultValue = "true",
      description = "Whether to add tokens.")
  private boolean writeToken;

  public static final String PARAM_ZONE_TYPES = "zoneTypes";

  @ConfigurationParameter(
      name = PARAM_ZONE_TYPES,
      defaultValue = TypeNames.DIV,
      mandatory = false,
      description =
          "The types of the zones, such as headings and paragraphs. No new sentence or token crosses the edge of one.")
  private String @Nullable [] zoneTypes;

  public static final String PARAM_STRICT_ZONING = "strictZoning";

  @ConfigurationParameter(
      name = PARAM_STRICT_ZONING,
      defaultValue = "false",
      description = "Whether to leave out the text that lies in no zone.")
  private boolean strictZoning;

  public static final String PARAM_ABBREVIATIONS_LOCATION = "abbreviationsLocation";

  @ConfigurationParameter(
      name = PARAM_ABBREVIATIONS_LOCATION,
      mandatory = false,
      description = "A file of further abbreviations, one on each line.")
  private @Nullable String abbreviationsLocation;

  private Supplier<Segmenter> segmenter = English.LANGUAGE::segmenter;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    if (abbreviationsLocation != null) {
      Segmenter own =
          segmenter
              .get()
              .with(TermList.read(TextInput.read(FileNames.ofLocation(abbreviationsLocation))));
      segmenter = () -> own;
    }
  }

  @Override
  public void process(JCas cas) {
    new SegmentLayer(
            writeSentence,
            writeToken,
            zoneTypes == null ? List.of() : List.of(zoneTypes),
            strictZoning)
        .fill(
            cas,
            () -> {
              Languages.require(
                  English.CODE,
                  language,
                  cas,
                  "put a segmenter for it in place of LexicatSegmenter");
              Languages.warnIfForeign(English.CODE, cas);
              return segmenter.get();
            });
  }
}
