package io.lexicat.batch.job;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Origin;
import io.lexicat.document.DiscourseStage;
import io.lexicat.document.Engine;
import io.lexicat.document.PosStage;
import io.lexicat.document.Stage;
import io.lexicat.document.SupertagStage;
import io.lexicat.format.document.InputDocument;
import io.lexicat.format.lf.LogicalItem;
import io.lexicat.format.lf.RealizedItem;
import io.lexicat.text.Language;
import io.lexicat.uima.LexicatAnalyzer;
import io.lexicat.uima.LexicatPosTagger;
import io.lexicat.uima.LexicatSupertagger;
import io.lexicat.uima.ReferenceResolver;
import io.lexicat.uima.cas.Analyses;
import io.lexicat.uima.cas.CasOptions;
import io.lexicat.uima.cas.CasStage;
import io.lexicat.uima.cas.Documents;
import io.lexicat.uima.cas.InputLayers;
import io.lexicat.uima.cas.Languages;
import io.lexicat.uima.cas.LfLayer;
import io.lexicat.uima.cas.SegmentLayer;
import io.lexicat.uima.cas.Views;
import io.lexicat.uima.run.Pipeline;
import io.lexicat.uima.xmi.XmiInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.uima.jcas.JCas;

/**
 * Takes the parts of documents through a CAS. That is needed only for XMI, for the options that
 * name UIMA's types and views, and for a user's own pipeline.
 *
 * @param steps what is done to the text's view, before the pipeline's annotators
 */
public record CasRunner(
    Annotating task,
    Pipeline pipeline,
    Views views,
    Consumer<JCas> steps,
    List<String> markedTypes) {
  /** Where no annotations of the input count as terms. */
  public CasRunner(Annotating task, Pipeline pipeline, Views views, Consumer<JCas> steps) {
    this(task, pipeline, views, steps, List.of());
  }

  /** Runs a pipeline's annotators alone. */
  public CasRunner(Annotating task, Pipeline pipeline, Views views) {
    this(task, pipeline, views, cas -> {});
  }

  /**
   * The steps that segment a CAS and run some stages on it, as their annotators would.
   *
   * @param strict whether to refuse a document that states another language
   */
  public static Consumer<JCas> steps(
      Engine engine, Language language, boolean strict, CasOptions options) {
    return cas -> {
      if (strict) {
        Languages.require(language.code(), null, cas, "name a model for it with --model");
      }
      if (!language.needsTokens()) {
        SegmentLayer.USUAL.fill(cas, language::segmenter);
      }
      engine.stages().forEach(stage -> new CasStage(stage, annotatorOf(stage), options).run(cas));
    };
  }

  private static Class<?> annotatorOf(Stage stage) {
    return stage instanceof PosStage
        ? LexicatPosTagger.class
        : stage instanceof SupertagStage
            ? LexicatSupertagger.class
            : stage instanceof DiscourseStage ? ReferenceResolver.class : LexicatAnalyzer.class;
  }

  /**
   * What {@code use} makes of each CAS that comes of a part.
   *
   * @param lenient whether unknown types can be passed over, since the output would not hold them
   */
  public <T> List<T> run(
      DocumentParts.Part part, boolean lenient, Consumer<String> warnings, Function<JCas, T> use) {
    List<T> results = new ArrayList<>();
    String language = task.language().code();
    part.warnings().forEach(warnings);
    part.xmi()
        .ifPresent(
            xmi -> {
              var input = new XmiInput(part.document().name(), views, language, lenient);
              Consumer<JCas> fill =
                  cas -> {
                    input.read(xmi.get(), cas, warnings);
                    if (!task.isPipeline()
                        && Languages.stated(null, views.ofText(cas))
                            .orElse(language)
                            .equals(language)) {
                      task.language().doubt(Documents.text(views.ofText(cas))).ifPresent(warnings);
                    }
                  };
              results.addAll(run(fill, use));
            });
    for (InputDocument slice : part.slices()) {
      Consumer<JCas> fill =
          cas -> {
            JCas view = views.forInput(cas);
            InputLayers.fill(view, part.document().id(), language, slice);
            InputLayers.addFields(view, part.origin().metadata().fields());
          };
      results.addAll(run(fill, use));
    }
    return results;
  }

  <T> List<T> run(Consumer<JCas> fill, Function<JCas, T> use) {
    return pipeline.run(fill.andThen(cas -> steps.accept(views.ofText(cas))), use);
  }

  /** The sentences of a part, as the text formats show them. */
  public List<AnalysedSentence> sentences(DocumentParts.Part part, Consumer<String> warnings) {
    return run(part, true, warnings, cas -> read(cas, part)).stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<AnalysedSentence> read(JCas cas, DocumentParts.Part part) {
    List<AnalysedSentence> sentences = new ArrayList<>();
    for (JCas view : views.shown(cas)) {
      String formalism = task.isPipeline() ? Analyses.formalism(view) : task.formalism();
      // The offsets of a text that the pipeline has made lead nowhere else.
      boolean given = part.origin().prose().isEmpty() || part.text().equals(view.getDocumentText());
      sentences.addAll(
          Analyses.read(
              view,
              part.document().name(),
              given ? part.origin() : new Origin(Optional.empty(), part.origin().metadata()),
              formalism,
              task.parses(),
              markedTypes));
    }
    return sentences;
  }

  /** What becomes of some logical forms. */
  public List<RealizedItem> realize(String document, List<LogicalItem> forms) {
    return run(cas -> LfLayer.fill(cas, document, task.language().code(), forms), LfLayer::results)
        .stream()
        .flatMap(List::stream)
        .toList();
  }
}
