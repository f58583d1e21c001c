package io.lexicat.tag.vote;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far to trust each voter and each pair of voters, and the count of a word's votes (Chen,
 * Bangalore and Vijay-Shanker 1999, section 3.4).
 */
public final class VoteWeights {
  /** Two tags met fewer times than this tell less than the voters' accuracy does. */
  private static final int LEAST_SEEN = 2;

  private static final Comparator<Meeting> ORDER =
      Comparator.comparingInt(Meeting::first)
          .thenComparingInt(Meeting::second)
          .thenComparing(Meeting::firstTag)
          .thenComparing(Meeting::secondTag);

  private final List<Double> accuracies;

  /** The tag that was most often right, with its share of the times. */
  private final Map<Meeting, ScoredTag> outcomes;

  /** Two voters with their tags for one word. */
  private record Meeting(int first, int second, String firstTag, String secondTag) {}

  private VoteWeights(List<Double> accuracies, Map<Meeting, ScoredTag> outcomes) {
    this.accuracies = accuracies;
    this.outcomes = outcomes;
  }

  /** Weights for voters of which nothing is known. */
  static VoteWeights none(int voters) {
    return new VoteWeights(Collections.nCopies(voters, 1.0), Map.of());
  }

  /** Learns from ballots on text that no voter was trained on. */
  public static VoteWeights learn(Ballots heldOut) {
    Map<Meeting, SortedMap<String, Integer>> counts = new HashMap<>();
    for (int word = 0; word < heldOut.gold().size(); word++) {
      for (Meeting meeting : meetings(heldOut.at(word))) {
        counts
            .computeIfAbsent(meeting, m -> new TreeMap<>())
            .merge(heldOut.gold().get(word), 1, Integer::sum);
      }
    }
    Map<Meeting, ScoredTag> outcomes = new HashMap<>();
    counts.forEach(
        (meeting, right) -> {
          Map.Entry<String, Integer> best =
              Collections.max(right.entrySet(), Map.Entry.comparingByValue());
          double total = right.values().stream().mapToInt(Integer::intValue).sum();
          if (best.getValue() >= LEAST_SEEN) {
            outcomes.put(meeting, new ScoredTag(best.getKey(), best.getValue() / total));
          }
        });
    return new VoteWeights(
        IntStream.range(0, heldOut.voters().size())
            .mapToObj(v -> (heldOut.right(v).cardinality() + 1.0) / (heldOut.gold().size() + 2))
            .toList(),
        outcomes);
  }

  private static List<Meeting> meetings(List<String> tags) {
    List<Meeting> meetings = new ArrayList<>();
    for (int a = 0; a < tags.size(); a++) {
      for (int b = a + 1; b < tags.size(); b++) {
        meetings.add(new Meeting(a, b, tags.get(a), tags.get(b)));
      }
    }
    return meetings;
  }

  /** The tags that got votes, each with its share. A tie goes to the earlier voter. */
  public TagChoices count(Voting method, List<String> tags) {
    Map<String, Double> votes = new LinkedHashMap<>();
    if (method == Voting.PAIRWISE || method == Voting.PAPER_PAIRWISE) {
      for (Meeting meeting : meetings(tags)) {
        double first = accuracies.get(meeting.first);
        double second = accuracies.get(meeting.second);
        ScoredTag vote =
            outcomes.getOrDefault(
                meeting,
                new ScoredTag(first >= second ? meeting.firstTag : meeting.secondTag, 0.5));
        double share = method == Voting.PAIRWISE ? vote.probability() : 1;
        votes.merge(vote.label(), (first + second) * share, Double::sum);
      }
    } else {
      for (int v = 0; v < tags.size(); v++) {
        votes.merge(tags.get(v), method == Voting.ACCURACY ? accuracies.get(v) : 1, Double::sum);
      }
    }
    double total = votes.values().stream().mapToDouble(Double::doubleValue).sum();
    return new TagChoices(
        votes.entrySet().stream()
            .map(e -> new ScoredTag(e.getKey(), e.getValue() / total))
            .toList());
  }

  int voters() {
    return accuracies.size();
  }

  void write(ModelOutput out) {
    accuracies.forEach(out::writeDouble);
    out.writeInt(outcomes.size());
    outcomes.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(ORDER))
        .forEach(
            entry -> {
              out.writeInt(entry.getKey().first);
              out.writeInt(entry.getKey().second);
              out.writeString(entry.getKey().firstTag);
              out.writeString(entry.getKey().secondTag);
              out.writeString(entry.getValue().label());
              out.writeDouble(entry.getValue().probability());
            });
  }

  static VoteWeights read(ModelInput in, int voters) {
    List<Double> accuracies = Stream.generate(in::readDouble).limit(voters).toList();
    Map<Meeting, ScoredTag> outcomes = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      outcomes.put(
          new Meeting(in.readInt(), in.readInt(), in.readString(), in.readString()),
          new ScoredTag(in.readString(), in.readDouble()));
    }
    return new VoteWeights(accuracies, outcomes);
  }
}
