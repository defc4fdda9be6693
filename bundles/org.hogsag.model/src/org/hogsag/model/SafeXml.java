package org.hogsag.model;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The one set-up for parsing XML: no DTD, so no entities and no fetching, and bounded nesting. */
public final class SafeXml {
  private SafeXml() {}

  public static void parse(InputStream in, DefaultHandler handler)
      throws SAXException, IOException {
    SAXParser parser;
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      parser = factory.newSAXParser();
      parser.setProperty("jdk.xml.maxElementDepth", Integer.toString(Limits.XML_DEPTH));
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's XML parser lacks a standard feature", e);
    }
    parser.parse(in, handler);
  }

  /** The parser's complaint, in the user's terms where it is one of our own restrictions. */
  public static String cause(SAXException e) {
    String message = String.valueOf(e.getMessage());
    if (message.contains("disallow-doctype-decl")) {
      return "a DOCTYPE is not allowed; remove it";
    }
    if (message.contains("maxElementDepth")) {
      return "elements are nested to " + Limits.exceeded(Limits.XML_DEPTH, "levels");
    }
    return "the XML is broken: " + message;
  }
}
