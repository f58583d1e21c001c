package io.lexicat.format.corpus;

import io.lexicat.acquire.NewEntry;
import io.lexicat.hpsg.LexicalEntry;
import io.lexicat.hpsg.LexicalTypes;
import io.lexicat.hpsg.Lexicon;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes new entries as TDL, in the manner of a lexicon and with identifiers that it lacks. */
public final class TdlWriter {
  /** The word class in a predicate such as {@code _dog_n_1_rel}. */
  private static final Pattern PREDICATE = Pattern.compile("_.+_([nvarjpqcsxd])_.*");

  private final Lexicon lexicon;
  private final String notation;
  private final Set<String> taken = new HashSet<>();

  public TdlWriter(Lexicon lexicon) {
    this.lexicon = lexicon;
    notation =
        commonest(
                lexicon.entries().stream()
                    .filter(entry -> !entry.stem().isEmpty())
                    .map(LexicalEntry::notation))
            .orElse(LexicalEntry.USUAL_NOTATION);
  }

  public void write(NewEntry entry, Writer out) throws IOException {
    String comment =
        String.format(
            Locale.ROOT,
            "confidence %.3f; %s; %d %s; %s: %s",
            entry.confidence(),
            entry.newWord() ? "new word" : "new type",
            entry.occurrences(),
            entry.occurrences() == 1 ? "occurrence" : "occurrences",
            entry.place(),
            entry.example());
    String words = entry.stem().stream().map(TdlWriter::quoted).collect(Collectors.joining(", "));
    out.append("; ").append(comment.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ")).append('\n');
    out.append(identifier(entry)).append(" := ").append(entry.type()).append(" &\n");
    out.append(" [ ").append(notation.formatted(words));
    out.append(semantics(entry).map(value -> ",\n   SYNSEM.LKEYS.KEYREL." + value).orElse(""))
        .append(" ].\n\n");
  }

  private String identifier(NewEntry entry) {
    var name = new StringBuilder();
    String.join("_", entry.stem())
        .chars()
        .forEach(c -> name.append(LexicalTypes.isIdentifierCharacter(c) ? (char) c : '_'));
    for (int n = 1; ; n++) {
      String id = name + "_acq" + n;
      if (lexicon.entry(id).isEmpty() && taken.add(id)) {
        return id;
      }
    }
  }

  /** A name's constant or a predicate, where the type's other entries have one. */
  private Optional<String> semantics(NewEntry entry) {
    List<LexicalEntry> others = lexicon.ofType(entry.type());
    boolean name =
        others.isEmpty()
            ? entry.type().startsWith("n_-_pn")
            : others.stream().filter(LexicalEntry::named).count() * 2 > others.size();
    if (name) {
      return Optional.of("CARG " + quoted(entry.surface()));
    }
    List<String> predicates = others.stream().flatMap(other -> other.predicate().stream()).toList();
    Optional<String> wordClass =
        others.isEmpty()
            ? classOf(entry.type())
            : commonest(
                    predicates.stream()
                        .map(PREDICATE::matcher)
                        .filter(Matcher::matches)
                        .map(match -> match.group(1)))
                .filter(found -> predicates.size() * 2 > others.size());
    boolean suffixed =
        predicates.stream().filter(predicate -> predicate.endsWith("_rel")).count() * 2
            >= predicates.size();
    String lemma = String.join("+", entry.stem()).replace('_', '-');
    return wordClass.map(
        found -> "PRED " + quoted("_" + lemma + "_" + found + "_1" + (suffixed ? "_rel" : "")));
  }

  /** The English Resource Grammar's types start with their word class. */
  private static Optional<String> classOf(String type) {
    return switch (type.substring(0, type.indexOf('_') + 1)) {
      case "n_" -> Optional.of("n");
      case "v_" -> Optional.of("v");
      case "aj_", "av_" -> Optional.of("a");
      default -> Optional.empty();
    };
  }

  private static Optional<String> commonest(Stream<String> values) {
    return values
        .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  private static String quoted(String text) {
    return '"' + Spelling.oneLine(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
