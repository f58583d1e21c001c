package io.lexicat.serve;

import com.fasterxml.jackson.databind.JsonNode;
import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.Analyzer;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Rule;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.FormulaStage;
import io.lexicat.drs.Box;
import io.lexicat.drs.Nltk;
import io.lexicat.format.sentence.LfJsonWriter;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Edits;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.RefusedEdit;
import io.lexicat.parse.ParserSettings;
import io.lexicat.realize.Reworder;
import io.lexicat.render.BoxDrawing;
import io.lexicat.render.CategoryGloss;
import io.lexicat.render.DerivationRows;
import io.lexicat.serve.http.Json;
import io.lexicat.serve.http.Reply;
import io.lexicat.serve.http.Request;
import io.lexicat.serve.http.Route;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.English;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the page all that it shows of one parse of one sentence. It is no part of the API. */
final class Explorer implements Route.Handler {
  static final String SAMPLE = "The server has started.";

  static final Settings SETTINGS =
      Settings.NONE
          .with(ParserSettings.NBEST, 5)
          .with(ParserSettings.PROBABILITIES, true)
          .with(Analyzer.KEEP_BETA, 1e-4);

  private static final int MOST_CANDIDATES = 8;
  private static final int MOST_TOKENS = 250;

  private final Models models;
  private final List<Commands.Format> formats;

  /**
   * What the page asks for.
   *
   * @param to the format in which to send the parse, in the place of a {@link View}
   */
  record Question(
      @Nullable Passage sentence,
      @Nullable String model,
      @Nullable List<Edit> edits,
      @Nullable String to) {}

  /** A feature that the user has changed. */
  record Edit(@Nullable String node, @Nullable String feature, @Nullable String value) {}

  record Word(String word, int begin, int end, String pos, List<Choice> candidates) {}

  record Choice(String category, double probability) {}

  /** A step of a derivation, over the tokens from the first to the last. */
  record Step(String category, String rule, String ruleName, int first, int last, int row) {}

  record Arc(int head, int argument, int slot) {}

  record Gloss(String category, String text) {}

  /** The sentence of the changed form, or why there is none. */
  record Rewording(String text, String problem) {}

  /**
   * A box of logic, or one of its conditions: that has either a word, or boxes with a connective
   * before the last.
   */
  record Logic(String text, int word, List<Logic> parts) {}

  /** The form is as {@code parse --to lf-json} writes it. */
  record View(
      int parses,
      int parse,
      String status,
      @Nullable Double confidence,
      List<Word> words,
      List<Step> steps,
      List<Arc> arcs,
      JsonNode form,
      Logic logic,
      List<Gloss> glosses,
      List<EditableClauses.Clause> clauses,
      Rewording rewording) {}

  Explorer(Models models, Commands commands) {
    this.models = models;
    this.formats = commands.formats("parse");
  }

  void warmUp() throws IOException {
    AnalysedSentence sample =
        AnalysedSentence.of("", 1, SAMPLE, English.LANGUAGE.segmenter().segment(SAMPLE).get(0));
    answer(new Question(Passage.of(sample, 0), null, null, null));
  }

  @Override
  public Reply answer(Request request) throws IOException {
    return answer(Json.read(request, Question.class));
  }

  private Reply answer(Question question) throws IOException {
    Passage passage = Json.required(question.sentence, "a sentence");
    Analyzer analyzer = models.analyzer(Optional.ofNullable(question.model), SETTINGS);

    var stage = new AnalysisStage(analyzer);
    AnalysedSentence bare = passage.bare(MOST_TOKENS);
    AnalysedSentence fixed = passage.fixed(bare);
    AnalysedSentence free = stage.apply(bare);
    AnalysedSentence all = fixed.equals(bare) ? free : stage.apply(fixed);
    int rank = passage.rankIn(all);
    AnalysedSentence one = all.withParse(rank);
    if (question.to != null) {
      return download(one, question.to);
    }
    AnalysedParse parse = one.parses().get(0);
    List<Step> steps = DerivationRows.of(parse.derivation()).stream().map(Explorer::step).toList();
    List<Word> described =
        IntStream.range(0, bare.tokens().size())
            .mapToObj(i -> word(one.tokens().get(i), free.tokens().get(i).supertags()))
            .toList();
    LogicalForm form = one.compactForm().orElseThrow();
    LogicalForm edited = form;
    Reworder.Rewording rewording;
    try {
      edited = edited(form, question);
      rewording = form.size() == 0 ? new Reworder.Rewording("", "") : models.reworder().say(edited);
    } catch (RefusedEdit refusal) {
      rewording = Reworder.Rewording.refused(refusal.reason());
    }
    return Json.reply(
        new View(
            all.parses().size(),
            rank,
            passage.length() > MOST_TOKENS ? "cut" : parse.status().label(),
            parse.confidence().isPresent() ? parse.confidence().getAsDouble() : null,
            described,
            steps,
            parse.dependencies().stream()
                .map(AnalysedParse.Edge::dependency)
                .map(edge -> new Arc(edge.head(), edge.argument(), edge.slot()))
                .toList(),
            Json.MAPPER.readTree(LfJsonWriter.toJson(form)).path("lf"),
            logic(
                analyzer.language() == English.LANGUAGE
                    ? FormulaStage.boxesOf(List.of(one)).get(0)
                    : Box.EMPTY),
            Stream.concat(
                    steps.stream().map(Step::category),
                    described.stream()
                        .flatMap(word -> word.candidates.stream())
                        .map(Choice::category))
                .distinct()
                .map(category -> new Gloss(category, CategoryGloss.of(Category.parse(category))))
                .toList(),
            EditableClauses.of(form, edited),
            new Rewording(
                rewording.text(),
                rewording.refusal().isEmpty()
                    ? ""
                    : "This cannot be reworded, because " + rewording.refusal() + ".")));
  }

  private static Logic logic(Box box) {
    List<Logic> conditions =
        box.conditions().stream()
            .map(
                one ->
                    new Logic(
                        one.boxes().isEmpty() ? Nltk.condition(one) : BoxDrawing.connective(one),
                        one.word(),
                        one.boxes().stream().map(Explorer::logic).toList()))
            .toList();
    return new Logic(BoxDrawing.referents(box), -1, conditions);
  }

  private Reply download(AnalysedSentence sentence, String name) {
    Commands.Format format =
        formats.stream()
            .filter(one -> one.name().equals(name) && one.writer().isPresent())
            .findFirst()
            .orElseThrow(
                () ->
                    new LexicatException(
                        "a single parse cannot be written as '" + name + "'; use /parse"));
    return Reply.of(format.mediaType(), format.writer().orElseThrow().get().toText(sentence));
  }

  private static Word word(AnalysedToken token, List<ScoredTag> candidates) {
    return new Word(
        token.word(),
        token.span().begin(),
        token.span().end(),
        token.posOrUnknown(),
        candidates.stream()
            .limit(MOST_CANDIDATES)
            .map(tag -> new Choice(tag.label(), tag.probability()))
            .toList());
  }

  private static Step step(DerivationRows.Step step) {
    Optional<Rule> rule = step.node().step();
    return new Step(
        step.node().category().toString(),
        rule.map(Rule::symbol).orElse(""),
        rule.map(one -> one.name().toLowerCase(Locale.ROOT).replace('_', ' ')).orElse(""),
        step.first(),
        step.last(),
        step.row());
  }

  /** An edit that fits no node is left over from another parse, and is passed over. */
  private static LogicalForm edited(LogicalForm parsed, Question question) throws RefusedEdit {
    LogicalForm form = parsed;
    for (Edit edit : Objects.requireNonNullElse(question.edits, List.<Edit>of())) {
      Attribute attribute =
          Attribute.named(
              Json.required(edit.feature, "a feature"), Json.required(edit.value, "a value"));
      for (int n = 0; n < form.size(); n++) {
        if (form.node(n).id().equals(edit.node)) {
          form =
              attribute.feature().equals("mood")
                  ? Edits.set(form, n, attribute)
                  : Edits.setAlone(form, n, attribute);
          break;
        }
      }
    }
    return form;
  }
}
