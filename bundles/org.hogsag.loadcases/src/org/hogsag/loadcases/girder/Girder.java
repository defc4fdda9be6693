package org.hogsag.loadcases.girder;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.faces.Boundaries;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Space;

/** A hold model as a beam between its two ends. Several threads may use it at once. */
public final class Girder {
  /** Nodes nearer than this in x are in one plane. */
  public static final double SAME_PLANE_M = 0.02;

  /** A cut this far from a plane of nodes has all of their loads on one side. */
  private static final double BESIDE_M = 0.01;

  private final Mesh mesh;
  private final CargoRegion region;
  private final Boundaries boundaries;
  private final GirderSection section;
  private final GirderStatics statics;

  /** The x of the nodes of the shell plating, rising. */
  private final double[] planesM;

  private Optional<Frames> frames = Optional.empty();

  public Girder(Mesh mesh, CargoRegion region) {
    this.mesh = mesh;
    this.region = region;
    boundaries = Boundaries.find(mesh, region);
    planesM =
        boundaries.faces().stream()
            .filter(face -> face.space().equals(Space.SEA))
            .flatMapToInt(face -> IntStream.of(mesh.nodes(face.element())))
            .mapToDouble(mesh::xM)
            .sorted()
            .distinct()
            .toArray();
    section = GirderSection.of(mesh, inRow(region.midBay().centreXM(), 1));
    statics =
        new GirderStatics(mesh, boundaries.aftXM(), boundaries.foreXM(), section.neutralAxisM());
  }

  public Mesh mesh() {
    return mesh;
  }

  public CargoRegion region() {
    return region;
  }

  public Boundaries boundaries() {
    return boundaries;
  }

  /** At the middle of the mid hold. */
  public GirderSection section() {
    return section;
  }

  public double lengthM() {
    return boundaries.foreXM() - boundaries.aftXM();
  }

  /** The place of x, from 0 at the aft end to 1 at the fore end. */
  public double along(double xM) {
    return (xM - boundaries.aftXM()) / lengthM();
  }

  /**
   * The middle of the row of elements beside x. Moment and shear jump at a bulkhead, so in its own
   * plane neither has one value.
   */
  public double inRow(double xM, int direction) {
    double stepM =
        DoubleStream.of(planesM)
            .map(plane -> direction * (plane - xM))
            .filter(gap -> gap > SAME_PLANE_M)
            .min()
            .orElse(0);
    return xM + direction * stepM / 2;
  }

  /** The row of elements on that side of a bulkhead of the mid hold where a measure is greater. */
  public double beside(Target.Station bulkhead, DoubleUnaryOperator measure) {
    double insideM = inRow(bulkhead.xM(region.midBay()), bulkhead.inward());
    double outsideM = inRow(bulkhead.xM(region.midBay()), -bulkhead.inward());
    return measure.applyAsDouble(outsideM) > measure.applyAsDouble(insideM) ? outsideM : insideM;
  }

  /** x itself, or just forward of it if the plating has nodes there. */
  public double offPlane(double xM) {
    return DoubleStream.of(planesM(xM - BESIDE_M / 2, xM + BESIDE_M / 2))
        .map(plane -> plane + BESIDE_M)
        .max()
        .orElse(xM);
  }

  /**
   * A cut on each side of each plane of nodes, within a hold. A moment is straight between them.
   */
  public double[] cutsM(Bay hold) {
    return DoubleStream.of(planesM(hold.aftXM() - SAME_PLANE_M, hold.foreXM() + SAME_PLANE_M))
        .flatMap(plane -> DoubleStream.of(plane - BESIDE_M, plane + BESIDE_M))
        .filter(xM -> xM > hold.aftXM() && xM < hold.foreXM())
        .toArray();
  }

  /** Found when first asked for. Throws {@link InputException} if the mesh has none. */
  public synchronized Frames frames() {
    if (frames.isEmpty()) {
      frames = Optional.of(new Frames(this));
    }
    return frames.orElseThrow();
  }

  double[] planesM(double aftXM, double foreXM) {
    return DoubleStream.of(planesM).filter(plane -> plane > aftXM && plane < foreXM).toArray();
  }

  GirderStatics statics() {
    return statics;
  }
}
