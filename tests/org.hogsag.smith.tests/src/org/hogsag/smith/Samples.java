package org.hogsag.smith;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Elements and sections that the tests share. */
final class Samples {
  static final double E = 206_000;
  static final Plating PLATING = new Plating(0.8, 16, 315);
  static final Stiffener TEE = Stiffener.tee(350, 12, 150, 18, 315);
  static final Stiffener FLAT = Stiffener.flat(250, 18, 315);
  static final CurveInput CORNER = new CurveInput.HardCorner(315);

  private Samples() {}

  static CurveInput.StiffenerElement on(Stiffener stiffener) {
    return new CurveInput.StiffenerElement(PLATING, stiffener, 4, false);
  }

  static ElementCurve curve(CurveInput input) {
    return ElementCurve.of(input, SmithSettings.DEFAULT);
  }

  static SmithSection section(List<SmithElement> elements) {
    return SmithSection.of(elements, SmithSettings.DEFAULT);
  }

  /** A box of 16 x 8 m: T bars in the bottom, flat bars on mild steel plating elsewhere. */
  static List<SmithElement> box() {
    CurveInput flat = new CurveInput.StiffenerElement(new Plating(0.8, 12, 235), FLAT, 4, false);
    List<SmithElement> elements = new ArrayList<>();
    for (int i = -9; i <= 9; i++) {
      elements.add(new SmithElement(0.8 * i, 0, 0.0197, on(TEE)));
      elements.add(new SmithElement(0.8 * i, 8, 0.0141, flat));
    }
    for (int y = -8; y <= 8; y += 16) {
      for (int i = 1; i <= 9; i++) {
        elements.add(new SmithElement(y, 0.8 * i, 0.0141, flat));
      }
      elements.add(new SmithElement(y, 0, 0.012, CORNER));
      elements.add(new SmithElement(y, 8, 0.012, CORNER));
    }
    return elements;
  }

  /** The box without its upper port corner. */
  static List<SmithElement> damagedBox() {
    return box().stream().filter(element -> element.yM() < 5 || element.zM() < 3).toList();
  }

  /** A solid rectangle that cannot buckle, as a grid of hard corners. */
  static List<SmithElement> rectangle(double breadthM, double depthM, int columns, int rows) {
    List<SmithElement> elements = new ArrayList<>();
    for (int i = 0; i < columns; i++) {
      for (int j = 0; j < rows; j++) {
        elements.add(
            new SmithElement(
                breadthM * ((i + 0.5) / columns - 0.5),
                depthM * (j + 0.5) / rows,
                breadthM * depthM / (columns * rows),
                CORNER));
      }
    }
    return elements;
  }

  /** An unsymmetric tube with walls from stocky to very slender. */
  static List<SmithElement> random(Random random) {
    double breadth = random.nextDouble(5, 60);
    double depth = random.nextDouble(4, 30);
    double[][] corners = {
      {-breadth / 2, 0}, {breadth / 2, 0}, {breadth / 2, depth}, {-breadth / 2, depth}
    };
    List<SmithElement> elements = new ArrayList<>();
    for (int wall = 0; wall < 4; wall++) {
      double[] from = corners[wall];
      double[] to = corners[(wall + 1) % 4];
      CurveInput input = randomInput(random);
      double area = random.nextDouble(0.005, 0.04);
      int count = random.nextInt(3, 25);
      elements.add(new SmithElement(from[0], from[1], 0.01, CORNER));
      for (int i = 1; i < count; i++) {
        elements.add(
            new SmithElement(
                from[0] + (to[0] - from[0]) * i / count,
                from[1] + (to[1] - from[1]) * i / count,
                area,
                input));
      }
    }
    return elements;
  }

  private static CurveInput randomInput(Random random) {
    Plating plating =
        new Plating(
            random.nextDouble(0.5, 1), random.nextDouble(6, 35), random.nextBoolean() ? 235 : 355);
    double height = random.nextDouble(100, 500);
    double thickness = random.nextDouble(7, 20);
    double span = random.nextDouble(2, 6);
    int kind = random.nextInt(5);
    if (kind == 4) {
      return CurveInput.PlateElement.ofSides(
          plating.breadthM(), random.nextDouble(0.5, 4), plating.thicknessMm(), 315);
    }
    Stiffener stiffener =
        switch (kind) {
          case 0 -> Stiffener.flat(height, thickness, 315);
          case 1 -> Stiffener.tee(height, thickness, 150, 18, 315);
          case 2 -> Stiffener.angle(height, thickness, 90, 16, 355);
          default -> Stiffener.bulb(height, thickness, 235);
        };
    return new CurveInput.StiffenerElement(plating, stiffener, span, random.nextInt(8) == 0);
  }
}
