package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.drs.Box;
import io.lexicat.drs.Nltk;
import io.lexicat.drs.Tptp;
import java.io.IOException;
import java.io.Writer;

/** Writes each sentence's box in some notation. */
public final class FormulaWriter implements SentenceWriter {
  private final Notation notation;

  private int first;

  /** Gives a sentence's text, without a last line end. */
  @FunctionalInterface
  public interface Notation {
    /** Takes the numbers of the sentence and of its document's first. */
    String of(Box box, int sentence, int first);
  }

  public FormulaWriter(Notation notation) {
    this.notation = notation;
  }

  public static FormulaWriter drs() {
    return new FormulaWriter((box, sentence, first) -> Nltk.drs(box));
  }

  public static FormulaWriter fol() {
    return new FormulaWriter((box, sentence, first) -> Nltk.formula(box));
  }

  public static FormulaWriter tptp() {
    return new FormulaWriter(
        (box, sentence, first) -> Tptp.axiom("sentence" + sentence, box, "d" + first + "_"));
  }

  @Override
  public boolean showsLemmas() {
    return true;
  }

  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    first = first == 0 ? sentence.number() : first;
    out.append(notation.of(sentence.discourse().box(), sentence.number(), first)).append('\n');
  }

  @Override
  public void endDocument(String name, Writer out) {
    beginDocument(name, false);
  }

  @Override
  public void beginDocument(String name, boolean amongFiles) {

    first = 0;
  }
}
