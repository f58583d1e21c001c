package io.lexicat.tag;

import io.lexicat.learn.store.ModelOutput;
import java.util.List;

/** A trained tagger, which can say what it gives and what it needs. */
public interface TaggerModel extends Tagger {
  /** The formalism of Penn Treebank POS tags. */
  String POS = "pos";

  /** The formalism of CCG lexical categories, in CCGbank's spelling. */
  String CCG = "ccg";

  /** The formalism of the elementary trees of the full LTAG. */
  String LTAG = "ltag";

  /** The formalism of the elementary trees of the reduced LTAG. */
  String REDUCED_LTAG = "ltag-reduced";

  /** The formalism of CCG categories in the Parallel Meaning Bank's spelling. */
  String PROLOG_CCG = "ccg-prolog";

  /** The formalism of the lexical types of an HPSG grammar. */
  String HPSG = "hpsg";

  /** The formalism of tags about which nothing is known. */
  String OTHER = "tags";

  /** What the tags are, such as {@link #POS} or {@link #CCG}. */
  String formalism();

  /** The language, as an ISO 639 code. */
  String language();

  /** Every tag that the tagger can give, the most frequent first. */
  List<String> tagSet();

  /** The tags that a word had in training, which are none if the word is unknown. */
  List<String> seenWith(String word);

  /** Whether {@link TaggerInput#pos()} must be filled. */
  boolean needsPos();

  /** Writes the tagging method's name and then the model. {@code Taggers.save} calls this. */
  void write(ModelOutput out);
}
