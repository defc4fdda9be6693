package org.hogsag.idealisation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.hogsag.smith.Cancellation;
import org.hogsag.smith.CurvePoint;
import org.hogsag.smith.Direction;
import org.hogsag.smith.SmithSolver;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

class ClosedFormsTest {
  @Test
  void aBoxHasTheTextbookPropertiesAndItsInitialSlopeIsEi() {
    Idealisation box = Ideal.of(Drawn.box(4, 6, 20).section());
    double inertia = 2 * 4 * 0.02 * 9 + 2 * 0.02 * 216 / 12 + 2 * 4 * Math.pow(0.02, 3) / 12;
    assertEquals(3, box.properties().neutralAxisZM(), 1e-12);
    assertEquals(inertia, box.properties().inertiaM4(), 1e-12);
    assertEquals(
        2 * 6 * 0.02 * 4 + 2 * 0.02 * 64 / 12, box.properties().horizontalInertiaM4(), 1e-4);
    Idealisation stocky = Ideal.of(Drawn.box(1, 1.5, 30).section());
    CurvePoint first =
        SmithSolver.solve(stocky.smith(), Direction.HOGGING, Cancellation.NONE).points().get(1);
    assertEquals(
        1,
        first.momentKNm()
            / first.curvaturePerM()
            / (206e6 * (2 * 0.03 * 0.5625 + 2 * 0.03 * 3.375 / 12)),
        1e-3);
  }

  @Test
  void theBulkCarriersInitialSlopeIsEi() {
    Idealisation ship = Ideal.of(Drawn.bulkCarrier());
    CurvePoint first =
        SmithSolver.solve(ship.smith(), Direction.SAGGING, Cancellation.NONE).points().get(1);
    assertEquals(1, first.momentKNm() / first.curvaturePerM() / (206e6 * 543.71), 2e-3);
  }

  @Test
  void aBoxThatCannotBuckleTendsToItsPlasticMoment() {
    Idealisation box = Ideal.of(Drawn.box(1, 1.5, 40).section());
    double plasticKNm = 315_000 * 0.04 * (1 * 1.5 + 1.5 * 1.5 / 2);
    assertEquals(1, box.smith().plasticMomentKNm() / plasticKNm, 1e-3);
    assertEquals(1, Ideal.ultimateKNm(box, Direction.HOGGING) / plasticKNm, 2e-3);
  }

  @Test
  void aTubeIsARingWithoutEnds() {
    Drawn tube = Drawn.half().plate("shell", 0, 0, 0, 4, 20);
    tube.plate("shell").setRadiusM(2.0);
    Idealisation plain = Ideal.of(tube.section());
    assertEquals(4 * Math.PI * 0.02, Ideal.elementAreaM2(plain.elements()), 1e-8);
    assertEquals(1, plain.properties().inertiaM4() / (Math.PI * 8 * 0.02), 1e-4);
    assertEquals(1, plain.smith().plasticMomentKNm() / (315_000 * 4 * 4 * 0.02), 1e-3);
    tube.row(
        "shell",
        "FB 100x10",
        IntStream.rangeClosed(0, 8).mapToDouble(i -> i * Math.PI / 4).toArray());
    Idealisation stiffened = Ideal.of(tube.section());
    assertEquals(16, stiffened.elements().size());
    stiffened
        .elements()
        .forEach(element -> assertEquals(Math.PI / 4 * 0.02 + 0.001, element.areaM2(), 1e-8));
  }
}
