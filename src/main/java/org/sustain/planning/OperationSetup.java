package org.sustain.planning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sustain.logbook.Status;
import org.sustain.operations.Line;
import org.sustain.operations.Model;
import org.sustain.operations.Operation;
import org.sustain.operations.Strategy;
import org.sustain.project.Component;
import org.sustain.project.Locks;
import org.sustain.project.Offer;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.text.Internal;

/**
 * A project with {@code operations} as the simulator's input, with the components, positions and
 * units that the simulator's indices stand for.
 *
 * @param components those that are fitted somewhere. One with no offer has a single source, with no
 *     supplier, whose parts are free and at hand
 * @param units their names
 * @param lacking each input that is missing
 * @param assumptions what is taken in their place, in sentences
 * @param status the parts and the stock that it starts from
 */
@Internal
public record OperationSetup(
    Project project,
    Model model,
    List<Component> components,
    List<Position> positions,
    List<String> units,
    List<Problem> lacking,
    List<String> assumptions,
    Status status) {

  private static final int DAYS_IN_YEAR = 365;
  private static final int MOST_YEARS = 100;

  public Operation operation() {
    return model.operation();
  }

  public double period() {
    return operation().period();
  }

  /**
   * When each year of the period ends, the last perhaps early. The period is all one, if the
   * project does not say how much use makes a day or has more than a hundred years.
   */
  public List<Double> yearEnds() {
    double year = yearLength().orElse(period());
    int years = (int) Math.ceil(period() / year - 1e-9);
    return IntStream.rangeClosed(1, Math.max(1, years))
        .mapToObj(number -> number >= years ? period() : number * year)
        .toList();
  }

  /** Empty where {@link #yearEnds} cannot split the period. */
  public OptionalDouble yearLength() {
    return project.calendar().usePerDay().stream()
        .map(use -> use * DAYS_IN_YEAR)
        .filter(year -> period() / year <= MOST_YEARS)
        .findFirst();
  }

  /** The id of the supplier that a line buys from; empty text if the component has no offer. */
  public String supplier(int item, Line line) {
    List<Offer> offers = components.get(item).offers();
    return offers.isEmpty() ? "" : offers.get(line.source()).supplier();
  }

  public Place place(int item) {
    Component component = components.get(item);
    return Place.of(project.components().indexOf(component), component);
  }

  /** The strategy as a project holds it, by component id in file order. */
  public Map<String, StrategyLine> written(Strategy strategy) {
    Map<String, StrategyLine> lines = new LinkedHashMap<>();
    for (int item = 0; item < components.size(); item++) {
      lines.put(components.get(item).id(), written(item, strategy.lines().get(item)));
    }
    return lines;
  }

  public StrategyLine written(int item, Line line) {
    return new StrategyLine(
        supplier(item, line),
        line.stock(),
        age(line.orderAge()),
        age(line.maintainEvery()),
        age(line.replaceAt()),
        line.window(),
        locks(item));
  }

  /** The cells that the user has locked in the component's saved line. */
  public Locks locks(int item) {
    StrategyLine saved = project.decisions().strategy().get(components.get(item).id());
    return saved == null ? Locks.NONE : saved.locked();
  }

  /** A valid line of the project's, as the simulator has it. */
  public Line line(int item, StrategyLine line) {
    List<String> suppliers = components.get(item).offers().stream().map(Offer::supplier).toList();
    return new Line(
        Math.max(0, suppliers.indexOf(line.supplier())),
        (int) line.stock(),
        line.orderAge().orElse(Line.NEVER),
        line.maintainEvery().orElse(Line.NEVER),
        line.replaceAt().orElse(Line.NEVER),
        line.window());
  }

  private static OptionalDouble age(double age) {
    return age == Line.NEVER ? OptionalDouble.empty() : OptionalDouble.of(age);
  }
}
