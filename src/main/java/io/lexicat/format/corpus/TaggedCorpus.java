package io.lexicat.format.corpus;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.ccg.Category;
import io.lexicat.convert.Hyphens;
import io.lexicat.convert.ltag.LtagGrammar;
import io.lexicat.convert.ltag.LtagSentence;
import io.lexicat.format.document.InputFormat;
import io.lexicat.format.io.Encoding;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.hpsg.Lexicon;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads gold tags from Penn trees, AUTO, stagged, tagged or column files and from profiles, told
 * apart by their contents.
 *
 * @param made whether Penn trees also give {@linkplain Treebanks#readWithMade made sentences}
 * @param columns where column files have words and tags, if not in the usual places
 * @param lexicon gives the types of the entries in profiles
 * @param notes is told what was left out of profiles
 */
public record TaggedCorpus(
    Optional<Charset> encoding,
    Hyphens hyphens,
    boolean made,
    Optional<Columns> columns,
    Lexicon lexicon,
    Consumer<String> notes,
    Progress progress) {
  private static final Pattern TAGGED_TOKEN = Pattern.compile("\\s*(\\(|[^\\s(]\\S*)\\|\\S");
  private static final Pattern STAGGED_TOKEN = Pattern.compile("\\s*\\S+\\|\\S+\\|\\S");

  public static List<TaggedSentence> read(
      List<Path> filesOrFolders, String formalism, Hyphens hyphens, Progress progress) {
    return of(Optional.empty(), hyphens, progress).read(filesOrFolders, formalism);
  }

  /** A reader without a lexicon, of columns in their usual places. */
  public static TaggedCorpus of(Optional<Charset> encoding, Hyphens hyphens, Progress progress) {
    return new TaggedCorpus(
        encoding, hyphens, false, Optional.empty(), Lexicon.EMPTY, note -> {}, progress);
  }

  /** This reader, with made sentences or without. */
  public TaggedCorpus withMade(boolean wanted) {
    return new TaggedCorpus(encoding, hyphens, wanted, columns, lexicon, notes, progress);
  }

  /** Reads POS tags, which are the only tags of a column file, and any categories beside them. */
  public static List<TaggedSentence> read(
      List<Path> filesOrFolders, Hyphens hyphens, Progress progress) {
    return of(Optional.empty(), hyphens, progress).readPos(filesOrFolders);
  }

  /** The same with this reader's settings. */
  public List<TaggedSentence> readPos(List<Path> filesOrFolders) {
    return read(filesOrFolders, TaggerModel.CCG).stream()
        .map(s -> s.pos().isEmpty() ? new TaggedSentence(s.words(), s.supertags(), List.of()) : s)
        .toList();
  }

  /**
   * Returns the treebanks' sentences and then the others'. Penn trees give the tags of the
   * formalism, and a tree that could not be converted gives a sentence without supertags.
   */
  public List<TaggedSentence> read(List<Path> filesOrFolders, String formalism) {
    List<Path> files = Folders.files(filesOrFolders);
    List<Path> profiles = Profiles.among(files);
    List<Path> treebanks = new ArrayList<>();
    List<TaggedSentence> tagged = new ArrayList<>(ofProfiles(profiles));
    for (Path file : files) {
      if (profiles.contains(file.resolveSibling(""))) {
        continue;
      }
      TextInput input = TextInput.read(file, new Encoding(encoding));
      if (input.text().isBlank() && filesOrFolders.contains(file)) {
        throw LexicatException.at(
            input.name(),
            1,
            "the file is empty, so there is no sentence",
            "give tagged text or trees");
      } else if (TAGGED_TOKEN.matcher(input.text()).lookingAt()) {
        boolean stagged = STAGGED_TOKEN.matcher(input.text()).lookingAt();
        InputFormat format = stagged ? InputFormat.STAGGED : InputFormat.TAGGED;
        format.read(input).sentences().forEach(sentence -> tagged.add(gold(sentence, input)));
      } else if (columns.isPresent() || ColumnReader.recognizes(input)) {
        tagged.addAll(ColumnReader.read(input, columns));
      } else {
        treebanks.add(file);
      }
    }
    List<TaggedSentence> sentences = new ArrayList<>(ofTreebanks(treebanks, formalism));
    sentences.addAll(tagged);
    if (sentences.isEmpty()) {
      throw new LexicatException(
          filesOrFolders.get(0)
              + ": there is no sentence; "
              + (profiles.isEmpty()
                  ? "give Penn trees, AUTO, stagged or column files"
                  : "give the grammar's lexicon with --lexicon"));
    }
    return sentences;
  }

  private List<TaggedSentence> ofProfiles(List<Path> folders) {
    var profiles = new Profiles(folders, lexicon);
    profiles.report().forEach(notes);
    return profiles.sentences();
  }

  private List<TaggedSentence> ofTreebanks(List<Path> files, String formalism) {
    Optional<LtagGrammar> grammar = LtagGrammar.of(formalism);
    if (files.isEmpty()) {
      return List.of();
    } else if (grammar.isPresent()) {
      return Treebanks.readLtag(files, encoding, grammar.get(), hyphens, progress).stream()
          .map(LtagSentence::tagged)
          .toList();
    } else if (!formalism.equals(TaggerModel.CCG)) {
      throw new LexicatException(
          files.get(0)
              + ": this has no columns, and trees give no "
              + formalism
              + " tags; give a column file");
    }
    List<TreebankSentence> treebank =
        made
            ? Treebanks.readWithMade(files, encoding, hyphens, progress)
            : Treebanks.read(files, encoding, hyphens, progress);
    return treebank.stream().map(TreebankSentence::tagged).toList();
  }

  private static TaggedSentence gold(AnalysedSentence sentence, TextInput input) {
    List<String> supertags = new ArrayList<>();
    for (AnalysedToken token : sentence.tokens()) {
      if (!token.supertags().isEmpty()) {
        supertags.add(category(token, input));
      }
    }
    return new TaggedSentence(
        sentence.words(),
        sentence.tokens().stream().map(AnalysedToken::bestPos).map(Optional::orElseThrow).toList(),
        supertags);
  }

  /** C&amp;C gives quotes categories of their own, where CCGbank has those of brackets. */
  private static String category(AnalysedToken token, TextInput input) {
    String spelling = token.supertags().get(0).label();
    try {
      return Category.parse(spelling.replace("LQU", "LRB").replace("RQU", "RRB")).toString();
    } catch (IllegalArgumentException e) {
      throw new LexicatException(
          input.name() + ": at the word " + token.word() + ", " + e.getMessage() + "; mend it", e);
    }
  }
}
