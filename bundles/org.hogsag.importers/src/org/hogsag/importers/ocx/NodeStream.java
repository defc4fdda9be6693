package org.hogsag.importers.ocx;

import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.model.Limits;
import org.hogsag.model.SafeXml;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** One pass over a file, which holds only the element in hand in memory. */
@NonNullByDefault({})
final class NodeStream extends DefaultHandler {
  private static final int MOST_NODES = 2_000_000;

  /** Topology, details and presentation, none of which a cut needs. */
  private static final Set<String> PASSED_OVER =
      Set.of(
          "LimitedBy",
          "DesignView",
          "Penetration",
          "ConnectionConfiguration",
          "CustomProperties",
          "Description",
          "FaceBoundaryCurve",
          "SplitBy",
          "CenterOfGravity",
          "CompartmentFace",
          "UnitName",
          "ExternalGeometryRef");

  /** What becomes of an element that is not inside one that is being read whole. */
  enum Use {
    WHOLE,
    ENTER,
    SKIP
  }

  @NonNullByDefault({PARAMETER, RETURN_TYPE})
  interface Visitor {
    /** The node has no children yet. */
    Use open(Node node);

    /** Gets each element that was read whole or entered. */
    void close(Node node, Use use);
  }

  private final Visitor visitor;
  private final Progress progress;
  private final Deque<Node> open = new ArrayDeque<>();
  private final Map<String, String> localNames = new HashMap<>();
  private Locator locator;
  private int skipped;
  private int wholeDepth;
  private int nodes;

  private NodeStream(Visitor visitor, Progress progress) {
    this.visitor = visitor;
    this.progress = progress;
  }

  /** Messages do not name the file. */
  static void read(Path file, Visitor visitor, Progress progress) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
      SafeXml.parse(in, new NodeStream(visitor, progress));
    } catch (SAXParseException e) {
      throw new InputException(
          "line " + Math.max(1, e.getLineNumber()) + ": " + SafeXml.cause(e), e);
    } catch (SAXException e) {
      throw new InputException("not readable as XML: " + e.getMessage(), e);
    }
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startElement(String uri, String localName, String tag, Attributes attributes) {
    if (skipped > 0 || !open.isEmpty() && PASSED_OVER.contains(local(tag))) {
      skipped++;
      return;
    }
    String[] pairs = new String[2 * attributes.getLength()];
    for (int i = 0; i < attributes.getLength(); i++) {
      pairs[2 * i] = local(attributes.getQName(i));
      pairs[2 * i + 1] = attributes.getValue(i);
    }
    Node node = new Node(local(tag), locator.getLineNumber(), pairs, new ArrayList<>(0));
    if (open.isEmpty() && !node.name().equals("ocxXML")) {
      throw node.error("this is not an OCX file, which starts with <ocxXML>");
    }
    if (wholeDepth > 0) {
      if (++nodes > MOST_NODES) {
        throw node.error("one part has " + Limits.exceeded(MOST_NODES, "elements"));
      }
      open.getFirst().children().add(node);
      wholeDepth++;
    } else {
      Use use = visitor.open(node);
      if (use == Use.SKIP) {
        skipped = 1;
        return;
      }
      wholeDepth = use == Use.WHOLE ? 1 : 0;
      nodes = 0;
    }
    open.push(node);
  }

  @Override
  public void endElement(String uri, String localName, String tag) {
    if (skipped > 0) {
      skipped--;
      return;
    }
    Node node = open.pop();
    if (wholeDepth == 0) {
      progress.checkCancelled();
      visitor.close(node, Use.ENTER);
    } else if (--wholeDepth == 0) {
      visitor.close(node, Use.WHOLE);
    }
  }

  private String local(String qualified) {
    return localNames.computeIfAbsent(qualified, name -> name.substring(name.indexOf(':') + 1));
  }
}
