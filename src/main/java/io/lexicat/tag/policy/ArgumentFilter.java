package io.lexicat.tag.policy;

import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.structure.Frame;
import io.lexicat.tag.structure.TagStructure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * After a policy, drops each tag that needs an argument which no word on the proper side can head
 * (Toussenel, section 4). A word whose every tag would go keeps them all.
 */
public final class ArgumentFilter implements Policy {
  private final Policy policy;
  private final Function<String, Frame> frames;

  ArgumentFilter(Policy policy, TagStructure structure) {
    Map<String, Frame> known = new ConcurrentHashMap<>();
    this.policy = policy;
    this.frames = tag -> known.computeIfAbsent(tag, structure::frame);
  }

  @Override
  public double beta() {
    return policy.beta();
  }

  @Override
  public List<Kept> keep(List<Offer> sentence) {
    List<Kept> kept = policy.keep(sentence);
    for (List<Kept> fewer = filter(kept); !fewer.equals(kept); fewer = filter(kept)) {
      kept = fewer;
    }
    return kept;
  }

  /** Whether every tag that the policy itself keeps has its arguments. */
  public boolean isConsistent(List<Offer> sentence) {
    List<Kept> kept = policy.keep(sentence);
    var heads = new Heads(kept);
    return IntStream.range(0, kept.size())
        .allMatch(i -> kept.get(i).tags().tags().stream().allMatch(tag -> heads.satisfy(tag, i)));
  }

  private List<Kept> filter(List<Kept> sentence) {
    var heads = new Heads(sentence);
    List<Kept> fewer = new ArrayList<>();
    for (Kept word : sentence) {
      int position = fewer.size();
      List<ScoredTag> tags =
          word.tags().tags().stream().filter(tag -> heads.satisfy(tag, position)).toList();
      fewer.add(tags.isEmpty() ? word : new Kept(new TagChoices(tags), word.tagClass()));
    }
    return fewer;
  }

  /** The first and the last word that can head each kind of phrase. */
  private final class Heads {
    private final Map<String, Integer> first = new HashMap<>();
    private final Map<String, Integer> last = new HashMap<>();

    Heads(List<Kept> sentence) {
      for (int i = 0; i < sentence.size(); i++) {
        for (ScoredTag tag : sentence.get(i).tags().tags()) {
          Frame frame = frames.apply(tag.label());
          if (frame.role() == Frame.Role.HEAD) {
            first.putIfAbsent(frame.symbol(), i);
            last.put(frame.symbol(), i);
          }
        }
      }
    }

    boolean satisfy(ScoredTag tag, int word) {
      Frame frame = frames.apply(tag.label());
      return frame.leftArguments().stream()
              .allMatch(symbol -> first.getOrDefault(symbol, word) < word)
          && frame.rightArguments().stream()
              .allMatch(symbol -> last.getOrDefault(symbol, word) > word);
    }
  }
}
