package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.sustain.project.Keys;
import org.sustain.storage.Sample;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Section;

/** Takes the manual's pictures. It runs only when named: mvn -Dquick test -Dtest=Screenshots */
class Screenshots extends Journey {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 720;

  @Test
  void take() throws IOException {
    resize(WIDTH, HEIGHT);
    take(Sample.AIRCRAFT_DEPOT, Page.PLAN);
    take(Sample.AIRCRAFT_DEPOT, Page.SCHEDULE);
    interact(() -> shell.goTo(Section.STRESS_TEST));
    save("stress-test");
    take(Sample.REPORT_ENGINE, Page.TRIGGERS);
    take(Sample.REPORT_SUPPLIERS, Page.ACQUISITION);
    interact(shell.lessons()::show);
    settle();
    clickOn("Reliability against sensitivity");
    settle();
    type(KeyCode.RIGHT, 3);
    save("lesson");
  }

  private void take(Sample sample, Page page) throws IOException {
    interact(() -> shell.openSample(sample));
    settle();
    interact(() -> shell.goTo(page));
    save(Keys.of(page));
  }

  private void save(String name) throws IOException {
    settle();
    await(
        () ->
            lookup(".label").queryAllAs(Labeled.class).stream().noneMatch(Screenshots::isWaiting));
    settle();
    Image shot = ask(() -> window.getScene().snapshot(null));
    assertThat(shot.getWidth()).isEqualTo(WIDTH);
    int[] pixels = new int[WIDTH * HEIGHT];
    shot.getPixelReader()
        .getPixels(0, 0, WIDTH, HEIGHT, PixelFormat.getIntArgbInstance(), pixels, 0, WIDTH);
    BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, WIDTH, HEIGHT, pixels, 0, WIDTH);
    assertThat(ImageIO.write(picture, "png", Path.of("docs/images", name + ".png").toFile()))
        .isTrue();
  }

  /** Whether the label is in view, and stands in for a figure that is still being worked out. */
  private static boolean isWaiting(Labeled label) {
    return String.valueOf(label.getText()).matches("(?s)(Simulating|Working).*….*")
        && Stream.<Node>iterate(label, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
  }
}
