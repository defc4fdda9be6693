package org.hogsag.fe.nastran;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.LibrarySection;
import org.hogsag.fe.deck.Reading;
import org.hogsag.fe.deck.SectionParts;
import org.hogsag.fe.mesh.BeamSection;

/** The sections of PBAR, PBEAM, PBARL and PBEAML. Axis u is the element's z, and v is its y. */
final class BulkSections {
  private static final int FIRST_DIMENSION = 8;
  private static final Map<String, Integer> DIMENSIONS =
      Map.of(
          "BAR", 2, "ROD", 1, "TUBE", 2, "L", 4, "T", 4, "T1", 4, "T2", 4, "I", 6, "BOX", 4, "CHAN",
          4);

  private BulkSections() {}

  /** Empty for a library shape that is not known. */
  static Optional<LibrarySection> read(Fields card, Consumer<Finding> notes) {
    if (card.name().equals("PBAR") || card.name().equals("PBEAM")) {
      return Optional.of(general(card, notes));
    }
    Integer count = DIMENSIONS.get(card.word(3));
    if (count == null || !card.isBlank(2) && !card.word(2).equals("MSCBML0")) {
      return Optional.empty();
    }
    boolean beam = card.name().equals("PBEAML");
    Stations stations = beam ? Stations.ofPbeaml(card, count) : Stations.none(card);
    double[] sizes = new double[count];
    for (int i = 0; i < count; i++) {
      String name = "DIM" + (i + 1);
      double atA =
          i == 1 && card.word(3).equals("TUBE")
              ? card.real(FIRST_DIMENSION + i, name)
              : card.positive(FIRST_DIMENSION + i, name);
      sizes[i] = Reading.MM * mean(stations, i, atA, name, notes);
      if (sizes[i] <= 0 && sizes[i] != atA) {
        throw card.error(name + " must be above 0");
      }
    }
    LibrarySection section = library(card, sizes);
    return Optional.of(beam ? section : section.centredAt(0, 0));
  }

  private static LibrarySection general(Fields card, Consumer<Finding> notes) {
    boolean beam = card.name().equals("PBEAM");
    Stations stations = beam ? Stations.ofPbeam(card) : Stations.none(card);
    double area = mean(stations, 0, card.positive(2, "A"), "A", notes);
    if (!(area > 0)) {
      throw card.error("A must be above 0");
    }
    double fourth = Math.pow(Reading.MM, 4);
    LibrarySection section =
        LibrarySection.general(
            card,
            area * Reading.MM * Reading.MM,
            fourth * mean(stations, 1, card.real(3, "I1", 0), "I1", notes),
            fourth * mean(stations, 2, card.real(4, "I2", 0), "I2", notes),
            fourth * stations.mean(3, card.real(beam ? 5 : 18, "I12", 0), "I12"),
            fourth * stations.mean(4, card.real(beam ? 6 : 5, "J", 0), "J"));
    // After the stations come a line of shear factors and one with the neutral axis.
    return beam
        ? section.centredAt(
            neutralAxis(card, stations.end() + 13, "N2"),
            neutralAxis(card, stations.end() + 12, "N1"))
        : section;
  }

  /** The mean of ends A and B, which is two fields on. */
  private static double neutralAxis(Fields card, int field, String name) {
    double atA = card.real(field, name, 0);
    return Reading.MM * (atA + card.real(field + 2, name, atA)) / 2;
  }

  private static double mean(
      Stations stations, int index, double atA, String name, Consumer<Finding> notes) {
    if (stations.varies(index, atA, name)) {
      notes.accept(
          Finding.warning(
              "tapered-beams",
              "The tapered "
                  + stations.card().name()
                  + " sections were read with their mean size."));
    }
    return stations.mean(index, atA, name);
  }

  /** The origin is the shear centre, which a CBEAM's offsets lead to. */
  private static LibrarySection library(Fields card, double[] d) {
    return switch (card.word(3)) {
      case "BAR" -> LibrarySection.bar(d[0], d[1], 0, 0);
      case "ROD" -> LibrarySection.tube(card, d[0], 0);
      case "TUBE" -> LibrarySection.tube(card, d[0], d[1]);
      case "T" ->
          onFlange(
              LibrarySection.flanged(card, BeamSection.Shape.TEE, d[1], d[3], d[0], d[2]), 0, 1);
      case "T1" ->
          onFlange(
              LibrarySection.flanged(card, BeamSection.Shape.TEE, d[1] + d[2], d[3], d[0], d[2]),
              1,
              0);
      case "T2" ->
          onFlange(
              LibrarySection.flanged(card, BeamSection.Shape.TEE, d[1], d[3], d[0], d[2]), 0, -1);
      case "L" ->
          d[1] >= d[0]
              ? onFlange(
                  LibrarySection.flanged(card, BeamSection.Shape.ANGLE, d[1], d[3], d[0], d[2]),
                  0,
                  -1)
              : onFlange(
                  LibrarySection.flanged(card, BeamSection.Shape.ANGLE, d[0], d[2], d[1], d[3]),
                  -1,
                  0);
      case "I" -> unequalI(card, d);
      case "BOX" -> SectionParts.box(card, d[0], d[1], d[3], d[2], d[3], d[2]);
      default -> channel(card, d);
    };
  }

  /** The shear centre of a channel lies behind its web. */
  private static LibrarySection channel(Fields card, double[] d) {
    double flange = d[0] - d[2] / 2;
    double behind = 3 * flange * flange * d[3] / (6 * flange * d[3] + (d[1] - d[3]) * d[2]);
    return new SectionParts(card)
        .rectangle(d[2], d[1] - 2 * d[3], 0, 0)
        .rectangle(d[0], d[3], (d[0] - d[2]) / 2, (d[1] - d[3]) / 2)
        .rectangle(d[0], d[3], (d[0] - d[2]) / 2, (d[3] - d[1]) / 2)
        .open()
        .moved(behind, 0);
  }

  /** The shear centre of a T or an L is where the mid-lines of web and flange meet. */
  private static LibrarySection onFlange(BeamSection.Shaped shaped, int webU, int webV) {
    double alongWeb = shaped.centroidMm() - shaped.flangeCentreMm();
    double across = shaped.lateralCentroidMm();
    return new LibrarySection(
        shaped,
        webU,
        webV,
        webU == 0 ? across : webU * alongWeb,
        webV == 0 ? across : webV * alongWeb);
  }

  private static LibrarySection unequalI(Fields card, double[] d) {
    double lower = d[4] * Math.pow(d[1], 3);
    double upper = d[5] * Math.pow(d[2], 3);
    double bottom = -(lower * d[4] / 2 + upper * (d[0] - d[5] / 2)) / (lower + upper);
    return SectionParts.eye(
        card,
        bottom,
        d[0],
        d[3],
        new SectionParts.Flange(d[1], d[4]),
        new SectionParts.Flange(d[2], d[5]));
  }
}
