package org.sustain.project;

import java.util.List;
import org.sustain.text.Internal;

/** Something that was settled when a planner's files were imported, kept for the next ones. */
@Internal
public record ImportAnswer(String about, String answer) {
  public static final TextField<ImportAnswer> ABOUT =
      About.named("about", "About", "What was settled, such as a type of work.")
          .required()
          .text(TextField.Kind.PARAGRAPH, ImportAnswer::about);
  public static final TextField<ImportAnswer> ANSWER =
      About.named("answer", "Answer", "What it was taken to be.")
          .required()
          .text(TextField.Kind.PARAGRAPH, ImportAnswer::answer);
  public static final Shape<ImportAnswer> FIELDS =
      Shape.of("importAnswer", new ImportAnswer("", ""), List.of(ABOUT, ANSWER))
          .called("Answer about ", List.of(ABOUT));
}
