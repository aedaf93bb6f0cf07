package org.sustain.tables;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One of the XML files inside a workbook, read an element at a time. */
final class XmlPart implements AutoCloseable {
  private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream bytes;
  private final XMLStreamReader xml;
  private final long size;

  XmlPart(ZipFile zip, ZipEntry entry) throws IOException, XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    bytes = zip.getInputStream(entry);
    xml = factory.createXMLStreamReader(bytes);
    size = Math.max(1, entry.getSize());
  }

  /** Moves to the next element, unless the part ends first. */
  boolean next() throws XMLStreamException {
    return nextIn("");
  }

  /** Moves to the next element, unless the element of this name ends first. */
  boolean nextIn(String parent) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamReader.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamReader.END_ELEMENT && name().equals(parent)) {
        return false;
      }
    }
    return false;
  }

  String name() {
    return xml.getLocalName();
  }

  String namespace() {
    return String.valueOf(xml.getNamespaceURI());
  }

  /** The attribute in any namespace, or empty. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  int number(String attribute, int fallback) {
    String value = attribute(attribute);
    return value.isEmpty() ? fallback : Integer.parseInt(value);
  }

  boolean isSet(String attribute) {
    String value = attribute(attribute);
    return value.equals("1") || value.equals("true");
  }

  String text() throws XMLStreamException {
    return xml.getElementText();
  }

  /** The runs of text in this element, joined, without the phonetic guides of Japanese. */
  String richText() throws XMLStreamException {
    String element = name();
    StringBuilder text = new StringBuilder();
    while (nextIn(element)) {
      if (name().equals("t")) {
        text.append(text());
      } else if (name().equals("rPh")) {
        richText();
      }
    }
    return unescaped(text.toString());
  }

  /** How much of the part has been read, from 0 to 1. */
  double fractionRead() {
    return Math.min(1, Math.max(0, (double) xml.getLocation().getCharacterOffset() / size));
  }

  /** XML cannot hold control characters, so a workbook spells them like _x000D_. */
  static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPED
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
