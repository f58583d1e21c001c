package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.hpsg.Item;
import io.lexicat.type.MultiwordEntry;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;

/** Joins the words that {@code ditto} tags hold together. */
final class MultiwordLayer {
  private MultiwordLayer() {}

  /** Adds an annotation for each entry of several words that has none. */
  public static void add(JCas cas, List<Token> tokens, SupertagLayer layer) {
    for (Item item :
        Item.join(tokens.stream().map(token -> layer.required(token).best().label()).toList())) {
      int begin = tokens.get(item.start()).getBegin();
      int end = tokens.get(item.end() - 1).getEnd();
      if (item.isMultiword() && cas.select(MultiwordEntry.class).at(begin, end).isEmpty()) {
        var entry = new MultiwordEntry(cas, begin, end);
        entry.setLexicalType(item.type());
        entry.setTokens(FSArray.create(cas, item.of(tokens).toArray(Token[]::new)));
        entry.addToIndexes();
      }
    }
  }
}
