package org.sustain.lessons;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.function.Supplier;
import org.sustain.project.Project;

/** The three ways in which a lesson can give its project. Each refuses one that is not valid. */
public interface ProjectSource {
  /** A project that is written out inside the lesson. */
  Project embedded(JsonNode json);

  /** The project as it is written out inside a lesson. */
  JsonNode written(Project project);

  /** The project in the file of this name, in the lesson's folder. */
  Project beside(String name);

  /** The sample projects, by the names that a lesson calls them. */
  Map<String, Supplier<Project>> samples();
}
