package org.hogsag.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hogsag.balance.Balanced;
import org.hogsag.balance.statics.Afloat;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.LoadingKind;

/**
 * One loading condition along the ship. A typed value wins, and the curve gives the rest.
 *
 * @param typed its draught, stability and hold loads; with a computed curve, a completed copy
 */
public record Loading(
    LoadingCondition typed, MainDimensions ship, Optional<StillWaterCurve> curve) {
  /** A hold's end this near to x is the bulkhead at x. */
  private static final double SAME_BULKHEAD_M = 0.5;

  public static Loading of(Balanced balanced, MainDimensions ship) {
    return new Loading(balanced.completed(), ship, Optional.of(new Computed(balanced.afloat())));
  }

  private record Computed(Afloat afloat) implements StillWaterCurve {
    @Override
    public double momentKNm(double xM) {
      return withoutRoundOff(afloat.momentKNm(xM));
    }

    @Override
    public double shearKN(double xM) {
      return withoutRoundOff(afloat.shearKN(xM));
    }

    /** What is left where a curve closes must not exceed a limit that runs out to 0. */
    private static double withoutRoundOff(double load) {
      return Math.abs(load) < 0.1 ? 0 : load;
    }
  }

  /** What a criterion is named after. The computed conditions are too many for a row each. */
  public String subject() {
    if (curve.filter(Computed.class::isInstance).isEmpty()) {
      return "loading " + Labels.quoted(name());
    }
    return (condition().atSea() ? Condition.SEAGOING : condition()).label() + " loadings";
  }

  public String name() {
    return Labels.name(typed);
  }

  public Condition condition() {
    return Condition.of(typed.getCondition());
  }

  /** Whether the limits of this design condition bound it. */
  public boolean belongsTo(Condition design) {
    Condition own = condition();
    return switch (design) {
      case SEAGOING -> own.atSea();
      case HOMOGENEOUS_FULL_LOAD ->
          own == design || own.atSea() && typed.getKind() == LoadingKind.HOMOGENEOUS;
      case HARBOUR, FLOODED -> own == design;
    };
  }

  /** A typed moment is the one amidships, so it stands for the middle 0.4 L only. */
  public OptionalDouble momentKNm(double xM) {
    Double typedKNm = typed.getStillWaterMomentKNm();
    return typedKNm != null && ship.amidships(xM)
        ? OptionalDouble.of(typedKNm)
        : curve.stream().mapToDouble(known -> known.momentKNm(xM)).findAny();
  }

  /** The uncorrected forces at x: one for each side of a bulkhead that has it typed. */
  public List<Double> shearsKN(double xM) {
    List<Double> forcesKN = new ArrayList<>();
    for (HoldLoad load : typed.getHoldLoads()) {
      Hold hold = load.getHold();
      if (hold != null
          && load.getAftShearKN() != null
          && Math.abs(hold.getAftXM() - xM) <= SAME_BULKHEAD_M) {
        forcesKN.add(load.getAftShearKN());
      }
      if (hold != null
          && load.getForeShearKN() != null
          && Math.abs(hold.getForeXM() - xM) <= SAME_BULKHEAD_M) {
        forcesKN.add(load.getForeShearKN());
      }
    }
    return forcesKN.isEmpty() ? curve.stream().map(known -> known.shearKN(xM)).toList() : forcesKN;
  }

  public Optional<HoldLoad> loadOf(Hold hold) {
    return typed.getHoldLoads().stream().filter(load -> load.getHold() == hold).findFirst();
  }
}
