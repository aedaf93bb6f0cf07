package org.sustain.charts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sustain.plot.Box;
import org.sustain.plot.Brush;
import org.sustain.plot.Ink;
import org.sustain.plot.Surface;
import org.sustain.plot.Symbol;
import org.sustain.project.Block;
import org.sustain.project.Position;

/**
 * The system as a reliability block diagram: members in series side by side, the others stacked. A
 * long series at the top wraps like text. A block is known by its path of member indices.
 */
public final class BlockDiagram {
  private static final double BOX_WIDTH = 124;
  private static final double BOX_HEIGHT = 42;
  private static final double GAP = 22;
  private static final double STACK_GAP = 10;
  private static final double SIDE = 24;
  private static final double CAPTION = 22;
  private static final double MARGIN = 28;
  private static final double DASH = 8;
  private static final Surface.Type NAME = new Surface.Type(12, true);
  private static final Surface.Type SMALL = new Surface.Type(11, false);

  /** A block and where it is drawn. */
  public record Placed(List<Integer> path, Block block, Box box) {}

  /**
   * How to draw one position.
   *
   * @param edge the colour of the stripe down its left side
   * @param flagged whether it needs attention
   */
  public record Look(String caption, Ink edge, boolean flagged) {}

  private interface Wiring {
    void join(double x1, double y1, double x2, double y2);
  }

  private record Size(double width, double height) {}

  private final List<Placed> placed = new ArrayList<>();
  private final List<Box> wires = new ArrayList<>();
  private final Map<Block, Size> sizes = new HashMap<>();
  private double width;
  private double height;

  /** Lays the system out, wrapping to the width where it can. */
  public BlockDiagram(Block system, double room) {
    boolean chain =
        system instanceof Block.Group group && group.arrangement() == Block.Arrangement.SERIES;
    List<Block> members = chain ? ((Block.Group) system).members() : List.of(system);
    double top = MARGIN / 2;
    for (int first = 0; first < members.size(); ) {
      int end = endOfLine(members, first, room);
      double tallest =
          members.subList(first, end).stream()
              .mapToDouble(member -> size(member).height())
              .max()
              .orElseThrow();
      double middle = top + tallest / 2;
      double left = MARGIN;
      wire(MARGIN / 2, first == 0 ? middle : top - GAP / 2, MARGIN / 2, middle);
      wire(MARGIN / 2, middle, left, middle);
      for (int i = first; i < end; i++) {
        left = place(members.get(i), chain ? List.of(i) : List.of(), left, middle);
        wire(left, middle, left + (i < end - 1 ? GAP : GAP / 2), middle);
        left += GAP;
      }
      top += tallest + GAP;
      if (end < members.size()) {
        wire(left - GAP / 2, middle, left - GAP / 2, top - GAP / 2);
        wire(MARGIN / 2, top - GAP / 2, left - GAP / 2, top - GAP / 2);
      }
      width = Math.max(width, left);
      first = end;
    }
    height = top;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  /** Every block, each group before its members. A series at the top is the diagram itself. */
  public List<Placed> blocks() {
    return Collections.unmodifiableList(placed);
  }

  /** The innermost block at this point. */
  public Optional<Placed> at(double x, double y) {
    return placed.stream()
        .filter(block -> block.box().contains(x, y))
        .reduce((outer, inner) -> inner);
  }

  /** Draws the part inside {@code view}, with that part's corner at the surface's origin. */
  public void draw(
      Surface surface,
      Ink.Theme theme,
      Box view,
      Function<Position, Look> looks,
      Collection<List<Integer>> selected) {
    Brush brush = new Brush(surface, theme);
    brush.box(new Box(0, 0, view.width(), view.height()), Ink.BACKGROUND);
    List<Placed> visible = placed.stream().filter(block -> block.box().overlaps(view)).toList();
    for (Placed block : visible) {
      if (block.block() instanceof Block.Group group) {
        Box box = within(view, block.box());
        frame(
            brush,
            box,
            selected.contains(block.path()),
            Ink.SHADE,
            block.path().size() % 2 == 0 ? Ink.BACKGROUND : Ink.GRID);
        brush.text(caption(group), box.left() + 8, box.top() + CAPTION / 2, 0, SMALL, Ink.MUTED);
      }
    }
    wires.stream()
        .filter(wire -> wire.overlaps(view))
        .forEach(wire -> brush.box(within(view, wire), Ink.FAINT));
    for (Placed block : visible) {
      if (block.block() instanceof Position position) {
        drawPosition(
            brush,
            within(view, block.box()),
            position,
            looks.apply(position),
            selected.contains(block.path()));
      }
    }
  }

  /** "Series", "Parallel", "2 out of 3" or "1 running, 1 on standby". */
  public static String caption(Block.Group group) {
    return switch (group.arrangement()) {
      case SERIES -> "Series";
      case PARALLEL -> "Parallel";
      case AT_LEAST -> group.atLeast() + " out of " + group.members().size();
      case STANDBY ->
          group.atLeast()
              + " running, "
              + Math.max(0, group.members().size() - group.atLeast())
              + " on standby";
    };
  }

  private static void drawPosition(
      Brush brush, Box box, Position position, Look look, boolean selected) {
    frame(brush, box, selected, Ink.FAINT, Ink.BACKGROUND);
    brush.box(new Box(box.left(), box.top(), 5, box.height()), look.edge());
    brush.text(
        brush.fitted(position.id(), NAME, box.width() - (look.flagged() ? 28 : 18)),
        box.left() + 12,
        box.top() + 13,
        0,
        NAME,
        Ink.TEXT);
    brush.text(
        brush.fitted(look.caption(), SMALL, box.width() - 16),
        box.left() + 12,
        box.top() + 29,
        0,
        SMALL,
        Ink.MUTED);
    if (look.flagged()) {
      brush.symbol(Symbol.TRIANGLE, box.right() - 9, box.top() + 13, 4, Ink.ORANGE);
    }
  }

  private static void frame(Brush brush, Box box, boolean selected, Ink border, Ink fill) {
    brush.box(box.grown(selected ? 2 : 1), selected ? Ink.ACCENT : border);
    brush.box(box, fill);
    if (selected) {
      brush.box(box, Ink.ACCENT_WASH);
    }
  }

  private static Box within(Box view, Box box) {
    return new Box(
        Math.rint(box.left() - view.left()),
        Math.rint(box.top() - view.top()),
        box.width(),
        box.height());
  }

  private int endOfLine(List<Block> members, int first, double room) {
    double right = MARGIN + size(members.get(first)).width() + GAP;
    int end = first + 1;
    while (end < members.size() && right + size(members.get(end)).width() + GAP <= room) {
      right += size(members.get(end++)).width() + GAP;
    }
    return end;
  }

  private Size size(Block block) {
    if (!(block instanceof Block.Group group)) {
      return new Size(BOX_WIDTH, BOX_HEIGHT);
    }
    Size known = sizes.get(block);
    if (known == null) {
      List<Size> members =
          group.members().isEmpty()
              ? List.of(new Size(BOX_WIDTH, 0))
              : group.members().stream().map(this::size).toList();
      DoubleSummaryStatistics widths =
          members.stream().mapToDouble(Size::width).summaryStatistics();
      DoubleSummaryStatistics heights =
          members.stream().mapToDouble(Size::height).summaryStatistics();
      known =
          group.arrangement() == Block.Arrangement.SERIES
              ? new Size(
                  widths.getSum() + GAP * (members.size() - 1) + SIDE,
                  heights.getMax() + CAPTION + STACK_GAP)
              : new Size(
                  widths.getMax() + 2 * SIDE,
                  heights.getSum() + STACK_GAP * members.size() + CAPTION);
      sizes.put(block, known);
    }
    return known;
  }

  /** Places the block with its wire at the height {@code middle}, and gives its right edge. */
  private double place(Block block, List<Integer> path, double left, double middle) {
    Size size = size(block);
    Box box = new Box(left, middle - size.height() / 2 - rise(block), size.width(), size.height());
    placed.add(new Placed(path, block, box));
    if (block instanceof Block.Group group) {
      if (group.arrangement() == Block.Arrangement.SERIES) {
        placeInLine(group, path, box, middle);
      } else {
        placeStacked(group, path, box, middle);
      }
    }
    return box.right();
  }

  /** How far a group's box is raised above its wire, to make room for its caption at the top. */
  private static double rise(Block block) {
    return block instanceof Block.Group ? (CAPTION - STACK_GAP) / 2 : 0;
  }

  private void placeInLine(Block.Group group, List<Integer> path, Box box, double middle) {
    double from = box.left();
    for (int i = 0; i < group.members().size(); i++) {
      double left = from + (i == 0 ? SIDE / 2 : GAP);
      wire(from, middle, left, middle);
      from = place(group.members().get(i), member(path, i), left, middle);
    }
    wire(from, middle, box.right(), middle);
  }

  private void placeStacked(Block.Group group, List<Integer> path, Box box, double middle) {
    double in = box.left() + SIDE / 2;
    double out = box.right() - SIDE / 2;
    double top = box.top() + CAPTION;
    wire(box.left(), middle, in, middle);
    wire(out, middle, box.right(), middle);
    for (int i = 0; i < group.members().size(); i++) {
      Block member = group.members().get(i);
      Size size = size(member);
      double level = top + size.height() / 2 + rise(member);
      double left = box.left() + (box.width() - size.width()) / 2;
      double right = place(member, member(path, i), left, level);
      Wiring wiring =
          group.arrangement() == Block.Arrangement.STANDBY && i >= group.atLeast()
              ? this::dashed
              : this::wire;
      wiring.join(in, level, left, level);
      wiring.join(right, level, out, level);
      wiring.join(in, level, in, middle);
      wiring.join(out, level, out, middle);
      top += size.height() + STACK_GAP;
    }
  }

  private void wire(double x1, double y1, double x2, double y2) {
    wires.add(
        new Box(
            Math.min(x1, x2) - 1,
            Math.min(y1, y2) - 1,
            Math.abs(x2 - x1) + 2,
            Math.abs(y2 - y1) + 2));
  }

  /** For a member on standby. Dashes keep to one grid, so that wires which overlap stay dashed. */
  private void dashed(double x1, double y1, double x2, double y2) {
    boolean level = y1 == y2;
    double from = level ? Math.min(x1, x2) : Math.min(y1, y2);
    double to = level ? Math.max(x1, x2) : Math.max(y1, y2);
    for (double at = DASH * Math.ceil(from / DASH); at < to; at += DASH) {
      double end = Math.min(to, at + DASH / 4);
      wire(level ? at : x1, level ? y1 : at, level ? end : x1, level ? y1 : end);
    }
  }

  private static List<Integer> member(List<Integer> path, int index) {
    return Stream.concat(path.stream(), Stream.of(index)).toList();
  }
}
