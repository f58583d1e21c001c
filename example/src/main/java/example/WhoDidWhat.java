package example;

import io.lexicat.api.ParsedSentence;
import io.lexicat.api.ParsedSentence.Dependency;
import io.lexicat.api.ParsedSentence.Word;
import io.lexicat.api.TextParser;

/** The tutorial's table of subjects, verbs and objects. */
final class WhoDidWhat {
  private WhoDidWhat() {}

  static void print() {
    String text =
        "The enzyme that aspirin inhibits makes prostaglandins. "
            + "Other drugs bind and block the same enzyme.";
    for (ParsedSentence sentence : TextParser.english().parse(text)) {
      for (Dependency subject : sentence.dependencies()) {
        Word verb = subject.head();
        if (subject.slot() != 1 || !verb.category().equals("(S[dcl]\\NP)/NP")) {
          continue;
        }
        for (Dependency object : sentence.dependencies()) {
          if (object.head().equals(verb) && object.slot() == 2) {
            System.out.println(
                subject.argument().lemma() + "," + verb.lemma() + "," + object.argument().lemma());
          }
        }
      }
    }
  }
}
