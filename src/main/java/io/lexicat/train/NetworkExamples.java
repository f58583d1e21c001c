package io.lexicat.train;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.lexicat.analysis.Teacher;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rule;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.document.UdSentence;
import io.lexicat.network.HeadNames;
import io.lexicat.network.Shape;
import io.lexicat.parse.PunctuationPlacement;
import io.lexicat.score.Parts;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Writes sentences as the training package reads them, a JSON object on each line. All that needs
 * the grammar or the product's spelling of words is done here, so that it is done once.
 */
public final class NetworkExamples {

  private final JsonGenerator json;
  private final Variants variants = new Variants();

  public NetworkExamples(OutputStream out) throws IOException {
    this.json = new JsonFactory().setRootValueSeparator("").createGenerator(out);
  }

  /**
   * Writes a sentence of a treebank. A few get other capitals, or lose their final mark.
   *
   * @param trees its LTAG supertags, or an empty list
   */
  public void write(TreebankSentence sentence, List<String> trees) throws IOException {
    TaggedSentence tagged = sentence.tagged();
    TaggedSentence variant =
        variants.of(tagged).filter(v -> canShorten(sentence, v.words().size())).orElse(tagged);
    int length = variant.words().size();
    open(variant.words());
    tags(HeadNames.POS, variant.pos());
    tags(HeadNames.CCG, variant.supertags());
    tags(HeadNames.LTAG, trees.subList(0, Math.min(length, trees.size())));
    if (sentence.roles().isPresent()) {
      tags(
          HeadNames.FUNCTIONS,
          IntStream.range(0, length).mapToObj(sentence.roles().get()::label).toList());
    }
    json.writeEndObject();
    if (sentence.roles().isPresent() && sentence.linksSubjects()) {
      Map<Integer, Integer> subjects = sentence.roles().get().subjects();
      numbers(
          HeadNames.SUBJECTS,
          IntStream.range(0, length).mapToObj(word -> subjects.getOrDefault(word, word)).toList());
    }
    if (sentence.derivation().isPresent()) {
      Derivation whole = PunctuationPlacement.inNormalForm(sentence.derivation().get());
      derivation(length < sentence.words().size() ? whole.children().get(0) : whole);
    }
    close();
  }

  private static boolean canShorten(TreebankSentence sentence, int length) {
    return length == sentence.words().size()
        || sentence
            .derivation()
            .flatMap(tree -> PunctuationPlacement.inNormalForm(tree).step())
            .equals(Optional.of(Rule.RIGHT_PUNCTUATION));
  }

  /** Writes a sentence that has the tags of one head. */
  public void write(List<String> words, String head, List<String> tags) throws IOException {
    open(words);
    tags(head, tags);
    json.writeEndObject();
    close();
  }

  /** Writes a teacher's analysis, with the distributions of its parsing heads or of all. */
  public void write(Teacher teacher, Teacher.Lesson lesson, boolean allHeads) throws IOException {
    open(lesson.words());
    tags(HeadNames.POS, lesson.pos());
    tags(
        HeadNames.CCG,
        lesson.derivation().leaves().stream().map(leaf -> leaf.category().toString()).toList());
    json.writeEndObject();
    derivation(PunctuationPlacement.inNormalForm(lesson.derivation()));
    SoftLabels.write(teacher.network(), lesson.encoding(), allHeads, json);
    close();
  }

  public void write(UdSentence sentence) throws IOException {
    Function<Function<UdSentence.Word, String>, List<String>> column =
        field -> sentence.words().stream().map(field).toList();
    open(column.apply(UdSentence.Word::form));
    tags(HeadNames.UPOS, column.apply(UdSentence.Word::upos));
    tags(HeadNames.UD_FEATURES, column.apply(UdSentence.Word::features));
    tags(HeadNames.UD_RELATIONS, column.apply(UdSentence.Word::relation));
    json.writeEndObject();
    numbers(HeadNames.UD_HEADS, sentence.words().stream().map(word -> word.head() - 1).toList());
    close();
  }

  private void derivation(Derivation derivation) throws IOException {
    Parts parts = Parts.of(derivation);
    numbers(HeadNames.ATTACHMENTS, parts.heads());
    phrases("phrases", parts.phrases());
    phrases("changes", parts.changes());
    json.writeStringField("root", derivation.category().toString());
    json.writeArrayFieldStart("rules");
    for (Derivation node : derivation.nodes()) {
      Rule rule = node.step().orElse(Rule.UNKNOWN);
      if (!rule.absorbsMark() && rule != Rule.UNKNOWN && rule != Rule.FRAGMENT) {
        json.writeStartArray();
        json.writeString(node.category().toString());
        for (Derivation child : node.children()) {
          json.writeString(child.category().toString());
        }
        json.writeEndArray();
      }
    }
    json.writeEndArray();
  }

  /** Leaves the object of the sentence's tags open. */
  private void open(List<String> words) throws IOException {
    List<String> plain = words.stream().map(Spelling::plain).toList();
    json.writeStartObject();
    tags("words", plain);
    numbers("shapes", plain.stream().map(word -> Shape.of(word).number()).toList());
    json.writeObjectFieldStart("tags");
  }

  private void close() throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private void tags(String name, List<String> tags) throws IOException {
    if (!tags.isEmpty()) {
      json.writeFieldName(name);
      json.writeArray(tags.toArray(String[]::new), 0, tags.size());
    }
  }

  private void numbers(String name, List<Integer> numbers) throws IOException {
    json.writeFieldName(name);
    json.writeArray(numbers.stream().mapToInt(Integer::intValue).toArray(), 0, numbers.size());
  }

  private void phrases(String name, List<Parts.Phrase> phrases) throws IOException {
    json.writeArrayFieldStart(name);
    for (Parts.Phrase phrase : phrases) {
      json.writeStartArray();
      json.writeNumber(phrase.start());
      json.writeNumber(phrase.end());
      json.writeString(phrase.category().toString());
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  /** Hands all that is written to the stream. */
  public void flush() throws IOException {
    json.flush();
  }
}
