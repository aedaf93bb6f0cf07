package org.sustain.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sustain.editing.References;
import org.sustain.project.Component;
import org.sustain.project.Life;
import org.sustain.project.Mark;
import org.sustain.project.Marks;
import org.sustain.project.Offer;
import org.sustain.project.Origin;
import org.sustain.project.Project;
import org.sustain.project.Supplier;

class MarksTest {
  private static final Offer OFFER = Offer.LEAD_TIME.set(Offer.from("acme"), 30);
  private static final Component SEAL =
      Component.of("seal", new Life(2, 900)).withOffers(List.of(OFFER));
  private static final Project PLAIN =
      Project.empty("Plant", 365)
          .withSuppliers(List.of(new Supplier("acme", "")))
          .withComponents(List.of(Component.of("belt", Life.TYPICAL), SEAL));
  private static final Mark LEAD_TIME = Mark.of(SEAL, OFFER, Offer.LEAD_TIME, Origin.ASSUMED);
  private static final Project MARKED =
      Marks.added(
          PLAIN,
          List.of(
              Mark.of(PLAIN, Project.HORIZON, Origin.ASSUMED),
              Mark.of(SEAL, Life.SCALE, Origin.RECORDS),
              LEAD_TIME));

  private static List<String> paths(Project project, Origin origin) {
    return Marks.of(project).from(origin).stream().map(found -> found.place().path()).toList();
  }

  @Test
  void marksFollowRenames() {
    Project renamed =
        References.renameSupplier(References.renameComponent(MARKED, 1, "S1"), 0, "A");

    assertThat(paths(renamed, Origin.RECORDS)).containsExactly("components[1].weibull.scale");
    assertThat(paths(renamed, Origin.ASSUMED))
        .containsExactly("horizon", "components[1].offers[0].leadTime");
  }

  @Test
  void aChangedValueIsTyped() {
    Project changed = LEAD_TIME.set(MARKED, 45);

    assertThat(paths(changed, Origin.TYPED)).containsExactly("components[1].offers[0].leadTime");
    assertThat(paths(changed, Origin.ASSUMED)).containsExactly("horizon");
  }

  @Test
  void aDeletedComponentTakesItsMarksWithIt() {
    assertThat(References.deleteComponents(MARKED, List.of(1)).marks())
        .extracting(Mark::field)
        .containsExactly("horizon");
  }
}
