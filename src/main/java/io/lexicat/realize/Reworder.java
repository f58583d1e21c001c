package io.lexicat.realize;

import io.lexicat.logic.Attribute;
import io.lexicat.logic.Edits;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.RefusedEdit;
import io.lexicat.realize.hypertag.Hypertagger;
import java.util.List;

/** Says a parsed sentence again with some features changed, or says why it cannot. Thread-safe. */
public record Reworder(Realizer realizer, Hypertagger hypertagger) {
  /** A sentence, or else the reason that there is none. One of the two is empty. */
  public record Rewording(String text, String refusal) {
    public static Rewording refused(String reason) {
      return new Rewording("", reason);
    }
  }

  /**
   * Changes the main clause.
   *
   * @param text the sentence, which is returned as it is if it has those features already
   */
  public Rewording reword(String text, LogicalForm compact, List<Attribute> changes) {
    if (compact.roots() != 1) {
      return Rewording.refused(compact.size() == 0 ? "it has no words" : "it has no full parse");
    }
    LogicalForm form = compact;
    try {
      // In a fixed order, so that the order in which they were given does not matter.
      for (Attribute change : changes.stream().sorted().toList()) {
        form = Edits.set(form, 0, change);
      }
    } catch (RefusedEdit refusal) {
      return Rewording.refused(refusal.reason());
    }
    return form.equals(compact) ? new Rewording(text, "") : say(form);
  }

  /** The sentence of a changed form, if the grammar derives one. */
  public Rewording say(LogicalForm form) {
    try {
      RealizedSentence sentence = realizer.best(form, hypertagger);
      return sentence.complete()
          ? new Rewording(sentence.text(), "")
          : Rewording.refused("the grammar has no sentence for it");
    } catch (IllegalArgumentException contradiction) {
      return Rewording.refused(String.valueOf(contradiction.getMessage()));
    }
  }
}
