package org.hogsag.loadcases.girder;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Loads;

/** The loads of one case as they are built up: what the deck gets, and what statics sees of it. */
public final class AppliedLoads {
  private static final int AFT = 0;
  private static final int FORE = 1;

  private final Girder girder;
  private final Loads deck;
  private final double[] forcesKN;
  private EndMoments ends = EndMoments.NONE;
  private Optional<GirderStatics.Response> response = Optional.empty();

  public AppliedLoads(Girder girder) {
    this.girder = girder;
    deck = new Loads(girder.mesh());
    forcesKN = new double[3 * girder.mesh().nodeCount()];
  }

  public Girder girder() {
    return girder;
  }

  /** A pressure or gravity that is added to this must also be {@linkplain #count counted}. */
  public Loads deck() {
    return deck;
  }

  /** Lets statics see a node's share of a load that the deck has in another form. */
  public void count(int node, double xKN, double yKN, double zKN) {
    forcesKN[3 * node] += xKN;
    forcesKN[3 * node + 1] += yKN;
    forcesKN[3 * node + 2] += zKN;
    response = Optional.empty();
  }

  public void addForce(int node, double xKN, double yKN, double zKN) {
    deck.addForce(node, xKN, yKN, zKN);
    count(node, xKN, yKN, zKN);
  }

  public void add(double scale, NodalForces forces) {
    double[] each = forces.forcesKN();
    for (int at = 0; scale != 0 && at < forces.nodes().length; at++) {
      addForce(
          forces.nodes()[at],
          scale * each[3 * at],
          scale * each[3 * at + 1],
          scale * each[3 * at + 2]);
    }
  }

  /** On the two independent points. */
  public void add(EndMoments more) {
    deck.addTieLoad(AFT, Vector3D.ZERO, more.aftKNm());
    deck.addTieLoad(FORE, Vector3D.ZERO, more.foreKNm());
    ends = new EndMoments(ends.aftKNm().add(more.aftKNm()), ends.foreKNm().add(more.foreKNm()));
  }

  /** The sum of the forces along x (0), y (1) or z (2). */
  public double totalKN(int axis) {
    double sumKN = 0;
    for (int at = axis; at < forcesKN.length; at += 3) {
      sumKN += forcesKN[at];
    }
    return sumKN;
  }

  public StationForces at(double xM) {
    return response().at(xM, ends);
  }

  /** The forces along the girder as they are now; later loads do not change them. */
  public DoubleFunction<StationForces> snapshot() {
    GirderStatics.Response now = response();
    EndMoments endsNow = ends;
    return xM -> now.at(xM, endsNow);
  }

  /** The part of the vertical moment that lengthwise forces give, as it is now. */
  public DoubleUnaryOperator lengthwiseMomentKNm() {
    return response()::lengthwiseMomentKNm;
  }

  private GirderStatics.Response response() {
    if (response.isEmpty()) {
      response = Optional.of(girder.statics().under(forcesKN));
    }
    return response.orElseThrow();
  }
}
