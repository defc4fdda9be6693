package org.hogsag.fe.abaqus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.DeckLimits;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.IntList;
import org.hogsag.fe.deck.RawPlacer;
import org.hogsag.fe.deck.Reading;
import org.hogsag.fe.deck.Skipped;

/** Reads *NODE, *SYSTEM, *ELEMENT, *NSET and *ELSET into a part. */
final class InpGeometry {
  private static final Pattern QUAD = Pattern.compile("S4(R5?|RS|RSW)?|M3D4R?|S8R?5?|S9R5|M3D8R?");
  private static final Pattern TRIANGLE = Pattern.compile("S3(R|RS)?|STRI3|M3D3|S6|STRI65|M3D6");
  private static final Pattern BEAM = Pattern.compile("B3[123](R|H|OS|OSH)?");
  private static final Pattern TRUSS = Pattern.compile("T3D[23]H?");
  private static final Pattern QUADRATIC =
      Pattern.compile("S[689].*|STRI65|M3D[68].*|B32.*|T3D3.*");
  private static final Pattern MASSES = Pattern.compile("MASS|ROTARYI|DASHPOT.*|SFM3D.*");
  private static final Pattern CONNECTORS =
      Pattern.compile("SPRING.*|CONN.*|GAP.*|DCOUP.*|R3D.*|RB3D.*|JOINT.*");

  /** Those that CalculiX runs, and whose results are read. */
  private static final Pattern IN_CALCULIX = Pattern.compile("S3|S4R?|B31R?|SPRING.*|MASS");

  private final Reading reading;
  private final InpLexer lexer;
  private UnaryOperator<Vector3D> system = point -> point;
  private long members;

  InpGeometry(Reading reading, InpLexer lexer) {
    this.reading = reading;
    this.lexer = lexer;
  }

  void system() {
    Fields first = lexer.data();
    Fields second = lexer.data();
    if (first == null) {
      resetSystem();
      return;
    }
    Vector3D origin = first.vector(0, "the origin");
    Vector3D x =
        first.size() > 3
            ? first.vector(3, "the point on the x axis").subtract(origin)
            : Vector3D.PLUS_I;
    Vector3D inPlane =
        second == null
            ? Vector3D.PLUS_K.crossProduct(x)
            : second.vector(0, "the point in the plane").subtract(origin);
    if (!RawPlacer.spans(x, inPlane)) {
      throw first.error("its points lie on a line");
    }
    Rotation turn = new Rotation(Vector3D.PLUS_I, Vector3D.PLUS_J, x, inPlane);
    system = point -> origin.add(turn.applyTo(point));
    reading.source().obstacle("it uses *SYSTEM", DeckFormat.values());
  }

  void resetSystem() {
    system = point -> point;
  }

  void nodes(Keyword keyword, InpPart part) {
    String kind = keyword.word("SYSTEM");
    if (!Set.of("", "R", "C").contains(kind)) {
      throw keyword.place().error("SYSTEM=" + DeckLines.quote(kind) + " is not supported");
    }
    if (kind.equals("C")) {
      reading.source().obstacle("it has cylindrical coordinates", DeckFormat.CALCULIX);
    }
    IntList set = InpPart.extend(part.nodeSets, keyword.word("NSET"), "");
    lexer.forEachData(
        data -> {
          int id = data.id(0, "the node's id");
          Vector3D given = data.vector(1, "a coordinate");
          double angle = Math.toRadians(given.getY());
          Vector3D point =
              kind.equals("C")
                  ? new Vector3D(
                      given.getX() * Math.cos(angle), given.getX() * Math.sin(angle), given.getZ())
                  : given;
          part.raw.addNode(data, id, system.apply(point));
          if (data.size() > 4) {
            Vector3D normal = data.vector(4, "the normal");
            if (kind.equals("C") && normal.getNorm() > 0) {
              throw data.error("a normal is not supported with SYSTEM=C");
            }
            part.normals.atNode(id, system.apply(normal).subtract(system.apply(Vector3D.ZERO)));
            reading.source().obstacle("its nodes have normals", DeckFormat.CALCULIX);
          }
          set.add(id);
        });
  }

  void elements(Keyword keyword, InpPart part) {
    String type = Keyword.squeeze(keyword.required("TYPE"));
    IntList set = InpPart.extend(part.elementSets, keyword.word("ELSET"), "");
    int corners = QUAD.matcher(type).matches() ? 4 : TRIANGLE.matcher(type).matches() ? 3 : 2;
    InpPart.Family family =
        corners > 2
            ? InpPart.Family.SHELL
            : BEAM.matcher(type).matches()
                ? InpPart.Family.BEAM
                : TRUSS.matcher(type).matches() ? InpPart.Family.TRUSS : InpPart.Family.UNKNOWN;
    if (!IN_CALCULIX.matcher(type).matches()) {
      reading
          .source()
          .obstacle("it has " + DeckLines.quote(type) + " elements", DeckFormat.CALCULIX);
    }
    if (family == InpPart.Family.UNKNOWN) {
      unknown(type, part);
      return;
    }
    boolean quadratic = QUADRATIC.matcher(type).matches();
    if (quadratic) {
      reading.quadratic();
    }
    // A quadratic line has its middle node second.
    int stride = quadratic && corners == 2 ? 2 : 1;
    lexer.forEachData(
        data -> {
          int[] nodes = new int[corners];
          Arrays.setAll(nodes, corner -> data.id(1 + stride * corner, "a node"));
          if (family == InpPart.Family.BEAM && !data.isBlank(2 + stride)) {
            part.orientationNodes.put(
                part.raw.elementCount(), data.id(2 + stride, "the orientation node"));
            reading.source().obstacle("its beams have orientation nodes", DeckFormat.CALCULIX);
          }
          int id = data.id(0, "the element's id");
          part.raw.addElement(data, id, nodes);
          part.add(family);
          set.add(id);
        });
  }

  void set(Keyword keyword, Map<String, List<InpPart.Members>> sets, String parameter) {
    String name = Keyword.squeeze(keyword.required(parameter));
    boolean ofNodes = parameter.equals("NSET");
    if (ofNodes && keyword.has("ELSET")) {
      InpPart.extend(sets, name, InpPart.UNREAD);
    }
    IntList ids = InpPart.extend(sets, name, keyword.word("INSTANCE"));
    lexer.forEachData(
        data -> {
          if (keyword.has("GENERATE")) {
            int first = data.id(0, "the first id");
            int last = data.id(1, "the last id");
            int step = data.isBlank(2) ? 1 : data.id(2, "the step");
            spend(data, Math.max(0, last - first) / step + 1);
            for (int id = first; id <= last; id += step) {
              ids.add(id);
            }
          } else {
            IntStream.range(0, data.size())
                .filter(field -> !data.isBlank(field))
                .forEach(
                    field -> {
                      if (!member(data, field, ids, sets, name) && ofNodes) {
                        InpPart.extend(sets, name, InpPart.UNREAD);
                      }
                    });
          }
        });
  }

  /** Whether it could be read, which one named after an instance cannot. */
  private boolean member(
      Fields data, int field, IntList ids, Map<String, List<InpPart.Members>> sets, String name) {
    if (data.isInteger(field)) {
      spend(data, 1);
      ids.add(data.integer(field, "an id"));
      return true;
    }
    String other = Keyword.squeeze(data.text(field));
    List<InpPart.Members> nested = sets.get(other);
    if (nested == null && other.indexOf('.') < 0) {
      throw data.error(
          "set " + DeckLines.quote(data.text(field)) + " is used here but is not defined");
    }
    if (nested != null && !other.equals(name)) {
      spend(data, nested.stream().mapToLong(part -> part.ids().size() + 1L).sum());
      sets.computeIfAbsent(name, key -> new ArrayList<>()).addAll(nested);
    }
    return nested != null;
  }

  private void unknown(String type, InpPart part) {
    Skipped.Kind kind =
        MASSES.matcher(type).matches()
            ? Skipped.Kind.OTHER
            : CONNECTORS.matcher(type).matches() ? Skipped.Kind.CONNECTOR : Skipped.Kind.STRUCTURE;
    boolean continued = false;
    for (Fields data = lexer.data(); data != null; data = lexer.data()) {
      // A long element runs on over lines of 16 fields that end with a comma.
      if (!continued) {
        part.raw.addElement(data, data.id(0, "the element's id"));
        part.add(InpPart.Family.UNKNOWN);
        reading.skip(DeckText.oneLine(type, 20) + " elements", kind, data.mark());
      }
      continued =
          lexer.lastLine().endsWith(",") && (data.size() > 9 || continued && data.size() > 5);
    }
  }

  private void spend(Fields data, long count) {
    members += count;
    if (members > DeckLimits.SET_MEMBERS) {
      throw data.error("the sets have more than " + DeckLimits.SET_MEMBERS + " members in all");
    }
  }
}
