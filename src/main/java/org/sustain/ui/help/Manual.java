package org.sustain.ui.help;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.sustain.project.Keys;
import org.sustain.ui.session.Page;

/** The pages of the manual that come with Sustain, by paths such as "methods/fitting.md". */
final class Manual {
  static final String START = "window.md";
  static final String LESSONS = "guides/trainer.md";
  static final String GLOSSARY = "glossary.md";

  /** The README's contents, less the developers' pages, which a link can still reach. */
  static final List<String> CONTENTS =
      List.of(
          "installing.md",
          START,
          "guides/planner.md",
          "guides/acquisition-officer.md",
          LESSONS,
          "start.md",
          "editing.md",
          "spreadsheets.md",
          "records.md",
          "strategy.md",
          "triggers.md",
          "schedule.md",
          "acquisition.md",
          "plan.md",
          "today.md",
          GLOSSARY,
          "command-line.md",
          "project-file.md",
          "lessons.md",
          "methods/fitting.md",
          "methods/strategy.md",
          "methods/triggers.md",
          "methods/schedules.md",
          "methods/acquisition.md",
          "methods/operations.md",
          "methods/simulation.md",
          "validation.md");

  private static final Parser MARKDOWN =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  /** One page, parsed. */
  record Chapter(String path, String title, String source, Node body) {}

  /** A page, and the heading on it; an empty anchor is its top. */
  record Address(String path, String anchor) {
    /** Where a link on this page leads; nothing if that is outside the manual. */
    Optional<Address> follow(String link) {
      String[] parts = link.split("#", 2);
      String heading = parts.length > 1 ? parts[1] : "";
      if (parts[0].isEmpty()) {
        return Optional.of(new Address(path, heading));
      }
      String target = path.substring(0, path.lastIndexOf('/') + 1) + parts[0];
      Deque<String> steps = new ArrayDeque<>();
      for (String step : target.split("/", -1)) {
        if (step.equals("..") && steps.pollLast() == null) {
          return Optional.empty();
        } else if (!step.equals("..") && !step.equals(".")) {
          steps.add(step);
        }
      }
      return Optional.of(new Address(String.join("/", steps), heading))
          .filter(found -> found.path.endsWith(".md") && !found.path.contains(":"));
    }
  }

  private Manual() {}

  static String pathOf(Page page) {
    return switch (page) {
      case COMPONENTS, CONDITIONS, SUPPLIERS, SYSTEM, SETTINGS -> "editing.md";
      case TODAY, RECORDS, TRIGGERS, SCHEDULE, ACQUISITION, STRATEGY, PLAN -> Keys.of(page) + ".md";
    };
  }

  static Optional<Chapter> read(String path) {
    try (InputStream in = Manual.class.getResourceAsStream("manual/" + path)) {
      if (in == null) {
        return Optional.empty();
      }
      String source = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      Node body = MARKDOWN.parse(source);
      String title = body.getFirstChild() instanceof Heading heading ? words(heading) : path;
      return Optional.of(new Chapter(path, title, source, body));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** A heading's anchor, as GitHub spells it. */
  static String anchor(Heading heading) {
    return words(heading)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N} _-]", "")
        .replace(' ', '-');
  }

  /** The text, without its markup. */
  static String words(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    if (node instanceof SoftLineBreak) {
      return " ";
    }
    return node instanceof Code code
        ? code.getLiteral()
        : children(node).stream().map(Manual::words).collect(joining());
  }

  static List<Node> children(Node node) {
    return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }
}
