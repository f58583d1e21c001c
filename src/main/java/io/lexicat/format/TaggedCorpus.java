package io.lexicat.format;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.ccg.Category;
import io.lexicat.convert.Hyphens;
import io.lexicat.convert.LtagGrammar;
import io.lexicat.convert.LtagSentence;
import io.lexicat.tag.TaggedSentence;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads gold tags from Penn trees, AUTO, stagged or tagged files, told apart by their contents. */
public final class TaggedCorpus {
  private static final Pattern TAGGED_TOKEN = Pattern.compile("\\s*(\\(|[^\\s(]\\S*)\\|\\S");
  private static final Pattern STAGGED_TOKEN = Pattern.compile("\\s*\\S+\\|\\S+\\|\\S");

  private TaggedCorpus() {}

  /** Reads the tags of a formalism. LTAG trees come from Penn trees alone. */
  public static List<TaggedSentence> read(
      List<Path> filesOrFolders, String formalism, Hyphens hyphens, Progress progress) {
    Optional<LtagGrammar> grammar = LtagGrammar.of(formalism);
    if (grammar.isEmpty()) {
      return read(filesOrFolders, hyphens, progress);
    }
    return Treebanks.readLtag(filesOrFolders, grammar.get(), hyphens, progress).stream()
        .map(LtagSentence::tagged)
        .toList();
  }

  /**
   * Returns the treebanks' sentences and then the others'. A tree that could not be converted gives
   * a sentence without supertags.
   */
  public static List<TaggedSentence> read(
      List<Path> filesOrFolders, Hyphens hyphens, Progress progress) {
    List<Path> treebanks = new ArrayList<>();
    List<TaggedSentence> tagged = new ArrayList<>();
    for (Path file : TextInput.files(filesOrFolders)) {
      TextInput input = TextInput.read(file);
      if (TAGGED_TOKEN.matcher(input.text()).lookingAt()) {
        boolean stagged = STAGGED_TOKEN.matcher(input.text()).lookingAt();
        InputFormat format = stagged ? InputFormat.STAGGED : InputFormat.TAGGED;
        format.read(input).sentences().forEach(sentence -> tagged.add(gold(sentence, input)));
      } else {
        treebanks.add(file);
      }
    }
    List<TaggedSentence> sentences = new ArrayList<>();
    if (!treebanks.isEmpty()) {
      Treebanks.read(treebanks, hyphens, progress).forEach(tree -> sentences.add(tree.tagged()));
    }
    sentences.addAll(tagged);
    if (sentences.isEmpty()) {
      throw new LexicatException(
          filesOrFolders.get(0) + ": there is no sentence; give Penn trees, AUTO or stagged files");
    }
    return sentences;
  }

  private static TaggedSentence gold(InputSentence sentence, TextInput input) {
    List<String> supertags = new ArrayList<>();
    for (InputToken token : sentence.tokens()) {
      if (!token.supertags().isEmpty()) {
        supertags.add(category(token, input));
      }
    }
    return new TaggedSentence(
        sentence.words(),
        sentence.tokens().stream().map(InputToken::pos).map(Optional::orElseThrow).toList(),
        supertags);
  }

  /** C&amp;C gives quotes categories of their own, where CCGbank has those of brackets. */
  private static String category(InputToken token, TextInput input) {
    String spelling = token.supertags().get(0);
    try {
      return Category.parse(spelling.replace("LQU", "LRB").replace("RQU", "RRB")).toString();
    } catch (IllegalArgumentException e) {
      throw new LexicatException(
          input.name() + ": at the word " + token.word() + ", " + e.getMessage() + "; mend it", e);
    }
  }
}
