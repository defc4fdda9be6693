package org.hogsag.fe.abaqus;

import java.util.List;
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
      for (EndBeams.Span span : beams.spans()) {
        out.integer(id++)
            .text(",")
            .integer(job.mesh().nodeId(span.from()))
            .text(",")
            .integer(job.mesh().nodeId(span.to()))
            .end();
      }
      section(out, beams, set);
    }
  }

  private void section(DeckText out, EndBeams beams, String set) {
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
    out.tag("name", beams.name());
    InpSections sections = new InpSections(units, frame.toDeck(Vector3D.PLUS_I, 1), 0, 0);
    if (calculix) {
      sections.rectangle(sideMm, sideMm, 0, 0).write(out, set, set);
    } else {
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
