package org.hogsag.analysis.members;

import java.util.HashMap;
import java.util.Map;
import org.hogsag.idealisation.shear.SegmentFlow;
import org.hogsag.idealisation.shear.ShearFlow;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.geometry.Point;
import org.hogsag.rules.Sense;

/** The hull girder stresses of a section, on half its corrosion additions. */
public final class GirderStress {
  private final SectionProperties section;
  private final Map<Integer, SegmentFlow> flows = new HashMap<>();

  /** The stresses at one point for unit loads, in N/mm2 for a kNm or a kN. Tension is positive. */
  public record Unit(Point at, double vertical, double horizontal, double shear) {
    public double normalMpa(GirderState load, Sense still, Surcharge more) {
      return (load.stillKNm(still) + still.sign() * more.momentKNm() + load.waveKNm()) * vertical
          + load.horizontalKNm() * horizontal;
    }

    public double shearMpa(GirderState load, Surcharge more) {
      return Math.max(0, load.shearKN() + more.shearKN()) * shear;
    }
  }

  public GirderStress(Topology topology) {
    section = SectionProperties.of(topology);
    ShearFlow.of(topology).flows().forEach(flow -> flows.put(flow.segment().id(), flow));
  }

  /** At a point of a segment. A member that carries no hull girder load has no stress. */
  public Unit at(Segment segment, double alongM) {
    return at(segment.path().pointAt(alongM), new Extent(segment, alongM, alongM));
  }

  /** With the normal stress at one place and the shear stress at the start of {@code shearAt}. */
  public Unit at(Point point, Extent shearAt) {
    SegmentFlow flow = flows.get(shearAt.segment().id());
    return flow == null
        ? new Unit(point, 0, 0, 0)
        : new Unit(
            point,
            (point.zM() - section.neutralAxisZM()) / (1000 * section.inertiaM4()),
            -(point.yM() - section.centroidYM()) / (1000 * section.horizontalInertiaM4()),
            1000
                * Math.abs(flow.perMmAt().applyAsDouble(shearAt.fromM()))
                * flow.openingFactor()
                / flow.segment().netThicknessMm());
  }
}
