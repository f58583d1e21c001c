package io.lexicat.reference;

import io.lexicat.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * What a sentence's phrases refer to. Chains and quotations are numbered through the document.
 *
 * @param abbreviations those that it defines
 */
public record References(List<Link> links, List<Quoted> quoted, List<Abbreviation> abbreviations) {
  public static final References NONE = new References(List.of(), List.of(), List.of());

  /**
   * A mention in its chain.
   *
   * @param head the characters of its head
   * @param name the short name of what it refers to, or an empty string if that is not sure
   */
  public record Link(Referent referent, Span head, int chain, String name) {}

  /**
   * The part of a quotation, or of a title in quotation marks, that lies in the sentence.
   *
   * @param mark the opening mark, as it is written
   */
  public record Quoted(
      int number, Span span, String mark, boolean title, Optional<Speaker> speaker) {}

  /**
   * Who is quoted.
   *
   * @param words the phrase that says so
   * @param sentencesAway how many sentences later that stands, or earlier if it is negative
   */
  public record Speaker(int chain, String words, Span span, int sentencesAway, String name) {}

  /** A mention in a chain that another component has found. */
  public record Given(Span span, int chain) {}
}
