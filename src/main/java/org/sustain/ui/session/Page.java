package org.sustain.ui.session;

import java.util.List;
import org.sustain.project.Place;

/** The pages of the window, in the order of the navigation: today, the model, and the answers. */
public enum Page {
  TODAY("Today", "What needs doing now, what has changed, and the log"),
  COMPONENTS("Components", "The kinds of part, their lives and their costs"),
  CONDITIONS("Conditions", "Readings that drift with wear, and their effects"),
  SUPPLIERS("Suppliers", "Who sells each part, and on what terms"),
  SYSTEM("System", "Where parts are fitted, which back each other up, and their ages in each unit"),
  SETTINGS("Settings", "The calendar, the crews, outages, and what a stop costs"),
  RECORDS("Records", "Fit lives and wear to your own failures and inspections"),
  TRIGGERS("Triggers", "When to maintain each component"),
  SCHEDULE("Schedule", "Which jobs to group into one shutdown"),
  ACQUISITION("Acquisition", "Whom to order each part from"),
  STRATEGY("Strategy", "How each component is bought, stocked and worked on"),
  PLAN("Plan", "What to do and when, how it fares, and how it compares with other plans");

  private final String title;
  private final String purpose;

  Page(String title, String purpose) {
    this.title = title;
    this.purpose = purpose;
  }

  /** The page on which this place is edited. */
  public static Page editing(Place place) {
    List<String> steps = place.steps();
    return switch (steps.isEmpty() ? "" : steps.get(0)) {
      case "components" ->
          steps.contains("offers")
              ? SUPPLIERS
              : steps.contains("conditions") ? CONDITIONS : COMPONENTS;
      case "suppliers" -> SUPPLIERS;
      case "log", "issued" -> TODAY;
      case "system" -> SYSTEM;
      case "operations" -> steps.size() == 1 || steps.get(1).equals("units") ? SYSTEM : SETTINGS;
      case "records" -> RECORDS;
      case "scenarios" -> PLAN;
      case "decisions" ->
          switch (steps.size() < 2 ? "" : steps.get(1)) {
            case "triggers" -> TRIGGERS;
            case "strategy", "aim", "keptStrategies" -> STRATEGY;
            case "mix", "rules", "comparisons" -> ACQUISITION;
            default -> steps.contains("pins") && steps.size() > 3 ? SETTINGS : SCHEDULE;
          };
      default -> SETTINGS;
    };
  }

  public String title() {
    return title;
  }

  public String purpose() {
    return purpose;
  }
}
