package io.lexicat.api;

import io.lexicat.analysis.Rereader;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.LogicalForm;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.RealizerModel;
import io.lexicat.realize.Reworder;
import io.lexicat.realize.hypertag.Hypertagger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes English sentences of logical forms. Immutable and thread-safe. */
public final class TextRealizer {
  private final Hypertagger hypertagger;
  private final Realizer realizer;

  private TextRealizer(Hypertagger hypertagger, RealizerModel model) {
    this.hypertagger = hypertagger;
    this.realizer = Realizer.of(model, Optional.empty(), new Rereader(), Settings.NONE);
  }

  /** The realizer with the shipped models. */
  public static TextRealizer english() {
    return of(Hypertagger.SHIPPED, RealizerModel.SHIPPED);
  }

  /** A realizer with other models, each given by its shipped name or its path. */
  public static TextRealizer of(String hypertagModel, String realizerModel) {
    return new TextRealizer(Hypertagger.load(hypertagModel), RealizerModel.load(realizerModel));
  }

  /**
   * A sentence for a form.
   *
   * @param complete whether the grammar derives it; if not, it is fragments put side by side
   * @param unexpressed the relations and features of the form that it does not express
   */
  public record Result(String text, boolean complete, List<String> unexpressed) {}

  /**
   * The best sentence for each item in OpenCCG's XML or in JSON. An empty form gives the empty
   * string.
   *
   * @throws LexicatException if the input or one of its forms is faulty
   */
  public List<String> realize(String xml) {
    return results(xml).stream().map(Result::text).toList();
  }

  /**
   * The best sentence for a form.
   *
   * @throws LexicatException if the form's features contradict its arguments
   */
  public String realize(Form form) {
    return result(form).text();
  }

  /** A sentence, or else the reason that there is none. One of the two is empty. */
  public record Rewording(String text, String refusal) {}

  /**
   * A sentence with features of its main clause changed, as {@code lexicat reword} gives it.
   *
   * @param features values by the features' names, such as {@code passive} by {@code voice}
   * @throws LexicatException if there is no such feature or value
   */
  public Rewording reword(ParsedSentence sentence, Map<String, String> features) {
    List<Attribute> changes =
        features.entrySet().stream()
            .map(one -> Attribute.named(one.getKey(), one.getValue()))
            .toList();
    Reworder.Rewording result =
        new Reworder(realizer, hypertagger).reword(sentence.text(), sentence.form().graph, changes);
    return new Rewording(result.text(), result.refusal());
  }

  /** What {@link #realize(String)} gives, with what each sentence leaves out. */
  public List<Result> results(String forms) {
    return Form.items(forms).stream().map(this::best).toList();
  }

  /** What {@link #realize(Form)} gives, with what the sentence leaves out. */
  public Result result(Form form) {
    return best(form.graph.size() == 0 ? List.of() : List.of(form.graph));
  }

  private Result best(List<LogicalForm> alternatives) {
    return realizer.realize(alternatives.stream().map(this::tagged).toList()).stream()
        .findFirst()
        .map(best -> new Result(best.text(), best.complete(), best.unexpressed()))
        .orElse(new Result("", true, List.of()));
  }

  private Realizer.Input tagged(LogicalForm form) {
    try {
      return realizer.tagged(form, hypertagger);
    } catch (IllegalArgumentException fault) {
      throw new LexicatException(fault.getMessage() + "; mend the form", fault);
    }
  }
}
