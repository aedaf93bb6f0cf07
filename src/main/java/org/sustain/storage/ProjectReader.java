package org.sustain.storage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.sustain.json.Value;
import org.sustain.project.Descriptor;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.RecordsLink;
import org.sustain.project.Refusal;
import org.sustain.project.Scenario;

/** Turns JSON into a project. It checks names and kinds; ranges are {@link Validation}'s job. */
final class ProjectReader {
  static final int FORMAT = 1;

  /** The fields that a project has and a scenario does not. */
  private static final String[] OWN_FIELDS = {
    "format", "records", "scenarios", "id", "issued", "log"
  };

  private ProjectReader() {}

  static Project read(JsonNode json) {
    Value top = new Value(json, Place.PROJECT);
    // First, because a newer file will have fields that this version would call typos.
    top.optional("format").ifPresent(ProjectReader::checkFormat);
    top.allowing(Project.FIELDS.fields(), OWN_FIELDS);
    checkFormat(top.required("format"));
    Project project = FieldReader.read(top, Project.FIELDS, OWN_FIELDS);
    for (Descriptor<Project> field : Project.OWN) {
      project = FieldReader.into(project, top, field);
    }
    return project
        .withRecords(top.listOrEmpty("records", ProjectReader::link))
        .withScenarios(top.listOrEmpty("scenarios", ProjectReader::scenario));
  }

  private static Scenario scenario(Value value) {
    return new Scenario(FieldReader.read(value.about("Scenario ", "name"), Project.FIELDS));
  }

  private static RecordsLink link(Value value) {
    return new RecordsLink(
        value.allowing(List.of(), "file", "settings").required("file").text(),
        value.mapOrEmpty("settings", Value::text));
  }

  private static void checkFormat(Value value) {
    if (value.number() > FORMAT) {
      throw new Refusal(
          value.place(),
          "The file is in format "
              + value.json().asText()
              + ", and this version of Sustain reads format "
              + FORMAT
              + ". Open it with a newer version.");
    }
    if (value.number() != FORMAT) {
      throw value.mismatch(Integer.toString(FORMAT));
    }
  }
}
