package org.sustain.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook's XML by hand, to hold what only other programs put there. */
public final class Xlsx {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private final StringBuilder rows = new StringBuilder();
  private final List<String> formats = new ArrayList<>(List.of("General"));
  private String namespace = MAIN;
  private String settings = "<calcPr calcId='191029'/>";
  private String columns = "";
  private String merges = "";

  /** Each cell is a number, text, or its own XML if it starts with "<c". */
  public Xlsx row(Object... cells) {
    return add("<row>", cells);
  }

  Xlsx hiddenRow(Object... cells) {
    return add("<row hidden='1'>", cells);
  }

  /** The XML of a number with this format. */
  public String formatted(double number, String format) {
    formats.add(format);
    return "<c s='" + (formats.size() - 1) + "'><v>" + number + "</v></c>";
  }

  public Xlsx merge(String range) {
    merges += "<mergeCell ref='" + range + "'/>";
    return this;
  }

  Xlsx hideColumn(int number) {
    columns = "<cols><col min='" + number + "' max='" + number + "' hidden='true'/></cols>";
    return this;
  }

  Xlsx settings(String xml) {
    settings = xml;
    return this;
  }

  Xlsx strict() {
    namespace = "http://purl.oclc.org/ooxml/spreadsheetml/main";
    return this;
  }

  public Path write(Path file) {
    StringBuilder codes = new StringBuilder();
    StringBuilder styles = new StringBuilder();
    for (int i = 0; i < formats.size(); i++) {
      codes.append("<numFmt numFmtId='" + (164 + i) + "' formatCode='" + formats.get(i) + "'/>");
      styles.append("<xf numFmtId='" + (164 + i) + "'/>");
    }
    return zip(
        file,
        Map.of(
            "xl/workbook.xml",
            "<workbook xmlns='%s' xmlns:r='%s'><sheets><sheet name='Data' r:id='a'/></sheets>%s</workbook>"
                .formatted(namespace, LINKS, settings),
            "xl/_rels/workbook.xml.rels",
            ("<Relationships><Relationship Id='a' Type='%s/worksheet' Target='/xl/data.xml'/>"
                    + "<Relationship Id='b' Type='%s/styles' Target='styles.xml'/></Relationships>")
                .formatted(LINKS, LINKS),
            "xl/styles.xml",
            "<styleSheet><numFmts>%s</numFmts><cellXfs>%s</cellXfs></styleSheet>"
                .formatted(codes, styles),
            "xl/data.xml",
            "<worksheet xmlns='%s'>%s<sheetData>%s</sheetData><mergeCells>%s</mergeCells></worksheet>"
                .formatted(namespace, columns, rows, merges)));
  }

  static Path zip(Path file, Map<String, String> parts) {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return file;
  }

  private Xlsx add(String start, Object... cells) {
    rows.append(start);
    for (Object cell : cells) {
      if (cell instanceof Number) {
        rows.append("<c><v>" + cell + "</v></c>");
      } else if (cell.toString().startsWith("<c")) {
        rows.append(cell);
      } else {
        rows.append("<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
    }
    rows.append("</row>");
    return this;
  }
}
