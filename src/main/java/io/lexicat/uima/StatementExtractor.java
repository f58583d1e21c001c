package io.lexicat.uima;

import io.lexicat.base.FileNames;
import io.lexicat.base.LexicatException;
import io.lexicat.document.DiscourseStage;
import io.lexicat.extract.StatementFilter;
import io.lexicat.format.corpus.TermList;
import io.lexicat.format.io.TextInput;
import io.lexicat.uima.cas.CasOptions;
import io.lexicat.uima.cas.CasStage;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Says who did what to whom in each parsed sentence. */
@ResourceMetaData(
    name = "Lexicat Statement Extractor",
    description =
        "Reads statements off each sentence's best CCG parse, and writes each as a Statement and as"
            + " a SemPred with its SemArgs. They replace the statements of an earlier run.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS, TypeNames.PARSE},
    outputs = {TypeNames.STATEMENT, TypeNames.SEM_PRED, TypeNames.SEM_ARG})
public final class StatementExtractor extends JCasAnnotator_ImplBase {

  /** The predicates to keep. */
  public static final String PARAM_PREDICATES = "predicates";

  @ConfigurationParameter(
      name = PARAM_PREDICATES,
      mandatory = false,
      description =
          "Keeps only statements with these predicates. A verb alone includes its particles and prepositions.")
  private String @Nullable [] predicates;

  /** The file of the terms that a statement must name. */
  public static final String PARAM_TERMS_LOCATION = "termsLocation";

  @ConfigurationParameter(
      name = PARAM_TERMS_LOCATION,
      mandatory = false,
      description =
          "A file with a term on each line. Keeps only statements whose subject or arguments name one.")
  private @Nullable String termsLocation;

  /** The annotations that a statement must name. */
  public static final String PARAM_ENTITY_TYPES = "entityTypes";

  @ConfigurationParameter(
      name = PARAM_ENTITY_TYPES,
      mandatory = false,
      description =
          "The full or short names of types, such as NamedEntity, whose annotations count as terms do.")
  private String @Nullable [] entityTypes;

  /** Whether both sides of a statement must name a term or an entity. */
  public static final String PARAM_BOTH_SIDES = "bothSides";

  @ConfigurationParameter(
      name = PARAM_BOTH_SIDES,
      defaultValue = "false",
      description = "Whether the subject and an argument must each name a term or an entity.")
  private boolean bothSides;

  /** Whether to keep only facts. */
  public static final String PARAM_FACTS_ONLY = "factsOnly";

  @ConfigurationParameter(
      name = PARAM_FACTS_ONLY,
      defaultValue = "false",
      description = "Whether to keep only the statements that are asserted and not negated.")
  private boolean factsOnly;

  /** The least confidence to keep. */
  public static final String PARAM_MIN_CONFIDENCE = "minConfidence";

  @ConfigurationParameter(
      name = PARAM_MIN_CONFIDENCE,
      defaultValue = "0",
      description = "Keeps only statements with at least this confidence, from 0 to 1.")
  private double minConfidence;

  private CasStage stage;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    if (!(minConfidence >= 0 && minConfidence <= 1)) {
      throw new LexicatException("the least confidence must be from 0 to 1, not " + minConfidence);
    }
    if (bothSides && termsLocation == null && entityTypes == null) {
      throw new LexicatException(
          "--both-sides (bothSides) needs something to look for; give terms or types of entities");
    }
    var filter =
        new StatementFilter(
            predicates == null ? List.of() : List.of(predicates),
            termsLocation == null
                ? List.of()
                : TermList.read(TextInput.read(FileNames.ofLocation(termsLocation))),
            new StatementFilter.Demands(minConfidence, bothSides, factsOnly));
    stage =
        new CasStage(
            DiscourseStage.ofStatements(filter),
            getClass(),
            CasOptions.of(null, false, entityTypes == null ? null : List.of(entityTypes)));
  }

  @Override
  public void process(JCas cas) {
    stage.run(cas);
  }
}
