package org.hogsag.fe.collapse;

import static org.hogsag.fe.collapse.Ranges.require;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hogsag.core.InputException;

/**
 * How a collapse model is made and bent.
 *
 * @param elementsPerSpacing across the usual plate panel
 * @param holdLengthM of an {@link Extent#HOLD} model
 * @param load only on a hold model. With cargo, the model has half a loaded hold at each end
 * @param useSymmetry whether to model half the length when the other half is its mirror image
 * @param step the largest step of curvature, in first-yield curvatures
 * @param limit the curvature at which the run ends, in first-yield curvatures
 */
public record CollapseSettings(
    Extent extent,
    Shells shells,
    int elementsPerSpacing,
    Imperfections imperfections,
    OptionalDouble holdLengthM,
    LateralLoad load,
    boolean useSymmetry,
    double step,
    double limit) {

  public static final CollapseSettings DEFAULT =
      new CollapseSettings(
          Extent.HALF_ONE_HALF,
          Shells.QUADRATIC,
          6,
          Imperfections.ALLOWABLE,
          OptionalDouble.empty(),
          LateralLoad.NONE,
          true,
          0.15,
          9);

  private static final int MOST_ELEMENTS_PER_SPACING = 40;
  private static final double LARGEST_SCALE = 20;
  private static final double MOST_RESIDUAL_STRESS = 0.5;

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

  /** Four-node or eight-node shells. */
  public enum Shells {
    LINEAR,
    QUADRATIC;

    /** The gaps between the nodes of one side. */
    public int order() {
      return this == LINEAR ? 1 : 2;
    }
  }

  /**
   * What building leaves in the steel. The first three are factors on the allowable initial
   * deformations: 0 switches one off, and a negative one reverses it.
   *
   * @param panel on l/1000, the bow of a stiffened panel
   * @param plate on s/200, the waves of the plating between stiffeners
   * @param stiffener on l/1000, the sideways lean of a stiffener's web
   * @param residualStress the compression between a plate's welds, as a share of its yield stress
   */
  public record Imperfections(double panel, double plate, double stiffener, double residualStress) {
    public static final Imperfections ALLOWABLE = new Imperfections(1, 1, 1);
    public static final Imperfections NONE = new Imperfections(0, 0, 0);

    static final double PANEL_BOW = 1.0 / 1000;
    static final double PLATE_WAVE = 1.0 / 200;
    static final double WEB_LEAN = 1.0 / 1000;

    public Imperfections {
      require("panel imperfection's scale", panel, -LARGEST_SCALE, LARGEST_SCALE);
      require("plate imperfection's scale", plate, -LARGEST_SCALE, LARGEST_SCALE);
      require("stiffener imperfection's scale", stiffener, -LARGEST_SCALE, LARGEST_SCALE);
      require(
          "residual stress, as a share of the yield stress,",
          residualStress,
          0,
          MOST_RESIDUAL_STRESS);
    }

    /** Without residual stress. */
    public Imperfections(double panel, double plate, double stiffener) {
      this(panel, plate, stiffener, 0);
    }

    /** Whether nothing is deformed. */
    public boolean none() {
      return panel == 0 && plate == 0 && stiffener == 0;
    }

    /** Whether some deformation is smaller than allowed, so that its mode may not set in. */
    public boolean reduced() {
      return Math.min(Math.abs(panel), Math.min(Math.abs(plate), Math.abs(stiffener))) < 1;
    }

    /** Those of a plate's lowest buckling mode, by its length over its breadth. */
    public static int halfWaves(double aspectRatio) {
      int count = 1;
      while (aspectRatio > Math.sqrt(count * (count + 1.0))) {
        count++;
      }
      return count;
    }

    /** In the unit of the span. */
    public double bow(double span) {
      return panel * PANEL_BOW * span;
    }

    public double wave(double shorterSide) {
      return plate * PLATE_WAVE * shorterSide;
    }

    public double lean(double span) {
      return stiffener * WEB_LEAN * span;
    }
  }

  public CollapseSettings {
    requireDensity(elementsPerSpacing);
    require("curvature step", step, 0.005, 1);
    require("curvature limit", limit, step, 100);
    holdLengthM.ifPresent(lengthM -> require("hold length in m", lengthM, 0.01, 500));
    if (holdLengthM.isPresent() != (extent == Extent.HOLD)) {
      throw new InputException(
          "A hold model needs a hold or a hold length; other models take none");
    }
    if (!load.none() && extent != Extent.HOLD) {
      throw new InputException(
          "Sea or cargo pressure needs a model that spans a hold: name a hold or give its length");
    }
  }

  public CollapseSettings withExtent(Extent bays) {
    return edited(
        draft -> {
          draft.extent = bays;
          draft.holdLengthM = OptionalDouble.empty();
          draft.load = LateralLoad.NONE;
        });
  }

  public CollapseSettings withHold(double lengthM, LateralLoad pressures) {
    return edited(
        draft -> {
          draft.extent = Extent.HOLD;
          draft.holdLengthM = OptionalDouble.of(lengthM);
          draft.load = pressures;
        });
  }

  public CollapseSettings withShells(Shells kind) {
    return edited(draft -> draft.shells = kind);
  }

  public CollapseSettings withElementsPerSpacing(int count) {
    return edited(draft -> draft.elementsPerSpacing = count);
  }

  public CollapseSettings withImperfections(Imperfections scales) {
    return edited(draft -> draft.imperfections = scales);
  }

  public CollapseSettings withSymmetry(boolean use) {
    return edited(draft -> draft.useSymmetry = use);
  }

  public CollapseSettings withCurvatures(double largestStep, double lastCurvature) {
    return edited(
        draft -> {
          draft.step = largestStep;
          draft.limit = lastCurvature;
        });
  }

  /**
   * Every setting, for the checksum that ties results to their model. What release 1.0 could set is
   * worded as it was then, so that its results are still read.
   */
  String fingerprint() {
    String released =
        "CollapseSettings[extent=%s, elementsPerSpacing=%s, imperfections=Imperfections[panel=%s, plate=%s, stiffener=%s], holdLengthM=%s, draughtM=%s, useSymmetry=%s, step=%s, limit=%s]"
            .formatted(
                extent,
                elementsPerSpacing,
                imperfections.panel(),
                imperfections.plate(),
                imperfections.stiffener(),
                holdLengthM,
                load.draughtM(),
                useSymmetry,
                step,
                limit);
    return imperfections.residualStress() == 0 && load.cargoKPa().isEmpty()
        ? released
        : released + imperfections.residualStress() + load.cargoKPa();
  }

  private CollapseSettings edited(Consumer<Draft> edit) {
    Draft draft = new Draft(this);
    edit.accept(draft);
    return new CollapseSettings(
        draft.extent,
        draft.shells,
        draft.elementsPerSpacing,
        draft.imperfections,
        draft.holdLengthM,
        draft.load,
        draft.useSymmetry,
        draft.step,
        draft.limit);
  }

  public static void requireDensity(int elementsPerSpacing) {
    require("number of elements per spacing", elementsPerSpacing, 2, MOST_ELEMENTS_PER_SPACING);
  }

  private static final class Draft {
    Extent extent;
    Shells shells;
    int elementsPerSpacing;
    Imperfections imperfections;
    OptionalDouble holdLengthM;
    LateralLoad load;
    boolean useSymmetry;
    double step;
    double limit;

    Draft(CollapseSettings from) {
      extent = from.extent;
      shells = from.shells;
      elementsPerSpacing = from.elementsPerSpacing;
      imperfections = from.imperfections;
      holdLengthM = from.holdLengthM;
      load = from.load;
      useSymmetry = from.useSymmetry;
      step = from.step;
      limit = from.limit;
    }
  }
}
