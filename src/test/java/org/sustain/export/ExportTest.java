package org.sustain.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.sustain.charts.MixChart;
import org.sustain.planning.Planner;
import org.sustain.planning.Sourcing;
import org.sustain.plot.Ink;
import org.sustain.progress.Progress;
import org.sustain.storage.Sample;
import org.sustain.text.Column;
import org.sustain.text.Table;

class ExportTest {
  @Test
  void namesStayTextAndNumbersKeepTheirDigits() throws IOException {
    Table<String> table =
        new Table<>(
            "T",
            List.of(
                Column.words("Name", name -> name), Column.number("Value", name -> -1234.56789)),
            List.of("=1+1", "a,b\nc"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    DelimitedText.writeCsv(table, out);

    assertThat(out.toString(StandardCharsets.UTF_8))
        .isEqualTo("\uFEFFName,Value\r\n'=1+1,-1234.56789\r\n\"a,b\nc\",-1234.56789\r\n");
  }

  @Test
  void aChartIsDrawnWithNoDisplay() throws IOException {
    Planner planner = new Planner();
    Sourcing sourcing = planner.sourcing(Sample.REPORT_SUPPLIERS.project(), Progress.NONE);
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    new ChartImage(
            MixChart.of(sourcing, planner.cloud(sourcing, Progress.NONE), MixChart.Scale.PERCENT),
            Optional.empty(),
            600,
            400)
        .writePng(out);

    BufferedImage image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
    Set<Integer> colours =
        Arrays.stream(image.getRGB(0, 100, 1200, 700, null, 0, 1200))
            .boxed()
            .collect(Collectors.toSet());
    assertThat(Stream.of(Ink.BACKGROUND, Ink.ACCENT, Ink.ORANGE, Ink.GREEN))
        .allMatch(ink -> colours.contains(ink.argb(Ink.Theme.LIGHT)));
  }
}
