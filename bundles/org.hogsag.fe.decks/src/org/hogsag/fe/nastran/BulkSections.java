package org.hogsag.fe.nastran;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.LibrarySection;
import org.hogsag.fe.deck.Reading;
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
    double[] sizes =
        IntStream.range(0, count)
            .mapToDouble(
                i ->
                    Reading.MM
                        * (i == 1 && card.word(3).equals("TUBE")
                            ? card.real(FIRST_DIMENSION + 1, "DIM2")
                            : card.positive(FIRST_DIMENSION + i, "DIM" + (i + 1))))
            .toArray();
    LibrarySection section = library(card, sizes);
    if (card.name().equals("PBARL")) {
      return Optional.of(section.centredAt(0, 0));
    }
    int endB = FIRST_DIMENSION + count + 3;
    if (IntStream.range(0, count)
        .anyMatch(
            i ->
                !card.isBlank(endB + i)
                    && Reading.MM * card.real(endB + i, "a dimension") != sizes[i])) {
      notes.accept(
          Finding.warning(
              "tapered-beams", "Tapered PBEAML sections were read with their size at end A."));
    }
    return Optional.of(section);
  }

  private static LibrarySection general(Fields card, Consumer<Finding> notes) {
    boolean beam = card.name().equals("PBEAM");
    double fourth = Math.pow(Reading.MM, 4);
    double area = card.positive(2, "A");
    BeamSection section =
        new BeamSection.General(
            area * Reading.MM * Reading.MM,
            fourth * Math.max(0, card.real(3, "I1", 0)),
            fourth * Math.max(0, card.real(4, "I2", 0)),
            fourth * Math.max(0, card.real(beam ? 6 : 5, "J", 0)));
    int row = 8;
    if (beam && !isStation(card, row)) {
      row += 8;
    }
    while (beam && isStation(card, row)) {
      if (Math.abs(card.real(row + 2, "A", area) / area - 1) > 1e-3) {
        notes.accept(
            Finding.warning(
                "tapered-beams", "Tapered PBEAM sections were read with their size at end A."));
      }
      row += card.word(row).equals("YES") ? 16 : 8;
    }
    // After the stations come a line of shear factors and one with the neutral axis.
    return new LibrarySection(
        section,
        0,
        1,
        beam ? Reading.MM * card.real(row + 13, "N2", 0) : 0,
        beam ? Reading.MM * card.real(row + 12, "N1", 0) : 0);
  }

  private static boolean isStation(Fields card, int row) {
    return Set.of("YES", "YESA", "NO").contains(card.word(row));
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
      case "BOX" ->
          LibrarySection.ofRectangles(
              card,
              d[0],
              d[2],
              0,
              (d[1] - d[2]) / 2,
              d[0],
              d[2],
              0,
              (d[2] - d[1]) / 2,
              d[3],
              d[1] - 2 * d[2],
              (d[0] - d[3]) / 2,
              0,
              d[3],
              d[1] - 2 * d[2],
              (d[3] - d[0]) / 2,
              0);
      default ->
          LibrarySection.ofRectangles(
              card,
              d[2],
              d[1] - 2 * d[3],
              0,
              0,
              d[0],
              d[3],
              (d[0] - d[2]) / 2,
              (d[1] - d[3]) / 2,
              d[0],
              d[3],
              (d[0] - d[2]) / 2,
              (d[3] - d[1]) / 2);
    };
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
    double web = d[0] - d[4] - d[5];
    return LibrarySection.ofRectangles(
        card,
        d[1],
        d[4],
        0,
        bottom + d[4] / 2,
        d[3],
        web,
        0,
        bottom + d[4] + web / 2,
        d[2],
        d[5],
        0,
        bottom + d[0] - d[5] / 2);
  }
}
