package org.sustain.reports;

import java.util.LinkedHashSet;
import java.util.Set;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.text.Words;

/** The names that one step's texts may use, known before anything is solved. */
public final class LessonNames {
  static final String SLIDER = "slider";
  static final String START = "start.";
  static final String LEAST = "least.";
  static final String MOST = "most.";
  static final String AT = ".at";

  private final Set<String> plain = new LinkedHashSet<>();

  public LessonNames(Lesson.Topic topic, Project project) {
    plain.addAll(LessonMeasures.names(topic, project));
    if (topic.isSimulated()) {
      for (LessonVariant variant : LessonVariant.values()) {
        LessonMeasures.names(topic, project).forEach(name -> plain.add(variant.prefix() + name));
      }
    }
    plain.add(SLIDER);
  }

  void require(String name, Place place) {
    String bare = name.replaceFirst("^start\\.|^(?:least|most)\\.", "");
    if (name.startsWith(LEAST) || name.startsWith(MOST)) {
      bare = bare.replaceFirst("\\.at$", "");
    }
    if (!plain.contains(bare)) {
      throw new Refusal(
          place,
          "This page has no figure called %s. Did you mean %s? The manual lists them under Lessons."
              .formatted(
                  Words.quoted(bare), Words.quoted(Words.nearest(bare, plain).orElseThrow())));
    }
  }
}
