package io.lexicat.convert;

import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.English;
import java.util.List;

/** One tree after conversion, in forms that a test can state. */
record Converted(TreebankSentence sentence) {
  static Converted of(String tree) {
    return of(tree, Hyphens.JOINED);
  }

  static Converted of(String tree, Hyphens hyphens) {
    return new Converted(Treebanks.readPenn(new TextInput("test", tree), hyphens).get(0));
  }

  /** The category of the first token that is this word. */
  String category(String word) {
    return sentence.tagged().supertags().get(sentence.words().indexOf(word));
  }

  String categories() {
    return String.join(" ", sentence.tagged().supertags());
  }

  /** Each dependency as "head slot argument". */
  List<String> dependencies() {
    List<String> words = sentence.words();
    return Dependencies.of(sentence.derivation().orElseThrow(), words, English.LANGUAGE).stream()
        .map(d -> words.get(d.head()) + " " + d.slot() + " " + words.get(d.argument()))
        .toList();
  }
}
