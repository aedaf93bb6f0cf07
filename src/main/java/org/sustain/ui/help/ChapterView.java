package org.sustain.ui.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.ThematicBreak;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.editing.Lists;
import org.sustain.ui.controls.Nodes;

/** One page of the manual as JavaFX nodes. */
final class ChapterView extends VBox {
  private static final int WIDEST_COLUMN = 70;

  private final Manual.Address address;
  private final Consumer<Manual.Address> onLink;
  private final Map<String, Node> headings = new HashMap<>();
  private final Map<TextFlow, String> passages = new LinkedHashMap<>();

  ChapterView(Manual.Chapter chapter, Consumer<Manual.Address> onLink) {
    this.address = new Manual.Address(chapter.path(), "");
    this.onLink = onLink;
    getStyleClass().add("chapter");
    getChildren().addAll(blocks(chapter.body()));
  }

  Optional<Node> heading(String anchor) {
    return Optional.ofNullable(headings.get(anchor));
  }

  /** Shades each passage that has the text, and gives the first. */
  Optional<Node> mark(String sought) {
    List<Node> found = new ArrayList<>();
    passages.forEach(
        (flow, words) -> {
          boolean has = !sought.isBlank() && HelpViewModel.has(words, sought);
          flow.pseudoClassStateChanged(PseudoClass.getPseudoClass("found"), has);
          if (has) {
            found.add(flow);
          }
        });
    return found.stream().findFirst();
  }

  private List<Node> blocks(org.commonmark.node.Node parent) {
    return Manual.children(parent).stream().map(this::block).toList();
  }

  private Node block(org.commonmark.node.Node block) {
    if (block instanceof Heading heading) {
      Node node =
          Nodes.styled(flow(heading), "heading", "level-" + Math.min(3, heading.getLevel()));
      headings.putIfAbsent(Manual.anchor(heading), node);
      return node;
    }
    if (block instanceof ListBlock list) {
      return list(list);
    }
    if (block instanceof TableBlock table) {
      return table(table);
    }
    if (block instanceof FencedCodeBlock code) {
      return listing(code.getLiteral());
    }
    if (block instanceof IndentedCodeBlock code) {
      return listing(code.getLiteral());
    }
    if (block instanceof BlockQuote) {
      return Nodes.styled(new VBox(8, blocks(block).toArray(Node[]::new)), "quote");
    }
    return block instanceof ThematicBreak ? new Separator() : flow(block);
  }

  private Node list(ListBlock list) {
    VBox items = new VBox(5);
    for (org.commonmark.node.Node item : Manual.children(list)) {
      Text marker =
          Nodes.styled(
              new Text(list instanceof OrderedList ? items.getChildren().size() + 1 + "." : "•"),
              "plain");
      items
          .getChildren()
          .add(
              new HBox(
                  Nodes.styled(new TextFlow(marker), "prose", "marker"),
                  Nodes.grown(new VBox(5, blocks(item).toArray(Node[]::new)))));
    }
    return items;
  }

  private Node table(TableBlock table) {
    GridPane grid = Nodes.styled(new GridPane(), "manual-table");
    List<List<org.commonmark.node.Node>> rows =
        Manual.children(table).stream()
            .flatMap(part -> Manual.children(part).stream())
            .map(Manual::children)
            .toList();
    double[] weights = new double[rows.get(0).size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < weights.length; column++) {
        org.commonmark.node.Node cell = rows.get(row).get(column);
        grid.add(Nodes.styled(flow(cell), row == 0 ? "head" : "entry"), column, row);
        weights[column] = Math.max(weights[column], weight(Manual.words(cell)));
      }
    }
    for (double weight : weights) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100 * weight / DoubleStream.of(weights).sum());
      grid.getColumnConstraints().add(column);
    }
    return grid;
  }

  /** Long cells wrap, so they need less than their share; a long word cannot, so it needs more. */
  private static double weight(String cell) {
    int longestWord = Stream.of(cell.split(" ", -1)).mapToInt(String::length).max().orElse(0);
    return 4 + Math.max(longestWord * 1.3, Math.min(cell.length(), WIDEST_COLUMN) * 0.7);
  }

  private static Node listing(String code) {
    Button copy =
        Nodes.tool(
            Feather.COPY,
            "Copy this text",
            () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, code)));
    copy.setMinWidth(USE_PREF_SIZE);
    Label text = Nodes.grown(Nodes.text(code.stripTrailing()));
    text.setMaxWidth(Double.MAX_VALUE);
    return Nodes.styled(new HBox(text, copy), "listing");
  }

  private TextFlow flow(org.commonmark.node.Node block) {
    TextFlow flow = Nodes.styled(new TextFlow(), "prose");
    inline(block, List.of("plain"), flow);
    flow.setAccessibleRole(AccessibleRole.TEXT);
    flow.setAccessibleText(Manual.words(block));
    passages.put(flow, Manual.words(block));
    return flow;
  }

  private void inline(org.commonmark.node.Node node, List<String> styles, TextFlow flow) {
    Optional<Manual.Address> target =
        node instanceof Link link ? address.follow(link.getDestination()) : Optional.empty();
    if (target.isPresent()) {
      Hyperlink link = new Hyperlink(Manual.words(node));
      link.setOnAction(event -> onLink.accept(target.get()));
      flow.getChildren().add(link);
    } else if (node instanceof HtmlInline html) {
      write(html.getLiteral(), styles, flow);
    } else if (node instanceof HardLineBreak) {
      write("\n", styles, flow);
    } else if (node.getFirstChild() == null) {
      write(Manual.words(node), node instanceof Code ? Lists.plus(styles, "code") : styles, flow);
    } else if (!(node instanceof org.commonmark.node.Image)) {
      String style =
          node instanceof StrongEmphasis
              ? "strong"
              : node instanceof Emphasis ? "emphasis" : "plain";
      Manual.children(node).forEach(child -> inline(child, Lists.plus(styles, style), flow));
    }
  }

  private static void write(String text, List<String> styles, TextFlow flow) {
    flow.getChildren()
        .add(Nodes.styled(new Text(text), styles.stream().distinct().toArray(String[]::new)));
  }
}
