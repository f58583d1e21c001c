package io.lexicat.format;

import java.util.List;

/**
 * What one input file holds.
 *
 * @param text the file's own text, or, if the file mixes words with tags, its words with a sentence
 *     on each line
 * @param sentences its sentences, or an empty list if the format leaves them to the segmenter
 */
public record InputDocument(String text, List<InputSentence> sentences) {
  public InputDocument {
    sentences = List.copyOf(sentences);
  }
}
