package io.lexicat.train;

import io.lexicat.analysis.Teacher;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Has a teacher label one of several equal parts of some plain text. */
public final class TextLabelling {
  /** Longer sentences are mostly lists and tables, and are slow to parse. */
  private static final int LONGEST = 120;

  /** One sentence in so many is for the heads that do not parse too. They cost a student most. */
  private static final int FOR_ALL_HEADS = 4;

  private final Teacher teacher;
  private final int part;
  private final int parts;
  private int paragraphs;
  private int sentences;

  /** Paragraphs are dealt to the parts in turn. Parts are counted from 1. */
  public TextLabelling(Teacher teacher, int part, int parts) {
    this.teacher = teacher;
    this.part = part;
    this.parts = parts;
  }

  /** Writes the sentences of a text that fall to this part and have a full parse. */
  public void write(String text, NetworkExamples examples) throws IOException {
    for (String paragraph : PlainText.paragraphs(text)) {
      if (paragraphs++ % parts + 1 == part) {
        for (List<String> words : PlainText.sentences(paragraph)) {
          write(words, examples);
        }
      }
    }
  }

  private void write(List<String> words, NetworkExamples examples) throws IOException {
    Optional<Teacher.Lesson> lesson =
        words.size() > LONGEST ? Optional.empty() : teacher.teach(words);
    if (lesson.isPresent()) {
      examples.write(teacher, lesson.get(), sentences++ % FOR_ALL_HEADS == 0);
    }
  }
}
