package org.sustain.reports.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sustain.operations.Score;
import org.sustain.planning.WhatIf;
import org.sustain.project.Units;
import org.sustain.reliability.Estimate;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.text.Column;
import org.sustain.text.Table;

/**
 * The answers to what-ifs, and what each rule costs.
 *
 * @param bySpend whether the aim is a target or a budget, which are about spend and not cost
 */
public record WhatIfReport(Units units, boolean bySpend) {
  private static final String PENDING = "…";

  /**
   * A question, and as much of its answer as there is yet.
   *
   * @param obstacle why it has no answer, if it can have none
   */
  public record Row(
      WhatIf question,
      Optional<Score> asItStands,
      Optional<Score> searchedAgain,
      Optional<String> obstacle) {
    public static Row asking(WhatIf question) {
      return new Row(question, Optional.empty(), Optional.empty(), Optional.empty());
    }
  }

  public Table<Row> whatIfs(List<Row> rows) {
    String money = bySpend ? "spend" : "cost";
    List<Column<Row>> columns = new ArrayList<>();
    columns.add(Column.words("What if", row -> row.question().title()));
    columns.add(
        column(
            Column.titled("As it stands: " + money, units.currency()),
            Row::asItStands,
            this::money));
    columns.add(
        column("As it stands: availability (points)", Row::asItStands, WhatIfReport::points));
    columns.add(
        column(
            Column.titled("Searched again: " + money, units.currency()),
            Row::searchedAgain,
            this::money));
    columns.add(
        column("Searched again: availability (points)", Row::searchedAgain, WhatIfReport::points));
    return table("What each change would do (± 95% margin)", columns, rows);
  }

  /**
   * The cost of each rule. A row's question lifts its rule, so the rule's own effect has the
   * opposite sign.
   */
  public Table<Row> rules(List<Row> rows) {
    Function<Row, Optional<Score>> effect = row -> row.searchedAgain().map(Score::negated);
    List<Column<Row>> columns = new ArrayList<>();
    columns.add(Column.words("Rule", row -> row.question().title()));
    columns.add(
        column(Column.titled(bySpend ? "Spend" : "Cost", units.currency()), effect, this::money));
    columns.add(column("Availability (points)", effect, WhatIfReport::points));
    return table("What keeping each rule adds (± 95% margin)", columns, rows);
  }

  private static Table<Row> table(String title, List<Column<Row>> columns, List<Row> rows) {
    if (rows.stream().anyMatch(row -> row.obstacle().isPresent())) {
      columns.add(Column.words("Why there is no answer", row -> row.obstacle().orElse("")));
    }
    return new Table<>(title, columns, rows);
  }

  private static Column<Row> column(
      String title, Function<Row, Optional<Score>> change, Function<Score, Estimate> figure) {
    return Column.words(
        title,
        row ->
            change
                .apply(row)
                .map(figure)
                .map(ScoreWords::briefly)
                .orElse(row.obstacle().isPresent() ? "" : PENDING));
  }

  private Estimate money(Score change) {
    return bySpend ? change.spend() : change.cost();
  }

  private static Estimate points(Score change) {
    return ScoreWords.inPoints(change.availability());
  }
}
