package io.lexicat.render;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.text.Markup;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Draws all derivations in one picture, one below the other. */
public final class SvgWriter implements SentenceWriter {
  private static final double CAPTION = 12;

  private final Markup drawn = new Markup();
  private double width = 1;
  private double height = 1;

  /** The picture starts with its size, so all of it is held until the end. */
  @Override
  public boolean writesAtOnce() {
    return false;
  }

  @Override
  public void write(AnalysedSentence sentence, Writer out) {
    List<AnalysedParse> parses = sentence.parses();
    if (parses.isEmpty()) {
      caption("Sentence " + sentence.number() + ": no parse");
    }
    for (int rank = 1; rank <= parses.size(); rank++) {
      AnalysedParse parse = parses.get(rank - 1);
      caption(
          "Sentence "
              + sentence.number()
              + (parses.size() > 1 ? ", parse " + rank : "")
              + (parse.status() == ParseStatus.FULL ? "" : ": " + parse.status()));
      var picture = new DerivationPicture(sentence.words(), parse.derivation());
      picture.draw(drawn, height);
      drawn.text("\n");
      width = Math.max(width, picture.width());
      height += picture.height() + CAPTION;
    }
  }

  private void caption(String text) {
    height += 1.5 * CAPTION;
    width = Math.max(width, Monospace.width(text, CAPTION) + 2 * CAPTION);
    drawn.element(
        "text", text, "x", CAPTION, "y", height - 4, "font-size", CAPTION, "fill", "#555");
  }

  @Override
  public void end(Writer out) throws IOException {
    Markup picture = Monospace.picture(new Markup(), "CCG derivations", width, height);
    picture
        .empty("rect", "width", "100%", "height", "100%", "fill", "white")
        .text("\n")
        .add(drawn)
        .close();
    out.write(Markup.XML_DECLARATION + picture + "\n");
  }
}
