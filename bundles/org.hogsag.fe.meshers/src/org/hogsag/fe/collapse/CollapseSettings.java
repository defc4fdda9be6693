package org.hogsag.fe.collapse;

import java.util.OptionalDouble;
import org.hogsag.core.InputException;

/**
 * How a collapse model is made and bent.
 *
 * @param elementsPerSpacing across the usual plate panel
 * @param holdLengthM of an {@link Extent#HOLD} model
 * @param draughtM sea pressure acts on the shell below it; only on a hold model
 * @param useSymmetry whether to model half the length when the other half is its mirror image
 * @param step the largest step of curvature, in first-yield curvatures
 * @param limit the curvature at which the run ends, in first-yield curvatures
 */
public record CollapseSettings(
    Extent extent,
    int elementsPerSpacing,
    Imperfections imperfections,
    OptionalDouble holdLengthM,
    OptionalDouble draughtM,
    boolean useSymmetry,
    double step,
    double limit) {

  public static final CollapseSettings DEFAULT =
      new CollapseSettings(
          Extent.ONE_BAY,
          6,
          Imperfections.ALLOWABLE,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          true,
          0.15,
          9);

  private static final int MOST_ELEMENTS_PER_SPACING = 40;
  private static final double LARGEST_SCALE = 20;

  /** The length of the model. A bay is the section's longest span. */
  public enum Extent {
    ONE_BAY("one bay"),
    HALF_ONE_HALF("a half, one and a half bays"),
    HOLD("one hold");

    private final String label;

    Extent(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /**
   * Factors on the allowable initial deformations. 0 switches one off; a negative one reverses it.
   *
   * @param panel on l/1000, the bow of a stiffened panel
   * @param plate on s/200, the waves of the plating between stiffeners
   * @param stiffener on l/1000, the sideways lean of a stiffener's web
   */
  public record Imperfections(double panel, double plate, double stiffener) {
    public static final Imperfections ALLOWABLE = new Imperfections(1, 1, 1);
    public static final Imperfections NONE = new Imperfections(0, 0, 0);

    public Imperfections {
      require("panel imperfection's scale", panel, -LARGEST_SCALE, LARGEST_SCALE);
      require("plate imperfection's scale", plate, -LARGEST_SCALE, LARGEST_SCALE);
      require("stiffener imperfection's scale", stiffener, -LARGEST_SCALE, LARGEST_SCALE);
    }

    public boolean none() {
      return panel == 0 && plate == 0 && stiffener == 0;
    }
  }

  public CollapseSettings {
    require("number of elements per spacing", elementsPerSpacing, 2, MOST_ELEMENTS_PER_SPACING);
    require("curvature step", step, 0.005, 1);
    require("curvature limit", limit, step, 100);
    holdLengthM.ifPresent(lengthM -> require("hold length in m", lengthM, 0.01, 500));
    draughtM.ifPresent(depthM -> require("draught in m", depthM, 0.001, 500));
    if (holdLengthM.isPresent() != (extent == Extent.HOLD)) {
      throw new InputException(
          "A hold model needs a hold or a hold length; other models take none");
    }
    if (draughtM.isPresent() && extent != Extent.HOLD) {
      throw new InputException(
          "Sea pressure needs a model that spans a hold: name a hold or give its length");
    }
  }

  public CollapseSettings withExtent(Extent bays) {
    return new CollapseSettings(
        bays,
        elementsPerSpacing,
        imperfections,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        useSymmetry,
        step,
        limit);
  }

  public CollapseSettings withHold(double lengthM, OptionalDouble seaDraughtM) {
    return new CollapseSettings(
        Extent.HOLD,
        elementsPerSpacing,
        imperfections,
        OptionalDouble.of(lengthM),
        seaDraughtM,
        useSymmetry,
        step,
        limit);
  }

  public CollapseSettings withElementsPerSpacing(int count) {
    return new CollapseSettings(
        extent, count, imperfections, holdLengthM, draughtM, useSymmetry, step, limit);
  }

  public CollapseSettings withImperfections(Imperfections scales) {
    return new CollapseSettings(
        extent, elementsPerSpacing, scales, holdLengthM, draughtM, useSymmetry, step, limit);
  }

  public CollapseSettings withSymmetry(boolean use) {
    return new CollapseSettings(
        extent, elementsPerSpacing, imperfections, holdLengthM, draughtM, use, step, limit);
  }

  public CollapseSettings withCurvatures(double largestStep, double lastCurvature) {
    return new CollapseSettings(
        extent,
        elementsPerSpacing,
        imperfections,
        holdLengthM,
        draughtM,
        useSymmetry,
        largestStep,
        lastCurvature);
  }

  private static void require(String what, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          "The " + what + " must be from " + least + " to " + most + ", not " + value);
    }
  }
}
