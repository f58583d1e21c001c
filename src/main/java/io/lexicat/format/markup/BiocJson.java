package io.lexicat.format.markup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.io.TextStream;
import io.lexicat.format.markup.ElementWalk.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the prose of one BioC document in JSON. */
final class BiocJson {
  /** The key of the infon that holds each field. */
  static final Map<String, String> INFONS =
      Map.of(
          "pmid", "article-id_pmid", "doi", "article-id_doi", "journal", "journal", "year", "year");

  /** PubTator writes NaN for a missing value. */
  static final JsonFactory JSON =
      new JsonFactoryBuilder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private static final Pattern TEXT = Pattern.compile("/passages/(\\d+)(/sentences/\\d+)?/text");
  private static final Pattern TYPE = Pattern.compile("/passages/(\\d+)/infons/(?:section_)?type");

  private BiocJson() {}

  /** What a passage of some types is, in XML too. */
  static Kind kind(List<String> types) {
    if (types.stream().anyMatch(type -> type.matches("(?i)ref")) || types.contains("table")) {
      return Kind.SKIPPED_BLOCK;
    }
    return types.stream().anyMatch(type -> type.matches("(?i).*title.*|front"))
        ? Kind.HEADING
        : Kind.BLOCK;
  }

  /** A string, and where its first character stands in the source. */
  private record Text(String value, int begin, boolean ofSentence) {}

  static Prose read(TextInput input) {
    SortedMap<Integer, List<Text>> passages = new TreeMap<>();
    Map<Integer, List<String>> types = new HashMap<>();
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = JSON.createParser(input.text())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.VALUE_STRING || token.isNumeric()) {
          String path = json.getParsingContext().pathAsPointer().toString();
          int begin = (int) json.currentTokenLocation().getCharOffset() + 1;
          String value = json.getText();
          Matcher text = TEXT.matcher(path);
          Matcher type = TYPE.matcher(path);
          if (text.matches() && !value.isBlank()) {
            passages
                .computeIfAbsent(Integer.valueOf(text.group(1)), any -> new ArrayList<>())
                .add(new Text(value, begin, text.group(2) != null));
          } else if (type.matches()) {
            types
                .computeIfAbsent(Integer.valueOf(type.group(1)), any -> new ArrayList<>())
                .add(value);
          } else if (path.equals("/id")) {
            fields.put(ArticleFormat.ID, value);
          }
          INFONS.forEach(
              (name, key) -> {
                if (path.endsWith("/infons/" + key)) {
                  fields.putIfAbsent(name, value);
                }
              });
        }
      }
    } catch (IOException e) {
      throw TextStream.unreadable(input.name(), e);
    }
    var prose = new ProseBuilder(input.text());
    passages.forEach(
        (number, texts) -> {
          Kind kind = kind(types.getOrDefault(number, List.of()));
          boolean bySentence = texts.stream().allMatch(Text::ofSentence);
          for (Text text : texts) {
            if (kind != Kind.SKIPPED_BLOCK && text.ofSentence == bySentence) {
              prose.endBlock(kind == Kind.HEADING);
              add(text, input.text(), prose);
            }
          }
        });
    return prose.build().with(fields);
  }

  /** Each escape gives one UTF-16 unit. */
  private static void add(Text text, String source, ProseBuilder prose) {
    int at = text.begin;
    for (int i = 0; i < text.value.length(); i++) {
      int length = source.charAt(at) != '\\' ? 1 : source.charAt(at + 1) == 'u' ? 6 : 2;
      prose.add(text.value.charAt(i), at, at + length);
      at += length;
    }
  }
}
