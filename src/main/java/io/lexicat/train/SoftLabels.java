package io.lexicat.train;

import com.fasterxml.jackson.core.JsonGenerator;
import io.lexicat.network.Encoding;
import io.lexicat.network.HeadNames;
import io.lexicat.network.Network;
import java.io.IOException;
import java.util.List;

/**
 * Writes a teacher's distributions (Hinton, Vinyals and Dean 2015). Each head has one list, with
 * {@link #KEPT} pairs for each word: a label's number and its probability in thousandths. A head
 * that attaches words has 0 for the root, and counts the words from 1.
 */
final class SoftLabels {
  private static final int KEPT = 4;
  private static final int THOUSAND = 1000;
  private static final List<String> OTHER_TAGS =
      List.of(
          HeadNames.FUNCTIONS,
          HeadNames.LTAG,
          HeadNames.ERG,
          HeadNames.UPOS,
          HeadNames.UD_FEATURES);

  private SoftLabels() {}

  /** Writes the heads that parse and, if {@code all}, the others that the network has. */
  static void write(Network network, Encoding encoding, boolean all, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart("soft");
    write(HeadNames.CCG, encoding.logProbabilities(HeadNames.CCG), json);
    write(HeadNames.POS, encoding.logProbabilities(HeadNames.POS), json);
    write(HeadNames.ATTACHMENTS, encoding.attachments(HeadNames.ATTACHMENTS), json);
    for (String head : OTHER_TAGS) {
      if (all && network.has(head)) {
        write(head, encoding.logProbabilities(head), json);
      }
    }
    if (all && network.has(HeadNames.SUBJECTS)) {
      write(HeadNames.SUBJECTS, encoding.attachments(HeadNames.SUBJECTS), json);
    }
    if (all && network.has(HeadNames.UD_HEADS)) {
      List<float[]> heads = encoding.attachments(HeadNames.UD_HEADS);
      write(HeadNames.UD_HEADS, heads, json);
      write(
          HeadNames.UD_RELATIONS,
          encoding.relations(heads.stream().map(Encoding::best).toList()),
          json);
    }
    json.writeEndObject();
  }

  private static void write(String head, List<float[]> words, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(head);
    for (float[] word : words) {
      float[] left = word.clone();
      for (int rank = 0; rank < KEPT; rank++) {
        int label = Encoding.best(left);
        json.writeNumber(label);
        json.writeNumber(Math.round(THOUSAND * Math.exp(left[label])));
        left[label] = Float.NEGATIVE_INFINITY;
      }
    }
    json.writeEndArray();
  }
}
