package org.hogsag.loadcases.girder;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.faces.Boundaries;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Space;

/** A hold model as a beam between its two ends. Several threads may use it at once. */
public final class Girder {
  /** Nodes nearer than this in x are in one plane. */
  public static final double SAME_PLANE_M = 0.02;

  private final Mesh mesh;
  private final CargoRegion region;
  private final Boundaries boundaries;
  private final GirderSection section;
  private final GirderStatics statics;

  /** The x of the nodes of the shell plating, rising. */
  private final double[] planesM;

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

  GirderStatics statics() {
    return statics;
  }
}
