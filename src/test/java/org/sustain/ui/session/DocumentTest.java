package org.sustain.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.UniqueElements;
import org.junit.jupiter.api.Test;
import org.sustain.project.Project;
import org.sustain.project.RandomProjects;
import org.sustain.project.SchedulingSettings;
import org.sustain.storage.Sample;
import org.sustain.ui.editing.Entry;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;

class DocumentTest {
  private final Project start = Sample.WHOLE_PLAN.project();
  private final Document document = new Document(start);
  private final Entry horizon = new Entry(document, Field.number(Focus.PROJECT, Project.HORIZON));

  @Property(seed = "13", tries = 40)
  void undoAndRedoRetraceEveryEdit(@ForAll @Size(max = 8) @UniqueElements List<Long> seeds) {
    Document edited = new Document(start);
    List<Project> history = new ArrayList<>(List.of(start));
    for (long seed : seeds) {
      edited.edit("edit", project -> RandomProjects.of(seed));
      history.add(edited.project());
    }

    for (int i = seeds.size() - 1; i >= 0; i--) {
      edited.undo();
      assertThat(edited.project()).isEqualTo(history.get(i));
    }
    assertThat(edited.unsaved().get()).isFalse();
    seeds.forEach(seed -> edited.redo());
    assertThat(edited.project()).isEqualTo(history.get(seeds.size()));
  }

  @Test
  void oneGestureUndoesAsOne() {
    Object drag = new Object();
    document.edit("drag", drag, project -> project.withName("a"));
    document.edit("drag", drag, project -> project.withName("b"));

    document.undo();

    assertThat(document.project()).isEqualTo(start);
  }

  @Test
  void textStillBeingTypedIsCommittedBeforeAnythingElse() {
    horizon.text().set("7,500");

    document.edit("rename", project -> project.withName("Renamed"));

    assertThat(document.project().horizon()).isEqualTo(7500);
  }

  @Test
  void textThatIsNoNumberStaysInPlaceAndChangesNothing() {
    horizon.text().set("about 12");

    horizon.commit();
    horizon.refresh();

    assertThat(horizon.text().get()).isEqualTo("about 12");
    assertThat(horizon.fault().get()).contains("\"about 12\" is not a number");
    assertThat(document.project()).isEqualTo(start);
  }

  @Test
  void aValueOutOfRangeIsKeptAndMarked() {
    horizon.text().set("-4");

    horizon.commit();

    assertThat(document.project().horizon()).isEqualTo(-4);
    assertThat(horizon.fault().get()).isEqualTo("Planning horizon is -4. Make it more than 0.");
  }

  @Test
  void decimalCommasAreAcceptedWhereTheyAreShown() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Entry gamma = new Entry(document, Field.number(Focus.SCHEDULING, SchedulingSettings.GAMMA));
      assertThat(gamma.text().get()).isEqualTo("0,5");

      gamma.text().set("0,75");
      gamma.commit();

      assertThat(document.project().scheduling().gamma()).isEqualTo(0.75);
    } finally {
      Locale.setDefault(before);
    }
  }
}
