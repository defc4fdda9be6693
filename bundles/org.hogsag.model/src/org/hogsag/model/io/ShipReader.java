package org.hogsag.model.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.Labels;
import org.hogsag.model.Limits;
import org.hogsag.model.Origins;
import org.hogsag.model.SafeXml;
import org.hogsag.model.notation.ProfileText;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipPackage;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Builds a ship from XML, led by the EMF metamodel. Whatever it does not know is an error, since a
 * misspelt attribute would otherwise change a result unseen.
 */
@NonNullByDefault({})
final class ShipReader extends DefaultHandler {
  private record Link(EObject from, EReference reference, String name, int line) {}

  private record Key(EClass type, String name) {}

  private final String source;
  private final Origins origins;
  private final Consumer<Finding> findings;
  private final Set<String> profilesSeen = new HashSet<>();
  private final Ship ship = ShipFactory.eINSTANCE.createShip();
  private final Deque<EObject> open = new ArrayDeque<>();
  private final List<Link> links = new ArrayList<>();
  private Locator locator;
  private int items;

  private ShipReader(Origins origins, Consumer<Finding> findings) {
    this.findings = findings;
    this.source = origins.file();
    this.origins = origins;
  }

  static Ship read(byte[] content, Origins origins, Consumer<Finding> findings) {
    String source = origins.file();
    if (content.length == 0) {
      throw new InputException(source + ": the file is empty");
    }
    ShipReader reader = new ShipReader(origins, findings);
    try {
      SafeXml.parse(new ByteArrayInputStream(content), reader);
    } catch (SAXParseException e) {
      throw reader.error(Math.max(1, e.getLineNumber()), SafeXml.cause(e));
    } catch (SAXException | IOException e) {
      throw new InputException(source + ": not readable as XML: " + e.getMessage(), e);
    }
    reader.resolveLinks();
    return reader.ship;
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startElement(String uri, String localName, String tag, Attributes attributes) {
    EObject part = open.isEmpty() ? root(tag, attributes) : child(open.getFirst(), tag);
    count(1);
    if (part != ship) {
      origins.put(part, "line " + locator.getLineNumber());
    }
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.getQName(i);
      if (part != ship || !name.equals(XmlNames.NAMESPACE_ATTRIBUTE)) {
        set(part, name, attributes.getValue(i));
      }
    }
    open.push(part);
  }

  @Override
  public void endElement(String uri, String localName, String tag) {
    open.pop();
  }

  @Override
  public void characters(char[] buffer, int start, int length) {
    String text = new String(buffer, start, length);
    if (!text.isBlank()) {
      throw error("stray text " + Labels.quoted(text.strip()) + "; values go in attributes");
    }
  }

  private EObject root(String tag, Attributes attributes) {
    String namespace = attributes.getValue(XmlNames.NAMESPACE_ATTRIBUTE);
    if (!tag.equals(XmlNames.element(ship.eClass()))
        || namespace != null && !namespace.equals(ShipPackage.eNS_URI)) {
      throw error(
          "not a Hogsag file, which starts with <ship xmlns=\"" + ShipPackage.eNS_URI + "\"");
    }
    String version = attributes.getValue(XmlNames.VERSION_ATTRIBUTE);
    if (version == null || !version.strip().matches("[1-9]\\d{0,8}")) {
      throw error("<ship> needs a formatVersion, a whole number from 1");
    }
    if (Integer.parseInt(version.strip()) > ShipFiles.FORMAT_VERSION) {
      throw error(
          "the file has format version "
              + version.strip()
              + ", from a newer Hogsag; this one reads up to version "
              + ShipFiles.FORMAT_VERSION
              + ". Update Hogsag");
    }
    return ship;
  }

  @SuppressWarnings("unchecked")
  private EObject child(EObject owner, String tag) {
    List<String> known = new ArrayList<>();
    for (EReference containment : owner.eClass().getEAllContainments()) {
      String name = XmlNames.element(containment.getEReferenceType());
      if (name.equals(tag)) {
        EObject part = EcoreUtil.create(containment.getEReferenceType());
        if (containment.isMany()) {
          ((InternalEList<EObject>) owner.eGet(containment)).addUnique(part);
        } else if (owner.eIsSet(containment)) {
          throw error("a second <" + tag + ">; only one is allowed here");
        } else {
          owner.eSet(containment, part);
        }
        return part;
      }
      known.add(name);
    }
    throw error(
        "<%s> cannot hold an element %s; it holds %s"
            .formatted(
                XmlNames.element(owner.eClass()),
                Labels.quoted(tag),
                known.isEmpty() ? "none" : String.join(", ", known)));
  }

  private void set(EObject part, String name, String text) {
    EStructuralFeature feature = part.eClass().getEStructuralFeature(name);
    if (feature == null || !ShipWriter.isXmlAttribute(feature)) {
      String known =
          part.eClass().getEAllStructuralFeatures().stream()
              .filter(ShipWriter::isXmlAttribute)
              .map(EStructuralFeature::getName)
              .collect(Collectors.joining(", "));
      throw error(
          "<%s> has no attribute %s; it has %s"
              .formatted(XmlNames.element(part.eClass()), Labels.quoted(name), known));
    }
    if (feature instanceof EAttribute attribute) {
      try {
        Object value = AttributeValues.parse(attribute, text);
        count(value instanceof List<?> values ? values.size() : 0);
        part.eSet(attribute, value);
        if (value instanceof Profile && profilesSeen.add(text)) {
          ProfileText.read(text)
              .note()
              .map(note -> note.at(origins.locate(part)))
              .ifPresent(findings);
        }
      } catch (IllegalArgumentException e) {
        throw error(name + ": " + e.getMessage());
      }
    } else {
      links.add(new Link(part, (EReference) feature, text, locator.getLineNumber()));
    }
  }

  private void count(int more) {
    items += more;
    if (items > Limits.SHIP_ITEMS) {
      throw error(Limits.exceeded(Limits.SHIP_ITEMS, "elements and longitudinals"));
    }
  }

  private void resolveLinks() {
    Map<Key, List<EObject>> named = new HashMap<>();
    for (EObject part : ship.eContents()) {
      named
          .computeIfAbsent(new Key(part.eClass(), Labels.name(part)), key -> new ArrayList<>())
          .add(part);
    }
    for (Link link : links) {
      EClass type = link.reference().getEReferenceType();
      List<EObject> targets = named.getOrDefault(new Key(type, link.name()), List.of());
      if (targets.size() != 1) {
        throw error(
            link.line(),
            "%s <%s> is named %s"
                .formatted(
                    targets.isEmpty() ? "no" : "more than one",
                    XmlNames.element(type),
                    Labels.quoted(link.name())));
      }
      link.from().eSet(link.reference(), targets.get(0));
    }
  }

  private InputException error(String cause) {
    return error(locator.getLineNumber(), cause);
  }

  private InputException error(int line, String cause) {
    return InputException.at(source, "line " + line, cause);
  }
}
