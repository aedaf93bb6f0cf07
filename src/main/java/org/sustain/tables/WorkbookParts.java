package org.sustain.tables;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** What the sheets of an xlsx file share: their names, their strings and their number formats. */
final class WorkbookParts {
  /** A worksheet, and the part of the file that holds its cells. */
  record Tab(String name, boolean isVisible, String part) {}

  private record Link(String type, String part) {}

  private final ZipFile zip;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private boolean countsFrom1904;
  private boolean isCalculated;

  WorkbookParts(ZipFile zip) throws IOException, XMLStreamException {
    this.zip = zip;
    String main = linked(links(""), "/officeDocument").orElse("xl/workbook.xml");
    Map<String, Link> links = links(main);
    readTabs(main, links);
    Optional<String> shared = linked(links, "/sharedStrings");
    if (shared.isPresent()) {
      readStrings(shared.get());
    }
    Optional<String> styles = linked(links, "/styles");
    if (styles.isPresent()) {
      readFormats(styles.get());
    }
  }

  List<Tab> tabs() {
    return tabs;
  }

  String string(int index) {
    return strings.get(index);
  }

  CellFormat format(int style) {
    return style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
  }

  boolean countsFrom1904() {
    return countsFrom1904;
  }

  /** False if a program wrote the formulas and left them for a spreadsheet to work out. */
  boolean isCalculated() {
    return isCalculated;
  }

  XmlPart open(String part) throws IOException, XMLStreamException {
    return new XmlPart(zip, entry(part).orElseThrow(() -> new IOException("No part " + part)));
  }

  private Optional<? extends ZipEntry> entry(String part) {
    return zip.stream()
        .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(part))
        .findFirst();
  }

  /** The parts that this one refers to, by their ids. */
  private Map<String, Link> links(String from) throws IOException, XMLStreamException {
    Map<String, Link> links = new HashMap<>();
    String list = from.replaceFirst("[^/]*$", "_rels/$0.rels");
    if (entry(list).isEmpty()) {
      return links;
    }
    try (XmlPart xml = open(list)) {
      while (xml.next()) {
        if (xml.name().equals("Relationship") && !xml.attribute("TargetMode").equals("External")) {
          URI target = URI.create("/" + from).resolve(xml.attribute("Target").replace(" ", "%20"));
          links.put(
              xml.attribute("Id"), new Link(xml.attribute("Type"), target.getPath().substring(1)));
        }
      }
    }
    return links;
  }

  private Optional<String> linked(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().endsWith(type))
        .map(Link::part)
        .filter(part -> entry(part).isPresent())
        .findFirst();
  }

  private void readTabs(String part, Map<String, Link> links)
      throws IOException, XMLStreamException {
    try (XmlPart xml = open(part)) {
      if (xml.next() && xml.namespace().contains("purl.oclc.org")) {
        throw new UnreadableTable(
            "This is a Strict Open XML workbook. Save it as an ordinary Excel Workbook (xlsx), or"
                + " as CSV.");
      }
      while (xml.next()) {
        switch (xml.name()) {
          case "workbookPr" -> countsFrom1904 |= xml.isSet("date1904");
          case "calcPr" -> isCalculated = !xml.isSet("fullCalcOnLoad");
          case "sheet" -> {
            Link link = links.get(xml.attribute("id"));
            if (link != null && link.type().endsWith("/worksheet")) {
              boolean isVisible = !xml.attribute("state").matches("hidden|veryHidden");
              tabs.add(new Tab(XmlPart.unescaped(xml.attribute("name")), isVisible, link.part()));
            }
          }
          default -> {}
        }
      }
    }
  }

  private void readStrings(String part) throws IOException, XMLStreamException {
    try (XmlPart xml = open(part)) {
      while (xml.next()) {
        if (xml.name().equals("si")) {
          strings.add(Cells.tidy(xml.richText()));
        }
      }
    }
  }

  private void readFormats(String part) throws IOException, XMLStreamException {
    Map<Integer, CellFormat> custom = new HashMap<>();
    try (XmlPart xml = open(part)) {
      while (xml.next()) {
        if (xml.name().equals("numFmt")) {
          custom.put(xml.number("numFmtId", 0), CellFormat.of(xml.attribute("formatCode")));
        } else if (xml.name().equals("cellXfs")) {
          while (xml.nextIn("cellXfs")) {
            if (xml.name().equals("xf")) {
              formats.add(custom.computeIfAbsent(xml.number("numFmtId", 0), CellFormat::builtIn));
            }
          }
        }
      }
    }
  }
}
