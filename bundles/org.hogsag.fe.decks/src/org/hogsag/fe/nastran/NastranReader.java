package org.hogsag.fe.nastran;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.DeckSource;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.RawJob;
import org.hogsag.fe.deck.RawMesh;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.deck.Reading;
import org.hogsag.fe.deck.Skipped;
import org.hogsag.fe.deck.Tag;
import org.hogsag.fe.export.Job;

/** Reads the mesh of a Nastran deck, or of a file of bulk data alone. */
public final class NastranReader implements BulkLexer.Listener {
  /** Springs, rigid elements, equations, matrices and glue. */
  private static final Pattern CONNECTOR =
      Pattern.compile(
          "CELAS.*|CBUSH.*|CGAP|CWELD|CFAST|CSEAM|GENEL|RBE.*|RBAR.*|RROD|RSPLINE|RSSCON|RTRPLT.*|RJOINT|MPC|DMIG|BGSET|BCTSET|BCTABLE");

  /**
   * Any other card that starts with C is taken for a structural element, so that none is missed.
   */
  private static final Pattern NO_STRUCTURE =
      Pattern.compile(
          "CONM.*|CMASS.*|CDAMP.*|CVISC|CAERO.*|CHBDY.*|CONV.*|CORD.*|CSET.*|CLOAD|CBARAO|CREEP|CSSCHD|[^C].*");

  private static final Pattern MPC_SELECTION =
      Pattern.compile("(?i)(MPC\\s*=\\s*\\d+)\\s*(\\$.*)?");

  private final Reading reading;
  private final DeckSource source;
  private final RawMesh raw;
  private final BulkGeometry geometry;
  private final BulkProperties properties;
  private final BulkElements elements;
  private final Map<String, Skipped.Kind> kinds = new HashMap<>();

  /** They wait for the end of the deck, where all nodes are known. */
  private final List<Runnable> links = new ArrayList<>();

  private NastranReader(DeckLines lines) {
    reading = new Reading(lines);
    source = reading.source();
    raw = new RawMesh(lines);
    geometry = new BulkGeometry(raw, lines);
    properties = new BulkProperties(reading);
    elements = new BulkElements(reading, raw, geometry, properties);
    source.obstacle("it is a Nastran deck", DeckFormat.ABAQUS, DeckFormat.CALCULIX);
  }

  public static MeshFile read(Path file, ReadOptions options, Progress progress) {
    try (DeckLines lines = new DeckLines(file, progress)) {
      NastranReader reader = new NastranReader(lines);
      // Without ENDDATA, a last line with no line end is the only sign of a cut-off number.
      if (!new BulkLexer(lines, reader).run() && lines.isUnterminated()) {
        reader.reading.note(
            Finding.warning(
                "no-line-end",
                lines.place(lines.mark()) + " has no line end. Check that the file is complete."));
      }
      reader.source.endAt(lines.mark());
      reader.reading.checkComplete();
      reader.elements.place();
      reader.links.forEach(Runnable::run);
      return reader.reading.finish(options);
    }
  }

  /** Reads back the end conditions and cases that {@link NastranExporter} wrote. */
  public static Job readJob(MeshFile deck) {
    try (DeckLines lines = new DeckLines(deck.file(), Progress.NONE)) {
      BulkLoadReader reader = new BulkLoadReader(new RawJob(deck, lines), lines);
      new BulkLexer(lines, reader).run();
      return reader.job();
    }
  }

  @Override
  public void card(Fields card, int lastMark) {
    if (card.isInteger(0)) {
      source.useId(card.integer(0, "the id"));
    }
    switch (card.name()) {
      case "GRID" -> {
        geometry.grid(card);
        permanentSupports(card);
      }
      case "GRDSET" -> {
        geometry.defaults(card);
        if (!card.isBlank(6)) {
          source.fixesNodesByDefault();
        }
        permanentSupports(card);
      }
      case "CORD1R", "CORD1C", "CORD1S", "CORD2R", "CORD2C", "CORD2S" -> geometry.system(card);
      default -> {
        if (!elements.accept(card) && !properties.accept(card)) {
          skip(card, lastMark);
        }
      }
    }
  }

  @Override
  public void comment(String line) {
    Tag.in(line).ifPresent(reading::tag);
    properties.comment(line);
  }

  @Override
  public void control(String line) {
    source.omit(1, reading.lines().mark());
    source.explainOmission("its case control");
    Matcher selection = MPC_SELECTION.matcher(line);
    if (selection.matches()) {
      source.keepControl(selection.group(1));
    }
  }

  @Override
  public void structure() {
    source.omit(reading.lines().mark(), reading.lines().mark());
  }

  private void permanentSupports(Fields card) {
    if (!card.isBlank(6) && card.word(6).matches(".*[123].*")) {
      reading.note(
          Finding.warning(
              "permanent-supports",
              card.name()
                  + " cards fix translations in their PS field; such supports take load from the end conditions."));
    }
  }

  private void skip(Fields card, int lastMark) {
    Skipped.Kind kind = kinds.computeIfAbsent(card.name(), NastranReader::kind);
    reading.skip(card.name(), kind, card.mark());
    switch (card.name()) {
      case "RBE2" -> link(card, lastMark, IntStream.range(3, card.size()));
      case "RBAR", "RBAR1", "RROD" -> link(card, lastMark, IntStream.of(1, 2));
      case "RBE3" -> link(card, lastMark, IntStream.concat(IntStream.of(2), afterUm(card)));
      case "RBE1" -> link(card, lastMark, afterUm(card));
      // Case control and MPCADD name an MPC's set, so leaving one out could break the deck too.
      case "MPC" -> source.lastingLink(card.name(), nodes(card, IntStream.of(1)));
      case "SUPORT" -> omit(card, lastMark, "its SUPORT");
      case "PARAM" -> parameter(card, lastMark);
      default -> {
        // It stays in a copy as it is.
      }
    }
  }

  /** Inertia relief would take the place of the supports that the end moments are worked for. */
  private void parameter(Fields card, int lastMark) {
    if (card.word(0).equals("INREL")) {
      omit(card, lastMark, "its inertia relief");
    } else {
      source.parameter(card.word(0));
    }
  }

  private void omit(Fields card, int lastMark, String what) {
    source.omit(card.mark(), lastMark);
    source.explainOmission(what);
  }

  private void link(Fields card, int lastMark, IntStream dependentFields) {
    int[] dependent = nodes(card, dependentFields);
    int[] rigid = nodes(card, rigidFields(card));
    links.add(
        () ->
            source.link(
                new DeckSource.Link(
                    card.name(),
                    card.mark(),
                    lastMark,
                    dependent,
                    IntStream.of(rigid).allMatch(id -> raw.node(id) >= 0) ? rigid : new int[0])));
  }

  /** Those with the nodes of an element that is rigid in all six motions. */
  private static IntStream rigidFields(Fields card) {
    if (card.name().equals("RBE2")
        && isAllSix(card, 2)
        && IntStream.range(3, card.size()).noneMatch(field -> card.word(field).equals("THRU"))) {
      return IntStream.concat(IntStream.of(1), IntStream.range(3, card.size()));
    }
    // With no dependent components given, all that are not independent are.
    boolean bar =
        card.name().equals("RBAR")
            && (card.isBlank(5) && card.isBlank(6) || isAllSix(card, 5) || isAllSix(card, 6));
    return bar ? IntStream.of(1, 2) : IntStream.empty();
  }

  private static boolean isAllSix(Fields card, int field) {
    return "123456".chars().allMatch(digit -> card.word(field).indexOf(digit) >= 0);
  }

  private static int[] nodes(Fields card, IntStream fields) {
    return fields.filter(card::isInteger).map(field -> card.integer(field, "a node")).toArray();
  }

  /** The word UM starts a line, and is followed by pairs of a dependent node and its components. */
  private static IntStream afterUm(Fields card) {
    return IntStream.range(0, card.size())
        .dropWhile(field -> !card.word(field).equals("UM"))
        .filter(field -> field % 2 == 1);
  }

  private static Skipped.Kind kind(String name) {
    if (CONNECTOR.matcher(name).matches()) {
      return Skipped.Kind.CONNECTOR;
    }
    return NO_STRUCTURE.matcher(name).matches() ? Skipped.Kind.OTHER : Skipped.Kind.STRUCTURE;
  }
}
