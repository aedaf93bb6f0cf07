package org.sustain.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.importing.sheets.SheetImport;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.importing.sheets.SheetMapping;
import org.sustain.progress.Progress;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Costs;
import org.sustain.project.Dating;
import org.sustain.project.Decisions;
import org.sustain.project.Life;
import org.sustain.project.Maintenance;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.Operations;
import org.sustain.project.PartState;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.Span;
import org.sustain.project.StrategyLine;
import org.sustain.project.Supplier;
import org.sustain.project.TriggerSettings;
import org.sustain.project.Unit;
import org.sustain.project.Units;
import org.sustain.project.UseCalendar;
import org.sustain.project.WearPath;
import org.sustain.reliability.DegradationPath;
import org.sustain.scheduling.ScheduleProblem.Blackout;
import org.sustain.tables.Sheet;
import org.sustain.tables.TableSource;
import org.sustain.text.Column;
import org.sustain.text.Table;

class SpreadsheetRoundTripTest {
  private static final List<SheetKind> ALL = List.of(SheetKind.values());
  private static final List<String> AWKWARD =
      List.of(
          "=1+1",
          "'=1+1",
          "two\nlines",
          "a\r\nb",
          "Насос",
          "007",
          "'007",
          "1-2",
          "1,234",
          "12",
          "-5",
          "@x",
          "a;b,c",
          "a\tb",
          "\"Big\" 5\" pipe",
          "_x000A_",
          "a\u0001b",
          "TRUE",
          "Mar-1",
          "=\"1\"",
          "<&>",
          "😀",
          "a, \"b\"");

  private static SheetImport imported(Project project, List<Path> files) {
    return SheetImport.of(
        project,
        files.stream()
            .flatMap(file -> TableSource.file(file).sheets(Map.of(), Progress.NONE).stream())
            .flatMap(sheet -> SheetMapping.guess(sheet).stream())
            .toList());
  }

  @Property(tries = 40, seed = "3")
  void exportThenImportLosesNothing(
      @ForAll long seed, @ForAll boolean workbook, @ForAll boolean german) throws IOException {
    Project project = project(new Random(seed));
    exported(
        project,
        workbook,
        german,
        files -> {
          Project fresh = assertReadBack(project, files);
          assertThat(fresh.operations()).isEmpty();
          assertThat(imported(project, files).notes()).isEmpty();
        });
  }

  @Property(tries = 25, seed = "4")
  void aFleetLosesNothingEither(@ForAll long seed, @ForAll boolean workbook, @ForAll boolean german)
      throws IOException {
    Project project = fleet(new Random(seed));
    exported(
        project,
        workbook,
        german,
        files -> {
          Project fresh = assertReadBack(project, files);
          assertThat(fresh.withSuppliers(project.suppliers())).isEqualTo(project);
        });
  }

  /** Gives what the files make of an empty project. */
  private static Project assertReadBack(Project project, List<Path> files) {
    SheetImport fresh = imported(Project.empty("Test", 1), files);
    assertThat(fresh.badCells()).isEmpty();
    assertThat(fresh.project().components()).isEqualTo(project.components());
    assertThat(fresh.project().suppliers())
        .containsExactlyInAnyOrderElementsOf(project.suppliers());
    SheetImport again = imported(project, files);
    assertThat(again.badCells()).isEmpty();
    assertThat(again.project()).isEqualTo(project);
    return fresh.project();
  }

  private static void exported(
      Project project, boolean workbook, boolean german, Consumer<List<Path>> check)
      throws IOException {
    List<SheetKind> all = SheetKind.of(project);
    Locale before = Locale.getDefault();
    Path folder = Files.createTempDirectory("spreadsheets");
    List<Path> files = new ArrayList<>();
    try {
      Locale.setDefault(german ? Locale.GERMANY : Locale.US);
      for (List<SheetKind> kinds : workbook ? List.of(all) : all.stream().map(List::of).toList()) {
        files.add(folder.resolve(files.size() + (workbook ? ".xlsx" : ".csv")));
        TableFiles.writeSheets(project, kinds, files.get(files.size() - 1));
      }
      Locale.setDefault(before);
      check.accept(files);
    } finally {
      Locale.setDefault(before);
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
      Files.delete(folder);
    }
  }

  @Test
  void aSheetOfUnitsOfMeasureIsNoFleet(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("stores.xlsx");
    List<Column<String>> columns =
        List.of(Column.words("Unit", unit -> unit), Column.words("Meaning", unit -> "each"));
    try (OutputStream out = Files.newOutputStream(file)) {
      Workbooks.write(List.of(new Table<>("Units", columns, List.of("EA", "PC"))), out);
    }
    assertThat(SheetMapping.guess(TableSource.file(file).sheet(Map.of(), Progress.NONE))).isEmpty();
  }

  @Test
  void guardsTextThatASpreadsheetWouldChange() {
    Table<String> table =
        new Table<>(
            "", List.of(Column.words("Id", id -> id)), List.of("=1+1", "007", "1-2", "12", "P-1"));
    assertThat(DelimitedText.tabbed(table).lines())
        .containsExactly("Id", "'=1+1", "'007", "'1-2", "12", "P-1");
  }

  @Test
  void aTemplateMatchesEveryField(@TempDir Path folder) {
    Path file = folder.resolve("template.xlsx");
    TableFiles.writeBlankSheets(new Units("hours", "EUR"), ALL, file);
    List<Sheet> sheets = TableSource.file(file).sheets(Map.of(), Progress.NONE);
    assertThat(sheets)
        .extracting(Sheet::name)
        .containsExactly(
            "Components",
            "Conditions",
            "Offers",
            "System",
            "Operations",
            "Units",
            "Outages",
            "Blackouts",
            "Strategy",
            "Guide");
    for (SheetKind kind : ALL) {
      assertThat(SheetMapping.guess(sheets.get(ALL.indexOf(kind))).orElseThrow().columns())
          .containsOnlyKeys(kind.fields());
    }
  }

  private static Project project(Random random) {
    List<Supplier> suppliers =
        texts(random, 3).stream().map(id -> new Supplier(id, name(random))).toList();
    return Project.empty("Test", 1)
        .withSuppliers(suppliers)
        .withComponents(
            texts(random, 1 + random.nextInt(4)).stream()
                .map(id -> component(id, suppliers, random))
                .toList());
  }

  private static Project fleet(Random random) {
    Project catalogue = project(random);
    List<Component> components = new ArrayList<>();
    Map<String, StrategyLine> strategy = new HashMap<>();
    for (Component plain : catalogue.components()) {
      Component component = filled(plain, Component.FIELDS.numbers(), random);
      components.add(
          Component.MONITORED.set(
              Component.MAINTENANCE.set(
                  component,
                  Optional.of(Maintenance.ONLINE.set(plain.maintenance(), random.nextBoolean()))),
              random.nextBoolean()));
      seller(plain, random)
          .map(id -> filled(StrategyLine.from(id), StrategyLine.FIELDS.numbers(), random))
          .ifPresent(line -> strategy.put(plain.id(), line));
    }
    Project project =
        catalogue
            .withComponents(components)
            .withSystem(
                Optional.of(group(3, new ArrayDeque<>(texts(random, 20)), components, random)))
            .withUnits(new Units("flight hours", "EUR"))
            .withCalendar(
                new UseCalendar(Optional.of(LocalDate.of(2027, 3, 4)), OptionalDouble.of(4.5)))
            .withScheduling(
                filled(SchedulingSettings.DEFAULT, SchedulingSettings.NUMBERS, random)
                    .withBlackouts(List.of(new Blackout(0.25, 1 + random.nextDouble()))))
            .withDecisions(Decisions.NONE.withStrategy(strategy));
    return project.withOperations(
        filled(Operations.DEFAULT, Operations.FIELDS.numbers(), random)
            .withOutages(List.of(Span.of(30, 40.5), Span.of(random.nextDouble(), 2)))
            .withUnits(
                texts(random, random.nextInt(4)).stream()
                    .map(name -> unit(name, project, random))
                    .toList()));
  }

  private static Block group(
      int depth, Deque<String> ids, List<Component> components, Random random) {
    List<Block> members = new ArrayList<>();
    for (int left = 2 + random.nextInt(2); left > 0; left--) {
      Component component = components.get(random.nextInt(components.size()));
      members.add(
          depth > 0 && ids.size() > 12 && random.nextBoolean()
              ? group(depth - 1, ids, components, random)
              : Position.of(ids.pop(), component.id()).withPart(part(component, random)));
    }
    return new Block.Group(
        Block.Arrangement.values()[random.nextInt(4)], 1 + random.nextInt(2), members);
  }

  private static Unit unit(String name, Project project, Random random) {
    Map<String, PartState> parts = new HashMap<>();
    for (Position position : project.positions()) {
      if (random.nextBoolean()) {
        parts.put(
            position.id(), part(project.component(position.component()).orElseThrow(), random));
      }
    }
    return new Unit(name, parts);
  }

  private static PartState part(Component component, Random random) {
    boolean maintained = random.nextBoolean();
    Map<String, Double> readings = new HashMap<>();
    component.conditions().stream()
        .filter(condition -> random.nextBoolean())
        .forEach(condition -> readings.put(condition.id(), number(random)));
    return new PartState(
        10 + random.nextInt(5000) / 8.0,
        maintained ? OptionalDouble.of(1 + random.nextDouble()) : OptionalDouble.empty(),
        maintained ? OptionalDouble.of(2) : OptionalDouble.empty(),
        readings,
        seller(component, random),
        Dating.NONE);
  }

  private static Optional<String> seller(Component component, Random random) {
    return component.offers().stream()
        .map(Offer::supplier)
        .filter(id -> random.nextBoolean())
        .findFirst();
  }

  private static Component component(String id, List<Supplier> suppliers, Random random) {
    return new Component(
        id,
        name(random),
        filled(Life.TYPICAL, Life.NUMBERS, random),
        texts(random, random.nextInt(4)).stream().map(name -> condition(name, random)).toList(),
        filled(TriggerSettings.DEFAULT, TriggerSettings.NUMBERS, random),
        filled(Maintenance.NONE, Maintenance.NUMBERS, random)
            .withDue(Maintenance.Due.values()[random.nextInt(3)]),
        filled(Costs.NONE, Costs.NUMBERS, random),
        suppliers.stream()
            .filter(supplier -> random.nextBoolean())
            .map(supplier -> filled(Offer.from(supplier.id()), Offer.NUMBERS, random))
            .filter(offer -> offer.leadTimeDeviation() <= offer.leadTime().orElse(1e9))
            .toList(),
        "");
  }

  private static Condition condition(String id, Random random) {
    WearPath path = WearPath.flat(WearPath.Model.values()[random.nextInt(4)]);
    List<DegradationPath.Point> points =
        IntStream.rangeClosed(0, random.nextInt(3))
            .mapToObj(i -> new DegradationPath.Point(i * 1.125, number(random)))
            .toList();
    return filled(Condition.named(id), Condition.NUMBERS, random)
        .withRestored(random.nextBoolean())
        .withPath(filled(path, path.numbers(), random).withPoints(points));
  }

  private static <T> T filled(T start, List<NumberField<T>> fields, Random random) {
    T owner = start;
    for (NumberField<T> field : fields) {
      double value = number(random);
      owner = field.fault(value).isEmpty() ? field.set(owner, value) : owner;
    }
    return owner;
  }

  private static double number(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> random.nextInt(10);
      case 1 -> random.nextInt(-5000, 5000) / 1000.0;
      case 2 -> random.nextDouble();
      default -> random.nextGaussian() * Math.pow(10, random.nextInt(-12, 12));
    };
  }

  private static String name(Random random) {
    return random.nextBoolean() ? "" : texts(random, 1).get(0);
  }

  private static List<String> texts(Random random, int count) {
    List<String> shuffled = new ArrayList<>(AWKWARD);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }
}
