package org.hogsag.importers.ocx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.Importer;
import org.hogsag.importers.Source;
import org.hogsag.model.Limits;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;

/** The plates and stiffeners of an OCX file. Several threads may cut it at once. */
public final class OcxModel {
  public static final String EXTENSION = "3docx";

  /** A smaller hole is for drainage or a weld. */
  static final double SCALLOP_M = 0.15;

  private static final int MOST_MEGABYTES = 2000;
  private static final double SAME_FRAME_M = 0.06;

  final Catalogue catalogue = new Catalogue();
  final Quantities quantities = new Quantities(catalogue);
  final Surfaces surfaces;

  /** Those that run fore and aft at all. */
  final List<PlatePart> plates;

  final List<BarPart> bars;

  /** Those that lie across the ship, from aft. */
  final List<PlatePart> webs;

  final List<BarPart> frames;

  private final Path file;
  private final Map<String, Node> facts;
  private final List<Finding> findings;
  private final List<Double> webFramesM;

  private OcxModel(Path file, Progress progress) throws IOException {
    this.file = file;
    progress.report("Reading the catalogues", 0);
    NodeStream.read(file, catalogue, progress);
    progress.report("Reading the structure", 0.4);
    Curves curves = new Curves(quantities);
    OcxReader reader = new OcxReader(curves, new Holes(catalogue, quantities, curves));
    NodeStream.read(file, reader, progress);
    if (reader.plates.isEmpty()) {
      throw new InputException("it has no plate with a contour");
    }
    surfaces = new Surfaces(catalogue, quantities, curves);
    plates = reader.plates.stream().filter(plate -> !plate.isTransverse()).toList();
    bars = reader.bars.stream().filter(bar -> !bar.isFrame()).toList();
    webs =
        reader.plates.stream()
            .filter(plate -> plate.isTransverse() && !plate.isFitting())
            .sorted(Comparator.comparingDouble(plate -> plate.box().middleM()))
            .toList();
    frames =
        reader.bars.stream()
            .filter(BarPart::isFrame)
            .sorted(Comparator.comparingDouble(bar -> bar.box().middleM()))
            .toList();
    facts = reader.facts;
    findings = reader.notes.findings();
    webFramesM = webFrames(webs);
  }

  /** Whether a file is OCX by its content or, if that does not show, by its name. */
  public static boolean isOcx(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (Source source = Source.open(file)) {
      return new OcxImporter().fit(source) != Importer.Fit.NONE;
    } catch (IOException e) {
      throw IoErrors.cannotRead(file, e);
    }
  }

  /** Streams the file twice: first for its catalogues, which may come last, then for its parts. */
  public static OcxModel read(Path file, Progress progress) {
    try {
      if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
        throw new InputException("an OCX model is read twice, so it must be an ordinary file");
      }
      if (Files.size(file) > (long) MOST_MEGABYTES << 20) {
        throw new InputException("the file has " + Limits.exceeded(MOST_MEGABYTES, "MB"));
      }
      return new OcxModel(file, progress);
    } catch (InputException e) {
      throw named(file, e);
    } catch (IOException e) {
      throw IoErrors.cannotRead(file, e);
    }
  }

  static InputException named(Path file, InputException e) {
    return new InputException(
        file + (e.getMessage().startsWith("line ") ? ", " : ": ") + e.getMessage(), e);
  }

  public Path file() {
    return file;
  }

  /** What was passed over in the whole file. */
  public List<Finding> findings() {
    return findings;
  }

  /** Where its fore-and-aft plating starts. */
  public double aftM() {
    return reach().mapToDouble(Box::aftM).min().orElseThrow();
  }

  public double foreM() {
    return reach().mapToDouble(Box::foreM).max().orElseThrow();
  }

  private Stream<Box> reach() {
    if (plates.isEmpty()) {
      throw new InputException(
          "No plating runs fore and aft: the model has only transverse members, so it has no section to cut");
    }
    return plates.stream().map(PlatePart::box);
  }

  /** Where the web frames and bulkheads are, from aft. */
  public List<Double> webFramesM() {
    return webFramesM;
  }

  /** Where holes take most out of the fore-and-aft plating between two places, the most first. */
  public List<Double> openingsM(double aftM, double foreM) {
    Map<Double, Double> breadthsM = new TreeMap<>();
    plates.stream()
        .filter(plate -> plate.box().aftM() < foreM && plate.box().foreM() > aftM)
        .flatMap(plate -> Stream.concat(plate.holes().stream(), plate.panel().holes.stream()))
        .distinct()
        .map(Outline::box)
        .filter(
            hole -> hole.middleM() > aftM && hole.middleM() < foreM && hole.acrossM() > SCALLOP_M)
        .forEach(
            hole ->
                breadthsM.merge(
                    Math.rint(hole.middleM() * 100) / 100, hole.acrossM(), Double::sum));
    return breadthsM.keySet().stream()
        .sorted(Comparator.comparing(atM -> -breadthsM.getOrDefault(atM, 0.0)))
        .toList();
  }

  /** A ship without sections, with the particulars if the file has them all. */
  public Ship newShip(Consumer<Finding> notes) {
    Ship ship = ShipFactory.eINSTANCE.createShip();
    ship.setName(String.valueOf(file.getFileName()));
    ship.setDescription("Cut from an OCX model.");
    new ShipFacts(facts, quantities).fill(ship, notes);
    return ship;
  }

  /** Says so if the file measures x from elsewhere than the aft end of the rule length. */
  public Optional<Finding> placement() {
    return new ShipFacts(facts, quantities).placement();
  }

  /**
   * Fills an empty section of a ship with what the plane cuts, and gives it the x of the cut.
   *
   * @return what was assumed or left out
   */
  public List<Finding> cut(double xM, OcxOptions options, Section section) {
    return new OcxCut(this, options, section).at(xM);
  }

  private static List<Double> webFrames(List<PlatePart> webs) {
    TreeMap<Double, Double> sizesM2 = new TreeMap<>();
    for (PlatePart web : webs) {
      double xM = web.box().middleM();
      Vector3D size = web.box().most().subtract(web.box().least());
      boolean same = !sizesM2.isEmpty() && xM - sizesM2.lastKey() < SAME_FRAME_M;
      sizesM2.merge(
          same ? sizesM2.lastKey() : Double.valueOf(xM), size.getY() * size.getZ(), Double::sum);
    }
    double largestM2 = sizesM2.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    return sizesM2.entrySet().stream()
        .filter(frame -> frame.getValue() >= largestM2 / 30)
        .map(Map.Entry::getKey)
        .toList();
  }
}
