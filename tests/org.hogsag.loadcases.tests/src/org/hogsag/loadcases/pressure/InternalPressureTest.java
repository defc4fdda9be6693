package org.hogsag.loadcases.pressure;

import static org.apache.commons.math3.geometry.euclidean.threed.Vector3D.MINUS_J;
import static org.apache.commons.math3.geometry.euclidean.threed.Vector3D.PLUS_K;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.loadcases.waves.Inertia;
import org.hogsag.model.geometry.Point;
import org.hogsag.rules.cargo.CargoFormula;
import org.hogsag.rules.cargo.CargoSurface;
import org.junit.jupiter.api.Test;

class InternalPressureTest {
  private static final double G = 9.81;

  /** A topside tank whose deck rises inboard. */
  private static final LiquidSpace TOPSIDE =
      new LiquidSpace(
          List.of(new Point(20, 16), new Point(20, 24), new Point(10, 24.5)),
          100,
          125,
          1.025,
          0.8,
          0);

  /** Cargo of 2 t/m3 with a repose angle of 30 degrees, up to z = 12. */
  private static Pressure cargo(Inertia inertia) {
    CargoSurface flat = new CargoSurface(10, 20, 0, CargoFormula.CARGO_SURFACE_FULL);
    return new BulkPressure(flat, 2, 0.5, 2, new Vector3D(110, 0, 12), inertia);
  }

  @Test
  void bulkPressureFollowsTheSlopeOfTheWall() {
    Pressure still = cargo(Inertia.NONE);
    Vector3D at = new Vector3D(110, 18, 4);
    Vector3D hopper = new Vector3D(0, -1, 1).normalize();
    assertEquals(2 * G * 8, still.normalKPa(at, PLUS_K), 1e-9);
    assertEquals(2 * G * 8 * 0.5, still.normalKPa(at, MINUS_J), 1e-9);
    assertEquals(2 * G * 8 * 0.75, still.normalKPa(at, hopper), 1e-9);
    Vector3D downTheSlope = new Vector3D(0, -1, -1).normalize();
    assertEquals(
        0,
        still.shearKPa(at, hopper).distance(downTheSlope.scalarMultiply(2 * G * 8 * 0.25)),
        1e-9);
    assertEquals(0, still.shearKPa(at, MINUS_J).getNorm());
  }

  @Test
  void kc907NoStaticPressureUnderATopsideTank() {
    Vector3D overhang = new Vector3D(0, -1, -2).normalize();
    assertEquals(0, cargo(Inertia.NONE).normalKPa(new Vector3D(110, 18, 9), overhang));
  }

  @Test
  void kc471NothingActsAboveTheCargoAndNothingPulls() {
    Pressure rolling = cargo(new Inertia(0, 4, 1, G));
    assertEquals(0, rolling.normalKPa(new Vector3D(110, 20, 12.1), MINUS_J));
    assertEquals(
        2 * (0.5 * (G + 1) + 20), rolling.normalKPa(new Vector3D(110, 20, 11), MINUS_J), 1e-9);
    assertEquals(0, rolling.normalKPa(new Vector3D(110, -20, 11), Vector3D.PLUS_J));
  }

  @Test
  void innerBottomCarriesThreeQuartersOfTheSidewaysInertia() {
    Vector3D shear = cargo(new Inertia(1, 4, 0, G)).shearKPa(new Vector3D(105, 3, 2), PLUS_K);
    assertEquals(new Vector3D(15, 60, 0), shear);
  }

  @Test
  void kc860ReferencePointIsTheHighestAfterTurning() {
    // The deck rises 0.05 inboard, so B moves outboard only when the tank turns further than that.
    assertEquals(10, LiquidPressure.referencePointM(TOPSIDE, new Inertia(0, 3, 0, G)).getY());
    assertEquals(10, LiquidPressure.referencePointM(TOPSIDE, new Inertia(0, -0.4, 0, G)).getY());
    assertEquals(20, LiquidPressure.referencePointM(TOPSIDE, new Inertia(0, -0.6, 0, G)).getY());
    assertEquals(100, LiquidPressure.referencePointM(TOPSIDE, new Inertia(1, 0, 0, G)).getX());
    assertEquals(125, LiquidPressure.referencePointM(TOPSIDE, new Inertia(-1, 0, 0, G)).getX());
  }

  @Test
  void liquidPressureAddsHalfTheAirPipeAndInertiaFromPointB() {
    Vector3D foot = new Vector3D(120, 20, 16);
    Pressure rolling = LiquidPressure.full(TOPSIDE, new Inertia(0, 3, 2, G));
    assertEquals(1.025 * (G * 8.9 + 2 * 8.5 + 3 * 10), rolling.normalKPa(foot, PLUS_K), 1e-9);
    Pressure pitching = LiquidPressure.full(TOPSIDE, new Inertia(1, 0, 2, G));
    assertEquals(1.025 * (G * 8.9 + 2 * 8.5 + 20), pitching.normalKPa(foot, PLUS_K), 1e-9);
    LiquidSpace valved = new LiquidSpace(TOPSIDE.corners(), 100, 125, 0.9, 0.8, 0.25);
    assertEquals(
        0.9 * G * 8.5 + 25,
        LiquidPressure.full(valved, Inertia.NONE).normalKPa(foot, PLUS_K),
        1e-9);
  }

  @Test
  void flowThroughTestingAndHalfFull() {
    Vector3D foot = new Vector3D(120, 20, 16);
    assertEquals(
        1.025 * G * 9.3 + 25, LiquidPressure.flowThrough(TOPSIDE).normalKPa(foot, PLUS_K), 1e-9);
    assertEquals(109, LiquidPressure.testing(26.9).normalKPa(foot, PLUS_K), 1e-9);
    Pressure half = LiquidPressure.full(TOPSIDE.filledTo(20.25), Inertia.NONE).below(20.25);
    assertEquals(1.025 * G * 4.25, half.normalKPa(foot, PLUS_K), 1e-9);
    assertEquals(0, half.normalKPa(new Vector3D(120, 20, 21), PLUS_K));
  }
}
