package org.sustain.ui.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sustain.acquisition.Timing;
import org.sustain.charts.BlockDiagram;
import org.sustain.plot.Box;
import org.sustain.project.Block;
import org.sustain.project.Choice;
import org.sustain.project.Component;
import org.sustain.project.Decisions;
import org.sustain.project.Life;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.storage.Fixtures;
import org.sustain.storage.Sample;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

class SystemViewModelTest {
  private final Workspace workspace =
      new Workspace(
          new ScriptedDialogs().immediateServices(),
          Project.empty("Test", 100)
              .withComponents(
                  Stream.of("a", "b", "c").map(id -> Component.of(id, Life.TYPICAL)).toList()));
  private final SystemViewModel model = new SystemViewModel(workspace);

  @Test
  void blocksAreGroupedReplicatedAndUngrouped() {
    model.selection().set(List.of(List.of(2), List.of(0)));
    model.group(Block.Arrangement.PARALLEL);
    assertThat(drawn()).isEqualTo("2of[1of[a, c], b]");

    model.replicate(true);
    model.group(Block.Arrangement.SERIES);
    assertThat(drawn()).isEqualTo("3of[1of[a, c], 2of[a-2, c-2], b]");

    model.ungroup();
    assertThat(drawn()).isEqualTo("4of[1of[a, c], a-2, c-2, b]");
  }

  @Test
  void steppingCarriesABlockIntoAGroupThroughItAndOut() {
    model.selection().set(List.of(List.of(1), List.of(2)));
    model.group(Block.Arrangement.PARALLEL);
    model.selection().set(List.of(List.of(0)));

    List<String> steps = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      model.step(1);
      steps.add(drawn());
    }

    assertThat(steps)
        .containsExactly(
            "1of[1of[a, b, c]]",
            "1of[1of[b, a, c]]",
            "1of[1of[b, c, a]]",
            "2of[1of[b, c], a]",
            "2of[1of[b, c], a]");
  }

  @Test
  void anImpossibleKIsAProblemThatLeadsBackToItsGroup() {
    model.selection().set(List.of(List.of(1), List.of(2)));
    model.group(Block.Arrangement.AT_LEAST);
    model.groupFields().get(0).enter(workspace.document(), "3");
    model.selection().set(List.of());

    model.select(workspace.document().problems().get().get(0).place());

    assertThat(model.groupFields().get(0).fault(workspace.document()))
        .contains("at least 3 of its 2");
  }

  @Test
  void aRenamedPositionKeepsItsPickAndTakesAnAge() {
    workspace
        .document()
        .edit(
            "pick",
            project ->
                project.withDecisions(
                    Decisions.NONE.withMix(Map.of("b", new Choice("s", Timing.EARLY)))));

    model.positions().paste(List.of(new GridModel.Cell(1, 0)), "left\tc\t40");

    assertThat(workspace.document().project().positions().get(1))
        .isEqualTo(new Position("left", "c", 40));
    assertThat(workspace.document().project().decisions().mix()).containsOnlyKeys("left");
    assertThat(model.unfitted()).containsExactly("b");
  }

  @Property(seed = "15", tries = 60)
  void rearrangingNeverLosesAPositionAndNoTwoAreDrawnOverEachOther(@ForAll long seed) {
    SystemViewModel edited =
        new SystemViewModel(
            new Workspace(new ScriptedDialogs().immediateServices(), Sample.WHOLE_PLAN.project()));
    SplittableRandom random = new SplittableRandom(seed);
    for (int step = 0; step < 20; step++) {
      List<BlockDiagram.Placed> blocks = new BlockDiagram(edited.system(), 700).blocks();
      List<Integer> other = blocks.get(random.nextInt(blocks.size())).path();
      List<Integer> one = blocks.get(random.nextInt(blocks.size())).path();
      edited
          .selection()
          .set(random.nextBoolean() || one.equals(other) ? List.of(one) : List.of(one, other));
      if (edited.canGroup() && random.nextBoolean()) {
        edited.group(Block.Arrangement.values()[random.nextInt(3)]);
      } else if (random.nextBoolean()) {
        edited.step(random.nextBoolean() ? 1 : -1);
      } else {
        edited.moveTo(other);
      }
    }

    List<Box> boxes =
        new BlockDiagram(edited.system(), 700)
            .blocks().stream()
                .filter(block -> block.block() instanceof Position)
                .map(BlockDiagram.Placed::box)
                .toList();
    assertThat(edited.system().positions())
        .containsExactlyInAnyOrderElementsOf(Sample.WHOLE_PLAN.project().positions());
    assertThat(boxes).hasSize(7).allMatch(box -> boxes.stream().filter(box::overlaps).count() == 1);
  }

  @Test
  void aStandbyGroupBeginsWithOneMemberWaiting() {
    model.selection().set(List.of(List.of(0), List.of(1), List.of(2)));
    model.group(Block.Arrangement.STANDBY);
    assertThat(drawn()).contains("2of[a, b, c]");

    model.groupFields().get(0).enter(workspace.document(), "1");

    assertThat(drawn()).contains("1of[a, b, c]");
    assertThat(((Block.Group) model.single().orElseThrow()).arrangement())
        .isEqualTo(Block.Arrangement.STANDBY);
  }

  @Test
  void aRenamedPositionKeepsEachUnitsPart() {
    workspace.document().edit("open", project -> Fixtures.pumpPair());

    model.positions().type(List.of(new GridModel.Cell(0, 0)), "Duty");

    assertThat(workspace.document().project().fleet().get(0).parts()).containsOnlyKeys("Duty");
    assertThat(workspace.document().problems().get()).isEmpty();
  }

  private String drawn() {
    return drawn(workspace.document().project().diagram());
  }

  private static String drawn(Block block) {
    return block instanceof Block.Group group
        ? group.needed() + "of" + group.members().stream().map(SystemViewModelTest::drawn).toList()
        : ((Position) block).id();
  }
}
