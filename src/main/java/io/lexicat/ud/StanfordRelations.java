package io.lexicat.ud;

import io.lexicat.ccg.dependency.HeadLink;
import io.lexicat.text.English;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Names the Stanford relation of each edge of a basic tree, by its label and the Penn tags at its
 * ends. In Stanford's dependencies prepositions are heads, as they are here.
 */
public record StanfordRelations(List<String> words, List<String> tags, List<HeadLink> links) {
  /** The name of the relation in capitals, such as {@code NSUBJ}. */
  public String of(int word) {
    int head = links.get(word).head();
    if (head == word) {
      return "ROOT";
    }
    return switch (links.get(word).label()) {
      case "subj" -> subject(word);
      case "arg" -> argument(word, head);
      case "argument" -> word < head && isVerb(head) ? subject(word) : argument(word, head);
      case "mod", "modifier", "coanchor" -> modifier(word);
      case "det" -> tag(word).equals("PRP$") || tag(word).equals("POS") ? "POSS" : "DET";
      case "cc", "coordinator" -> "CC";
      case "conj" -> "CONJ";
      case "punct" -> "PUNCT";
      default -> "DEP";
    };
  }

  private String subject(int word) {
    return tag(word).equals("EX") ? "EXPL" : isVerb(word) ? "CSUBJ" : "NSUBJ";
  }

  private String argument(int word, int head) {
    if (isNominal(word)) {
      return isPreposition(head) ? "POBJ" : isVerb(head) ? object(word, head) : "DEP";
    }
    return switch (tag(word)) {
      case "VBD", "VBZ", "VBP", "MD" -> "CCOMP";
      case "VB", "VBG", "VBN" -> "XCOMP";
      case "JJ", "JJR", "JJS" -> "ACOMP";
      case "RP" -> "PRT";
      case "IN", "TO" -> {
        if (arguments(word).anyMatch(this::isVerb)) {
          yield tag(word).equals("TO") ? "XCOMP" : "CCOMP";
        }
        yield "PREP";
      }
      default -> "DEP";
    };
  }

  private String object(int word, int verb) {
    if (English.lemmatizer().lemma(words.get(verb), tag(verb)).equals("be")) {
      return "ATTR";
    }
    return word > verb && arguments(verb).anyMatch(other -> other > word && isNominal(other))
        ? "IOBJ"
        : "DOBJ";
  }

  private String modifier(int word) {
    boolean ofNoun = isNominal(links.get(word).head());
    boolean before = word < links.get(word).head();
    return switch (tag(word)) {
      case "JJ", "JJR", "JJS" -> "AMOD";
      case "RB", "RBR", "RBS" ->
          English.lemmatizer().lemma(words.get(word), "RB").equals("not") ? "NEG" : "ADVMOD";
      case "NN", "NNS", "NNP", "NNPS" -> ofNoun && before ? "NN" : "NPADVMOD";
      case "CD" -> "NUM";
      case "DT" -> "DET";
      case "PDT" -> "PREDET";
      case "RP" -> "PRT";
      case "IN", "TO" -> arguments(word).anyMatch(this::isVerb) ? "ADVCL" : "PREP";
      case "WDT", "WP", "WP$" -> "RCMOD";
      case "VBG", "VBN" -> ofNoun && before ? "AMOD" : "PARTMOD";
      default -> "DEP";
    };
  }

  private IntStream arguments(int head) {
    return IntStream.range(0, links.size())
        .filter(
            i ->
                i != head && links.get(i).head() == head && links.get(i).label().startsWith("arg"));
  }

  private String tag(int word) {
    return tags.get(word);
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
