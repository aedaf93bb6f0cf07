package org.sustain.storage;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.Stream;
import org.sustain.acquisition.SupplyModel;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Costs;
import org.sustain.project.Decisions;
import org.sustain.project.Keys;
import org.sustain.project.Life;
import org.sustain.project.Maintenance;
import org.sustain.project.Offer;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.RecordsLink;
import org.sustain.project.Refusal;
import org.sustain.project.Scenario;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.Supplier;
import org.sustain.project.TriggerSettings;
import org.sustain.project.Units;
import org.sustain.project.UseCalendar;
import org.sustain.project.WearPath;
import org.sustain.reliability.DegradationPath;
import org.sustain.scheduling.ScheduleProblem.Blackout;

/** Turns JSON into a project. It checks names and kinds; ranges are {@link Validation}'s job. */
final class ProjectReader {
  static final int FORMAT = 1;

  /** With the horizon, the fields that a project and a scenario share. */
  private static final List<String> MODEL_FIELDS =
      List.of(
          "name",
          "description",
          "timeUnit",
          "currency",
          "calendar",
          "suppliers",
          "components",
          "system",
          "scheduling",
          "acquisition",
          "decisions");

  private ProjectReader() {}

  static Project read(JsonNode json) {
    Value top = new Value(json, Place.PROJECT);
    // First, because a newer file will have fields that this version would call typos.
    top.optional("format").ifPresent(ProjectReader::checkFormat);
    allowingModel(top, "format", "records", "scenarios");
    checkFormat(top.required("format"));
    return model(top)
        .withRecords(top.listOrEmpty("records", ProjectReader::link))
        .withScenarios(top.listOrEmpty("scenarios", ProjectReader::scenario));
  }

  private static Value allowingModel(Value value, String... others) {
    return value.allowing(
        List.of(Project.HORIZON),
        Stream.concat(MODEL_FIELDS.stream(), Stream.of(others)).toArray(String[]::new));
  }

  private static Scenario scenario(Value value) {
    return new Scenario(model(allowingModel(value.about("Scenario ", "name"))));
  }

  private static RecordsLink link(Value value) {
    return new RecordsLink(
        value.allowing(List.of(), "file", "settings").required("file").text(),
        value.mapOrEmpty("settings", Value::text));
  }

  private static Project model(Value top) {
    return new Project(
        top.required("name").text(),
        top.textOr("description", ""),
        new Units(
            top.textOr("timeUnit", Units.UNSTATED.time()),
            top.textOr("currency", Units.UNSTATED.currency())),
        top.required(Project.HORIZON.key()).number(),
        top.optional("calendar").map(ProjectReader::calendar).orElse(UseCalendar.NONE),
        top.listOrEmpty("suppliers", ProjectReader::supplier),
        top.required("components").list(ProjectReader::component),
        top.optional("system").map(ProjectReader::block),
        top.optional("scheduling")
            .map(ProjectReader::scheduling)
            .orElse(SchedulingSettings.DEFAULT),
        top.optional("acquisition")
            .map(ProjectReader::acquisition)
            .orElse(AcquisitionSettings.DEFAULT),
        top.optional("decisions").map(DecisionsJson::read).orElse(Decisions.NONE),
        List.of(),
        List.of());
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

  private static UseCalendar calendar(Value value) {
    return value
        .allowing(UseCalendar.NUMBERS, "start")
        .numbers(UseCalendar.NONE, UseCalendar.NUMBERS)
        .withStart(value.optional("start").map(ProjectReader::date));
  }

  private static LocalDate date(Value value) {
    try {
      return LocalDate.parse(value.text());
    } catch (DateTimeParseException notADate) {
      throw value.mismatch("a date as year-month-day, such as \"2027-03-31\"");
    }
  }

  private static Supplier supplier(Value value) {
    value.allowing(List.of(), "id", "name");
    return new Supplier(value.required("id").text(), value.textOr("name", ""));
  }

  private static Component component(Value unnamed) {
    Value value =
        unnamed
            .about("", unnamed.json().has("name") ? "name" : "id")
            .allowing(
                List.of(),
                "id",
                "name",
                "source",
                "weibull",
                "conditions",
                "triggers",
                "maintenance",
                "costs",
                "offers");
    return new Component(
        value.required("id").text(),
        value.textOr("name", ""),
        value.required("weibull").onlyNumbers(Life.TYPICAL, Life.NUMBERS),
        value.listOrEmpty("conditions", ProjectReader::condition),
        value.optional("triggers").map(ProjectReader::triggers).orElse(TriggerSettings.DEFAULT),
        value.optional("maintenance").map(ProjectReader::maintenance).orElse(Maintenance.NONE),
        value
            .optional("costs")
            .map(part -> part.onlyNumbers(Costs.NONE, Costs.NUMBERS))
            .orElse(Costs.NONE),
        value.listOrEmpty("offers", ProjectReader::offer),
        value.textOr("source", ""));
  }

  private static Condition condition(Value unnamed) {
    Value value =
        unnamed
            .about("condition ", "id")
            .allowing(Condition.NUMBERS, "id", "unit", "restored", "path");
    return value
        .numbers(Condition.named(value.required("id").text()), Condition.NUMBERS)
        .withUnit(value.textOr("unit", ""))
        .withRestored(value.optional("restored").map(Value::flag).orElse(true))
        .withPath(path(value.required("path")));
  }

  private static WearPath path(Value value) {
    value.allowing(
        List.of(WearPath.COEFFICIENT, WearPath.EXPONENT, WearPath.GROWTH_RATE), "model", "points");
    WearPath path = WearPath.flat(value.required("model").oneOf(WearPath.Model.class));
    if (path.model() != WearPath.Model.TABLE) {
      return value.allowing(path.numbers(), "model").numbers(path, path.numbers());
    }
    return path.withPoints(
        value
            .allowing(List.of(), "model", "points")
            .required("points")
            .list(
                point ->
                    point.onlyNumbers(new DegradationPath.Point(0, 0), WearPath.POINT_NUMBERS)));
  }

  private static TriggerSettings triggers(Value value) {
    TriggerSettings settings =
        value
            .allowing(TriggerSettings.NUMBERS, "policy")
            .numbers(TriggerSettings.DEFAULT, TriggerSettings.NUMBERS);
    return value
        .optional("policy")
        .map(policy -> settings.withPolicy(policy.oneOf(TriggerSettings.Rule.class)))
        .orElse(settings);
  }

  private static Maintenance maintenance(Value value) {
    Maintenance work =
        value.allowing(Maintenance.NUMBERS, "due").numbers(Maintenance.NONE, Maintenance.NUMBERS);
    Maintenance.Due implied =
        work.interval().isPresent() ? Maintenance.Due.INTERVAL : Maintenance.Due.MEAN_LIFE;
    return work.withDue(
        value.optional("due").map(due -> due.oneOf(Maintenance.Due.class)).orElse(implied));
  }

  private static Offer offer(Value unnamed) {
    Value value = unnamed.about("offer from ", "supplier").allowing(Offer.NUMBERS, "supplier");
    return value.numbers(Offer.from(value.required("supplier").text()), Offer.NUMBERS);
  }

  private static Block block(Value value) {
    value.allowing(
        Position.NUMBERS,
        "series",
        "parallel",
        "atLeast",
        "of",
        "position",
        "component",
        "readings");
    for (Block.Arrangement arrangement :
        List.of(Block.Arrangement.SERIES, Block.Arrangement.PARALLEL)) {
      String key = Keys.of(arrangement);
      if (value.json().has(key)) {
        return new Block.Group(
            arrangement,
            0,
            value.allowing(List.of(), key).required(key).list(ProjectReader::block));
      }
    }
    if (value.json().has("atLeast") || value.json().has("of")) {
      value.allowing(List.of(), "atLeast", "of");
      return new Block.Group(
          Block.Arrangement.AT_LEAST,
          value.required("atLeast").wholeNumber(),
          value.required("of").list(ProjectReader::block));
    }
    Value leaf = value.about("Position ", "position");
    return leaf.numbers(
            new Position(leaf.required("position").text(), leaf.required("component").text(), 0),
            Position.NUMBERS)
        .withReadings(leaf.mapOrEmpty("readings", Value::number));
  }

  private static SchedulingSettings scheduling(Value value) {
    return value
        .allowing(SchedulingSettings.NUMBERS, "blackouts")
        .numbers(SchedulingSettings.DEFAULT, SchedulingSettings.NUMBERS)
        .withBlackouts(
            value.listOrEmpty(
                "blackouts",
                blackout ->
                    blackout.onlyNumbers(new Blackout(0, 0), SchedulingSettings.BLACKOUT_NUMBERS)));
  }

  private static AcquisitionSettings acquisition(Value value) {
    AcquisitionSettings settings =
        value
            .allowing(AcquisitionSettings.NUMBERS, "model")
            .numbers(AcquisitionSettings.DEFAULT, AcquisitionSettings.NUMBERS);
    return value
        .optional("model")
        .map(model -> settings.withModel(model.oneOf(SupplyModel.class)))
        .orElse(settings);
  }
}
