package org.hogsag.analysis.cut;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.importers.ocx.OcxModel;
import org.hogsag.importers.ocx.OcxOptions;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;

/** An OCX model, to be cut. */
record OcxStructure(OcxModel model, CutOptions options, boolean skipUnsupported)
    implements Structure {
  private static final int MOST_OPENINGS = 4;

  @Override
  public CutOptions options() {
    return options;
  }

  @Override
  public Path file() {
    return model.file();
  }

  @Override
  public double aftM() {
    return model.aftM();
  }

  @Override
  public double foreM() {
    return model.foreM();
  }

  @Override
  public List<Double> webFramesM() {
    return model.webFramesM();
  }

  @Override
  public List<Double> placesM(double aftM, double foreM) {
    return Stream.concat(
            Stream.of((aftM + foreM) / 2),
            model.openingsM(aftM, foreM).stream().limit(MOST_OPENINGS))
        .distinct()
        .toList();
  }

  @Override
  public List<Finding> remarks() {
    return Stream.concat(model.findings().stream(), model.placement().stream()).toList();
  }

  @Override
  public Optional<Finding> placement(Ship ship) {
    return startsAtAftEndOf(ship)
        ? Optional.of(
            Finding.unsafe(
                    "mesh-not-placed",
                    "The model starts at the ship's aft end, where the rule moments are small.")
                .withRemedy(
                    "If it is a block from elsewhere, cut a section into the ship, set its x, and check that."))
        : Optional.empty();
  }

  @Override
  public Ship newShip(Consumer<Finding> notes) {
    return model.newShip(notes);
  }

  @Override
  public List<Finding> cut(double xM, Section section, boolean compartments) {
    boolean known = options.gross() && (compartments || options.corrosionMm().isPresent());
    List<Finding> notes =
        new ArrayList<>(
            model.cut(
                xM,
                new OcxOptions(
                    options.spanM(),
                    known ? options.corrosionMm() : OptionalDouble.of(0),
                    options.yields().byName(),
                    options.yields().fallbackMPa(),
                    options.half(),
                    options.shortestM(),
                    skipUnsupported),
                section));
    if (options.gross() && !known) {
      notes.add(OcxOptions.noCorrosion());
    } else {
      notes.add(
          Finding.note(
              "thickness",
              options.gross()
                  ? "Thicknesses were taken as gross, as built."
                  : "Thicknesses were taken as net, as you gave, so the corrosion additions are 0."));
    }
    return notes;
  }
}
