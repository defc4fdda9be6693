package org.hogsag.analysis.criteria;

import static org.hogsag.core.units.Numbers.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.criteria.BendingStress.Levers;
import org.hogsag.core.InputException;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.rules.Figure;

/** The points of a section at which bending may govern, and the modulus at each. */
final class Fibres {
  /** Members this near to the deck or the keel belong to it. */
  private static final double FLANGE_M = 0.05;

  private final SectionProperties properties;
  private final double deckZM;
  private final List<Fibre> all;
  private final Levers levers;

  Fibres(SectionRun run) {
    this(run, Levers.DECK_LINE);
  }

  Fibres(SectionRun run, Levers levers) {
    this.levers = levers;
    properties = run.idealisation().properties();
    deckZM = run.deckZM();
    if (!(deckZM > properties.neutralAxisZM())) {
      throw new InputException(
          "Section '"
              + run.huls().name()
              + "': the deck at side, z = "
              + number(deckZM)
              + " m, is not above the neutral axis");
    }
    all =
        Fibre.of(
            run.idealisation(),
            levers == Levers.DECK_LINE ? deckZM : Double.POSITIVE_INFINITY,
            run.loads().dimensions().breadthM());
  }

  Fibre worst() {
    return worst(any -> true);
  }

  Fibre worstInDeck() {
    double topM = all.stream().mapToDouble(Fibre::leverM).max().orElseThrow();
    double deckM = Math.min(topM, deckZM - properties.neutralAxisZM());
    return worst(fibre -> fibre.leverM() >= deckM - FLANGE_M);
  }

  Fibre worstInBottom() {
    double keelM = all.stream().mapToDouble(Fibre::leverM).min().orElseThrow();
    return worst(fibre -> fibre.leverM() <= keelM + FLANGE_M);
  }

  double strongestMpa() {
    return all.stream().mapToDouble(Fibre::yieldMpa).max().orElseThrow();
  }

  Figure inertia() {
    return Figure.of("I_y", properties.inertiaM4(), "m4", "moment of inertia of the net section");
  }

  Figure modulus(Fibre fibre) {
    return Figure.of("Z", properties.inertiaM4() / Math.abs(fibre.leverM()), "m3", "I_y / V");
  }

  /** What the modulus is worked from, in a list that may be added to. */
  List<Figure> geometry(Fibre fibre) {
    List<Figure> inputs = new ArrayList<>();
    inputs.add(inertia());
    inputs.add(Figure.of("z_n", properties.neutralAxisZM(), "m", "height of the neutral axis"));
    if (levers == Levers.TRUE_HEIGHT) {
      inputs.add(Figure.of("V", Math.abs(fibre.leverM()), "m", "lever, |z - z_n|"));
      return inputs;
    }
    if (fibre.leverM() > 0 && !fibre.aboveDeck()) {
      inputs.add(Figure.of("z_D", deckZM, "m", "height of the deck at side"));
    }
    inputs.add(fibre.lever());
    return inputs;
  }

  private Fibre worst(Predicate<Fibre> among) {
    return all.stream()
        .filter(among)
        .max(
            Comparator.comparingDouble(
                fibre -> Math.abs(fibre.leverM()) * levers.materialFactor(fibre.yieldMpa())))
        .orElseThrow();
  }
}
