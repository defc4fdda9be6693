package org.hogsag.analysis.check;

import static org.hogsag.core.units.Numbers.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.hogsag.analysis.check.Findings.Resistance;
import org.hogsag.core.InputException;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.MaterialFactor;
import org.hogsag.rules.Sense;
import org.hogsag.rules.YieldCase;
import org.hogsag.rules.YieldRule;

/** Bending stress in the member that it tries most, and the minimum modulus and inertia. */
final class BendingChecks {
  /** Members this near to the deck or the keel belong to it. */
  private static final double FLANGE_M = 0.05;

  /** A deck further than this share of D from the ship's depth is suspect. */
  private static final double DEPTH_TOLERANCE = 0.03;

  private final String section;
  private final SectionProperties properties;
  private final GirderLoads loads;
  private final YieldRule rule;
  private final Findings findings;
  private final double deckZM;
  private final List<Fibre> fibres;

  BendingChecks(Idealisation idealisation, double deckZM, GirderLoads loads, Findings findings) {
    this.section = idealisation.name();
    this.properties = idealisation.properties();
    this.loads = loads;
    this.rule = loads.rules().yieldRule();
    this.findings = findings;
    this.deckZM = deckZM;
    if (!(deckZM > properties.neutralAxisZM())) {
      throw new InputException(
          "Section '"
              + section
              + "': the deck at side, z = "
              + number(deckZM)
              + " m, is not above the neutral axis");
    }
    fibres = Fibre.of(idealisation, deckZM, loads.dimensions().breadthM());
    warnOfOddities();
  }

  void stress(YieldCase stresses, double xM, Sense sense) {
    Fibre fibre = worst(any -> true);
    Combination load =
        Combination.ofMoments(loads, stresses.condition(), xM, sense)
            .withWaves(stresses.withWaves());
    Figure modulus = modulus(fibre);
    Figure factor = rule.materialFactor(fibre.yieldMpa());
    List<Figure> inputs = geometry(fibre);
    inputs.addAll(List.of(modulus, stresses.bendingStress(), factor));
    double permissibleMpa = stresses.bendingStress().value() / factor.value();
    double kNmPerMpa = 1000 * modulus.value();
    String expression = "(" + load.expression() + ") / (1000 Z)";
    findings.add(
        new Criterion(
            section,
            Kind.BENDING,
            stresses.condition().label(),
            sense.ofMoment(),
            rule.bending().clause()),
        load,
        new Resistance(
            fibre.place(),
            inputs,
            Figure.of("sigma_perm", permissibleMpa, "N/mm2", "sigma_0 / k"),
            permissibleMpa * kNmPerMpa,
            momentKNm -> Figure.of("sigma", momentKNm / kNmPerMpa, "N/mm2", expression)));
  }

  void minima() {
    double topM = fibres.stream().mapToDouble(Fibre::leverM).max().orElseThrow();
    double deckM = Math.min(topM, deckZM - properties.neutralAxisZM());
    double keelM = fibres.stream().mapToDouble(Fibre::leverM).min().orElseThrow();
    minimumModulus("deck", worst(fibre -> fibre.leverM() >= deckM - FLANGE_M));
    minimumModulus("bottom", worst(fibre -> fibre.leverM() <= keelM + FLANGE_M));
    findings.add(
        new Check(
            new Criterion(section, Kind.INERTIA, "minimum", "vertical", rule.inertia().clause()),
            "",
            List.of(),
            rule.minimumInertia(loads.dimensions()),
            inertia(properties),
            false));
  }

  static Figure inertia(SectionProperties properties) {
    return Figure.of("I_y", properties.inertiaM4(), "m4", "moment of inertia of the net section");
  }

  private void minimumModulus(String flange, Fibre fibre) {
    Figure mild = rule.minimumModulus(loads.dimensions());
    Figure factor = rule.materialFactor(fibre.yieldMpa());
    List<Figure> inputs = geometry(fibre);
    inputs.addAll(List.of(mild, factor));
    Figure required = Figure.of("Z_R", mild.value() * factor.value(), "m3", "k Z_min");
    findings.add(
        new Check(
            new Criterion(section, Kind.MODULUS, "minimum", flange, rule.modulus().clause()),
            fibre.place(),
            inputs,
            required,
            modulus(fibre),
            false));
  }

  private List<Figure> geometry(Fibre fibre) {
    List<Figure> inputs = new ArrayList<>();
    inputs.add(inertia(properties));
    inputs.add(Figure.of("z_n", properties.neutralAxisZM(), "m", "height of the neutral axis"));
    if (fibre.leverM() > 0 && !fibre.aboveDeck()) {
      inputs.add(Figure.of("z_D", deckZM, "m", "height of the deck at side"));
    }
    inputs.add(fibre.lever());
    return inputs;
  }

  private Figure modulus(Fibre fibre) {
    return Figure.of("Z", properties.inertiaM4() / Math.abs(fibre.leverM()), "m3", "I_y / V");
  }

  private Fibre worst(Predicate<Fibre> among) {
    return fibres.stream()
        .filter(among)
        .max(Comparator.comparingDouble(Fibre::severity))
        .orElseThrow();
  }

  private void warnOfOddities() {
    MainDimensions ship = loads.dimensions();
    if (Math.abs(deckZM - ship.depthM()) > DEPTH_TOLERANCE * ship.depthM()) {
      findings.warn(
          "The deck at side is at z = "
              + number(deckZM)
              + " m, but the ship's depth is "
              + number(ship.depthM())
              + " m. Levers use the deck; damage heights use the depth.");
    }
    double widestM =
        2 * fibres.stream().mapToDouble(fibre -> Math.abs(fibre.at().yM())).max().orElseThrow();
    if (widestM > (1 + DEPTH_TOLERANCE) * ship.breadthM()) {
      findings.warn(
          "The section is "
              + number(widestM)
              + " m wide, but the loads are for the ship's breadth of "
              + number(ship.breadthM())
              + " m.");
    }

    if (fibres.stream().anyMatch(fibre -> fibre.yieldMpa() > MaterialFactor.STRONGEST_MPA)) {
      findings.warn(
          "The rule gives no material factor above 390 N/mm2, so stronger steel is given k = 0.68.");
    }
  }
}
