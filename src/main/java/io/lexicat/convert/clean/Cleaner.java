package io.lexicat.convert.clean;

import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Drops what is not text, restores escaped characters, and evens out the corpora's notations. */
public final class Cleaner {
  /** Markup, and the slash that ends a unit in transcribed speech. */
  private static final Set<String> NOT_TEXT = Set.of("CODE", "SU");

  private static final Pattern ESCAPE =
      Pattern.compile(
          "-[LR][RSC]B-|RSQUO|\\\\[/*]|&(?:amp|lt|gt|quot|apos|#\\d{2,5}|#x\\p{XDigit}{2,4});");
  private static final Map<String, String> ESCAPED =
      Map.ofEntries(
          Map.entry("-LRB-", "("),
          Map.entry("-RRB-", ")"),
          Map.entry("-LSB-", "["),
          Map.entry("-RSB-", "]"),
          Map.entry("-LCB-", "{"),
          Map.entry("-RCB-", "}"),
          Map.entry("RSQUO", "’"),
          Map.entry("\\/", "/"),
          Map.entry("\\*", "*"),
          Map.entry("&amp;", "&"),
          Map.entry("&lt;", "<"),
          Map.entry("&gt;", ">"),
          Map.entry("&quot;", "\""),
          Map.entry("&apos;", "'"));

  /** Variant tags, and phrase labels that slipped onto a word. */
  private static final Map<String, String> TAGS =
      Map.ofEntries(
          Map.entry("-LSB-", "-LRB-"),
          Map.entry("-RSB-", "-RRB-"),
          Map.entry("-LCB-", "-LRB-"),
          Map.entry("-RCB-", "-RRB-"),
          Map.entry("PRO$", "PRP$"),
          Map.entry("HVS", "VBZ"),
          Map.entry("BES", "VBZ"),
          Map.entry("D", "DT"),
          Map.entry("ADJP", "JJ"),
          Map.entry("ADVP", "RB"),
          Map.entry("INTJ", "UH"),
          Map.entry("NP", "NN"),
          Map.entry("NML", "NN"),
          Map.entry("QP", "CD"),
          Map.entry("PRT", "RP"),
          Map.entry("PP", "IN"),
          Map.entry("SBAR", "IN"),
          Map.entry("WHPP", "IN"),
          Map.entry("WHNP", "WP"),
          Map.entry("FRAG", "XX"),
          Map.entry("EDITED", "XX"));

  private static final Pattern TRACE = Pattern.compile("(.+)-(\\d{1,9})");

  private Cleaner() {}

  /** The cleaned tree, which may hold no word. */
  public static Tree clean(Tree tree) {
    Tree text =
        Tree.phrase("ROOT", List.of(tree)).mapLeaves(Cleaner::leaf).rewrite(Cleaner::phrase);
    return Quotes.orient(text.numbered());
  }

  private static Tree phrase(Tree phrase) {
    List<Tree> kept =
        phrase.children().stream()
            .filter(child -> !child.isAny(NOT_TEXT))
            .filter(child -> child.isLeaf() || !child.children().isEmpty())
            .toList();
    // CRAFT puts a trace's index on its phrase: (NP-1 (-NONE- *T*)).
    if (kept.size() == 1 && kept.get(0).is(Tree.NONE)) {
      Tree trace = kept.get(0);
      if (trace.label().index() == Label.NO_INDEX) {
        return phrase.with(List.of(trace.with(trace.label().indexed(phrase.label().index()))));
      }
    }
    return phrase.with(kept);
  }

  private static Tree leaf(Tree leaf) {
    if (!leaf.isWord()) {
      Matcher trace = TRACE.matcher(leaf.text());
      return trace.matches()
          ? Tree.leaf(leaf.label().indexed(Integer.parseInt(trace.group(2))), trace.group(1))
          : leaf;
    }
    String word = ESCAPE.matcher(leaf.text()).replaceAll(Cleaner::unescape);
    // MASC writes a slash as two dollar signs.
    word = leaf.is("$") ? word : word.replace("$$", "/");
    return Tree.leaf(Label.of(TAGS.getOrDefault(leaf.name(), leaf.name())), word);
  }

  private static String unescape(MatchResult match) {
    String escape = match.group();
    String known = ESCAPED.get(escape);
    if (known != null) {
      return known;
    }
    String digits = escape.substring(2, escape.length() - 1);
    int code =
        digits.startsWith("x")
            ? Integer.parseInt(digits.substring(1), 16)
            : Integer.parseInt(digits);
    return Matcher.quoteReplacement(Character.toString(code));
  }
}
