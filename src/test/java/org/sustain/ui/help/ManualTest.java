package org.sustain.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.ScriptedDialogs;

class ManualTest {
  @ParameterizedTest
  @EnumSource(Page.class)
  void everyPageHasItsHelpInTheContents(Page page) {
    assertThat(Manual.read(Manual.pathOf(page))).isPresent();
    assertThat(Manual.CONTENTS).contains(Manual.pathOf(page));
  }

  @Test
  void theReadmeListsEveryPageInTheOrderOfTheHelp() throws IOException {
    String table = Files.readString(Path.of("README.md")).split("## Manual", 2)[1];
    List<String> listed =
        Pattern.compile("\\(docs/([^)]+)\\)")
            .matcher(table)
            .results()
            .map(link -> link.group(1))
            .toList();

    assertThat(listed).containsExactlyInAnyOrderElementsOf(pages());
    assertThat(listed.subList(0, Manual.CONTENTS.size())).isEqualTo(Manual.CONTENTS);
  }

  @Test
  void everyLinkWithinTheManualLeadsToAPageAndHeading() throws IOException {
    List<Manual.Address> links =
        pages().stream()
            .flatMap(path -> Manual.read(path).stream())
            .flatMap(
                chapter ->
                    all(chapter, Link.class)
                        .flatMap(
                            link ->
                                new Manual.Address(chapter.path(), "")
                                    .follow(link.getDestination()).stream()))
            .toList();

    assertThat(links).isNotEmpty();
    assertThat(links.stream().filter(link -> !exists(link)).distinct()).isEmpty();
  }

  @Test
  void linksAreRelativeAndNeverLeaveTheManual() {
    Manual.Address here = new Manual.Address("methods/fitting.md", "");

    assertThat(here.follow("../window.md#keys")).hasValue(new Manual.Address("window.md", "keys"));
    assertThat(here.follow("triggers.md")).hasValue(new Manual.Address("methods/triggers.md", ""));
    assertThat(here.follow("#top")).hasValue(new Manual.Address("methods/fitting.md", "top"));
    assertThat(
            Stream.of("../../README.md", "https://example.org/a.md", "../images/a.png")
                .map(here::follow))
        .allMatch(Optional::isEmpty);
  }

  @Test
  void searchNarrowsTheContentsAndBackRetracesTheWay() {
    HelpViewModel model = new HelpViewModel(new ScriptedDialogs().immediateServices().files());
    model.open(Manual.START);
    model.open(Manual.GLOSSARY);
    model.back();
    model.search().set("CENSORED LIFE");

    assertThat(model.opened().get().orElseThrow().chapter().title()).isEqualTo("The window");
    assertThat(model.contents().getValue())
        .extracting(Manual.Chapter::title)
        .containsExactly("Glossary");
    model.forward();
    assertThat(model.opened().get().orElseThrow().chapter().title()).isEqualTo("Glossary");
  }

  private static List<String> pages() throws IOException {
    Path docs = Path.of("docs");
    try (Stream<Path> files = Files.walk(docs)) {
      return files
          .map(file -> docs.relativize(file).toString().replace('\\', '/'))
          .filter(path -> path.endsWith(".md"))
          .toList();
    }
  }

  private static boolean exists(Manual.Address link) {
    return Manual.read(link.path())
        .filter(
            chapter ->
                link.anchor().isEmpty()
                    || all(chapter, Heading.class)
                        .map(Manual::anchor)
                        .anyMatch(link.anchor()::equals))
        .isPresent();
  }

  private static <T> Stream<T> all(Manual.Chapter chapter, Class<T> kind) {
    return below(chapter.body()).filter(kind::isInstance).map(kind::cast);
  }

  private static Stream<Node> below(Node node) {
    return Stream.concat(
        Stream.of(node), Manual.children(node).stream().flatMap(ManualTest::below));
  }
}
