package io.lexicat.analysis;

import io.lexicat.tag.TagChoices;
import io.lexicat.text.Span;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The tags that some words of a sentence come with, by position, and that are not to be predicted.
 *
 * @param phrases the ranges of words that must be constituents
 */
public record GivenTags(
    Map<Integer, TagChoices> pos, Map<Integer, TagChoices> categories, List<Span> phrases) {

  public static final GivenTags NONE = new GivenTags(Map.of(), Map.of());

  public GivenTags {
    pos = Map.copyOf(pos);
    categories = Map.copyOf(categories);
    phrases = List.copyOf(phrases);
  }

  public GivenTags(Map<Integer, TagChoices> pos, Map<Integer, TagChoices> categories) {
    this(pos, categories, List.of());
  }

  /** One category for each word. */
  public static GivenTags ofCategories(List<String> categories) {
    return new GivenTags(
        Map.of(),
        IntStream.range(0, categories.size())
            .boxed()
            .collect(Collectors.toMap(i -> i, i -> TagChoices.certain(categories.get(i)))));
  }

  List<TagChoices> overPos(List<TagChoices> predicted) {
    return over(pos, predicted);
  }

  List<TagChoices> overCategories(List<TagChoices> predicted) {
    return over(categories, predicted);
  }

  private static List<TagChoices> over(Map<Integer, TagChoices> given, List<TagChoices> predicted) {
    return given.isEmpty()
        ? predicted
        : IntStream.range(0, predicted.size())
            .mapToObj(i -> given.getOrDefault(i, predicted.get(i)))
            .toList();
  }
}
