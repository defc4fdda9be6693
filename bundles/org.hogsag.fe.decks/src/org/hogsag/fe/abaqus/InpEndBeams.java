package org.hogsag.fe.abaqus;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.DeckFrame;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.deck.ExportPlan;
import org.hogsag.fe.deck.Units;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.EndBeams;
import org.hogsag.fe.mesh.Material;

/**
 * Writes the end beams. CalculiX has no general section, so there each is a large square of a soft
 * material, which has their bending, shear and about their torsional stiffness.
 */
final class InpEndBeams {
  private static final double SAME_DIRECTION_RAD = 1e-4;
  private static final double SIZE_STEP = 1e-6;

  private final Job job;
  private final DeckFrame frame;
  private final boolean calculix;
  private final int firstId;

  InpEndBeams(Job job, DeckFormat format, ExportPlan plan) {
    this.job = job;
    frame = plan.frame();
    calculix = format == DeckFormat.CALCULIX;
    firstId = plan.firstFreeId();
  }

  /** The element sets, of which CalculiX must print the stresses too. */
  List<String> sets() {
    return IntStream.range(0, job.constraints().beams().size())
        .mapToObj(index -> "HOGSAG_B" + (firstId + index))
        .toList();
  }

  void write(DeckText out) {
    // A flange that is a second beam has an id above the mesh's.
    int id = firstId + job.mesh().elementCount();
    for (int index = 0; index < sets().size(); index++) {
      EndBeams beams = job.constraints().beams().get(index);
      String set = sets().get(index);
      out.line("*ELEMENT, TYPE=B31, ELSET=" + set);
      Map<Long, List<Integer>> byDirection = new LinkedHashMap<>();
      for (EndBeams.Span span : beams.spans()) {
        byDirection.computeIfAbsent(direction(span), key -> new ArrayList<>()).add(id);
        out.integer(id++)
            .text(",")
            .integer(job.mesh().nodeId(span.from()))
            .text(",")
            .integer(job.mesh().nodeId(span.to()))
            .end();
      }
      section(out, beams, set, byDirection.values());
    }
  }

  private long direction(EndBeams.Span span) {
    Vector3D along = job.mesh().positionM(span.to()).subtract(job.mesh().positionM(span.from()));
    return Math.round(Math.atan2(along.getZ(), along.getY()) / SAME_DIRECTION_RAD);
  }

  private void section(
      DeckText out, EndBeams beams, String set, Collection<List<Integer>> byDirection) {
    Units units = frame.units();
    Material steel = beams.property().material();
    double sideMm = Math.sqrt(12 * beams.inertiaMm4() / beams.areaMm2());
    double modulus = steel.youngsModulusMPa() / units.stressMPa();
    out.tag("name", steel.name()).line("*MATERIAL, NAME=" + set);
    out.tag("yield", steel.yieldMPa().orElseThrow() / units.stressMPa());
    out.line("*ELASTIC")
        .reals(
            calculix ? modulus * beams.areaMm2() / (sideMm * sideMm) : modulus,
            steel.poissonRatio())
        .end();
    InpSections sections = new InpSections(units, frame.toDeck(Vector3D.PLUS_I, 1), 0, 0);
    if (calculix) {
      // CalculiX mitres beams of one size that meet at under 20 degrees, which would turn these
      // inside out round a bilge. So each direction gets a size of its own.
      int index = 0;
      for (List<Integer> ids : byDirection) {
        String subset = set + "_" + index;
        double ownMm = sideMm * (1 + SIZE_STEP * index++);
        out.line("*ELSET, ELSET=" + subset);
        ids.forEach(each -> out.integer(each).end());
        out.tag("name", beams.name());
        sections
            .rectangle(new InpSections.Rectangle(ownMm, ownMm, 0, 0, ownMm), false)
            .write(out, subset, set);
      }
    } else {
      out.tag("name", beams.name());
      double shear =
          modulus
              / (2 + 2 * steel.poissonRatio())
              * beams.areaMm2()
              / (units.lengthMm() * units.lengthMm());
      sections.abaqus(beams.property()).write(out, set, set);
      out.line("*TRANSVERSE SHEAR STIFFNESS").reals(shear, shear).end();
    }
  }
}
