package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ACOMP;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ADVCL;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ADVMOD;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.AMOD;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ATTR;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.CC;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.CCOMP;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.CONJ;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.CSUBJ;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DEP;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DET;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DOBJ;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.EXPL;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.IOBJ;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.NEG;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.NN;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.NPADVMOD;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.NSUBJ;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.NUM;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.PARTMOD;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.POBJ;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.POSS;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.PREDET;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.PREP;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.PRT;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.PUNCT;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.RCMOD;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.XCOMP;
import io.lexicat.ccg.dependency.HeadLink;
import io.lexicat.text.Lemmatizer;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Chooses DKPro's subtype for each edge of a basic tree, by its label and the POS tags at its ends.
 * Those subtypes are Stanford's, in which prepositions are heads as they are here.
 */
record DependencyTypes(List<Token> tokens, List<HeadLink> links) {
  Class<? extends Dependency> of(int word) {
    int head = links.get(word).head();
    if (head == word) {
      return ROOT.class;
    }
    return switch (links.get(word).label()) {
      case "subj" -> subject(word);
      case "arg" -> argument(word, head);
      case "argument" -> word < head && isVerb(head) ? subject(word) : argument(word, head);
      case "mod", "modifier", "coanchor" -> modifier(word);
      case "det" -> tag(word).equals("PRP$") || tag(word).equals("POS") ? POSS.class : DET.class;
      case "cc", "coordinator" -> CC.class;
      case "conj" -> CONJ.class;
      case "punct" -> PUNCT.class;
      default -> DEP.class;
    };
  }

  private Class<? extends Dependency> subject(int word) {
    return tag(word).equals("EX") ? EXPL.class : isVerb(word) ? CSUBJ.class : NSUBJ.class;
  }

  private Class<? extends Dependency> argument(int word, int head) {
    if (isNominal(word)) {
      return isPreposition(head) ? POBJ.class : isVerb(head) ? object(word, head) : DEP.class;
    }
    return switch (tag(word)) {
      case "VBD", "VBZ", "VBP", "MD" -> CCOMP.class;
      case "VB", "VBG", "VBN" -> XCOMP.class;
      case "JJ", "JJR", "JJS" -> ACOMP.class;
      case "RP" -> PRT.class;
      case "IN", "TO" -> {
        if (arguments(word).anyMatch(this::isVerb)) {
          yield tag(word).equals("TO") ? XCOMP.class : CCOMP.class;
        }
        yield PREP.class;
      }
      default -> DEP.class;
    };
  }

  private Class<? extends Dependency> object(int word, int verb) {
    if (Lemmatizer.english().lemma(tokens.get(verb).getText(), tag(verb)).equals("be")) {
      return ATTR.class;
    }
    return word > verb && arguments(verb).anyMatch(other -> other > word && isNominal(other))
        ? IOBJ.class
        : DOBJ.class;
  }

  private Class<? extends Dependency> modifier(int word) {
    boolean ofNoun = isNominal(links.get(word).head());
    boolean before = word < links.get(word).head();
    return switch (tag(word)) {
      case "JJ", "JJR", "JJS" -> AMOD.class;
      case "RB", "RBR", "RBS" ->
          Lemmatizer.english().lemma(tokens.get(word).getText(), "RB").equals("not")
              ? NEG.class
              : ADVMOD.class;
      case "NN", "NNS", "NNP", "NNPS" -> ofNoun && before ? NN.class : NPADVMOD.class;
      case "CD" -> NUM.class;
      case "DT" -> DET.class;
      case "PDT" -> PREDET.class;
      case "RP" -> PRT.class;
      case "IN", "TO" -> arguments(word).anyMatch(this::isVerb) ? ADVCL.class : PREP.class;
      case "WDT", "WP", "WP$" -> RCMOD.class;
      case "VBG", "VBN" -> ofNoun && before ? AMOD.class : PARTMOD.class;
      default -> DEP.class;
    };
  }

  private IntStream arguments(int head) {
    return IntStream.range(0, links.size())
        .filter(
            i ->
                i != head && links.get(i).head() == head && links.get(i).label().startsWith("arg"));
  }

  private String tag(int word) {
    return Objects.requireNonNullElse(tokens.get(word).getPosValue(), "");
  }

  private boolean isVerb(int word) {
    return tag(word).startsWith("VB") || tag(word).equals("MD");
  }

  private boolean isNominal(int word) {
    return tag(word).startsWith("NN") || Set.of("PRP", "CD", "DT", "WP", "$").contains(tag(word));
  }

  private boolean isPreposition(int word) {
    return tag(word).equals("IN") || tag(word).equals("TO");
  }
}
