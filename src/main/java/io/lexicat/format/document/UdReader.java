package io.lexicat.format.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import java.util.ArrayList;
import java.util.List;

/** Reads the basic trees of a CoNLL-U file. */
public final class UdReader {

  private UdReader() {}

  public static List<UdSentence> read(TextInput input) {
    // That reader checks the columns and the words' numbers.
    List<AnalysedSentence> sentences = ConlluReader.read(input).sentences();
    List<UdSentence> trees = new ArrayList<>();
    List<UdSentence.Word> words = new ArrayList<>();
    for (TextInput.Line line : input.lines()) {
      List<String> fields = Fields.tabbed(line.text());
      if (fields.isEmpty() || !fields.get(0).matches("\\d+")) {
        continue;
      }
      int length = sentences.get(trees.size()).tokens().size();
      if (!fields.get(6).matches("\\d{1,6}") || Integer.parseInt(fields.get(6)) > length) {
        throw input.error(
            line,
            Fields.quote(fields.get(6)) + " is not the number of a head",
            "give each word its HEAD, and 0 for the root");
      }
      words.add(
          new UdSentence.Word(
              fields.get(1),
              fields.get(2),
              fields.get(3),
              fields.get(4),
              fields.get(5),
              Integer.parseInt(fields.get(6)),
              fields.get(7)));
      if (words.size() == length) {
        trees.add(new UdSentence(List.copyOf(words)));
        words.clear();
      }
    }
    return trees;
  }
}
