package io.lexicat.api;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.lf.LfFile;
import io.lexicat.format.lf.LogicalItem;
import io.lexicat.logic.Expansion;
import io.lexicat.logic.LogicalForm;
import io.lexicat.realize.RealizedSentence;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.RealizerModel;
import io.lexicat.realize.RealizerSettings;
import io.lexicat.realize.hypertag.Hypertagger;
import java.util.List;
import java.util.Optional;

/** Makes English sentences of logical forms. Immutable and thread-safe. */
public final class TextRealizer {
  private final Hypertagger hypertagger;
  private final Realizer realizer;

  private TextRealizer(Hypertagger hypertagger, RealizerModel model) {
    this.hypertagger = hypertagger;
    this.realizer = new Realizer(model, model.languageModel(), Settings.NONE);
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
   * The best sentence for each item in OpenCCG's XML. An empty form gives the empty string.
   *
   * @throws LexicatException if the XML or one of its forms is faulty
   */
  public List<String> realize(String xml) {
    return LfFile.read(new TextInput("logical forms", xml)).items().stream()
        .map(this::realize)
        .toList();
  }

  /**
   * The best sentence for a form.
   *
   * @throws LexicatException if the form's features contradict its arguments
   */
  public String realize(Form form) {
    return form.graph.size() == 0
        ? ""
        : realize(new LogicalItem("", List.of(form.graph), Optional.empty()));
  }

  private static LogicalForm expanded(LogicalForm form) {
    try {
      return Expansion.of(form);
    } catch (IllegalArgumentException fault) {
      throw new LexicatException(fault.getMessage() + "; mend the form", fault);
    }
  }

  private String realize(LogicalItem item) {
    if (item.problem().isPresent()) {
      throw new LexicatException(item.problem().get());
    }
    List<Realizer.Input> inputs =
        item.alternatives().stream()
            .map(TextRealizer::expanded)
            .map(
                form ->
                    new Realizer.Input(form, hypertagger.tag(form, RealizerSettings.WIDEST_BETA)))
            .toList();
    return realizer.realize(inputs).stream().findFirst().map(RealizedSentence::text).orElse("");
  }
}
