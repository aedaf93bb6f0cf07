package org.sustain.ui.settings;

import java.util.List;
import java.util.Optional;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.UseCalendar;
import org.sustain.scheduling.ScheduleProblem.Blackout;
import org.sustain.text.Figures;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.editing.Lists;
import org.sustain.ui.editing.SharedFields;
import org.sustain.ui.session.Document;

/** The fields that belong to the project as a whole. */
final class SettingsViewModel {
  private static final Focus<List<Blackout>> BLACKOUTS =
      Focus.SCHEDULING.in(SchedulingSettings.BLACKOUTS);

  private final Document document;
  private final GridModel blackouts;

  SettingsViewModel(Document document) {
    this.document = document;
    blackouts =
        new GridModel(
            document,
            GridModel.columns(
                row ->
                    Field.numbers(Focus.item(BLACKOUTS, row), SchedulingSettings.BLACKOUT_NUMBERS)),
            project -> project.scheduling().blackouts().size(),
            Optional.of(SettingsViewModel::withNewBlackout));
  }

  static List<Field> identity() {
    return Fields.of(Focus.PROJECT, List.of(Project.NAME, Project.DESCRIPTION));
  }

  static List<Field> units() {
    return Fields.of(Focus.PROJECT, List.of(Project.TIME_UNIT, Project.CURRENCY, Project.HORIZON));
  }

  static List<Field> calendar() {
    return Fields.of(Focus.PROJECT.in(Project.CALENDAR), UseCalendar.FIELDS.fields());
  }

  static List<Field> shutdowns() {
    return SharedFields.scheduling();
  }

  static List<Field> orders() {
    return Fields.of(Focus.ACQUISITION, AcquisitionSettings.FIELDS.fields());
  }

  GridModel blackouts() {
    return blackouts;
  }

  int addBlackout() {
    document.edit("add blackout", SettingsViewModel::withNewBlackout);
    return document.project().scheduling().blackouts().size() - 1;
  }

  void deleteBlackouts(List<Integer> indices) {
    document.edit(
        "delete blackout",
        project -> BLACKOUTS.change(project, all -> Lists.without(all, indices)));
  }

  private static Project withNewBlackout(Project project) {
    double step = Figures.rounded(Math.abs(project.horizon()) / 50, 1);
    return BLACKOUTS.change(
        project,
        all -> {
          double from = all.stream().mapToDouble(Blackout::to).max().orElse(0) + 5 * step;
          return Lists.plus(all, new Blackout(from, from + step));
        });
  }
}
