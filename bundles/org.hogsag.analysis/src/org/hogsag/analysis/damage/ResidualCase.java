package org.hogsag.analysis.damage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.SmithFormula;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.damage.DamagedSection;
import org.hogsag.idealisation.elements.MeshingRule;
import org.hogsag.idealisation.shear.ShearYield;
import org.hogsag.model.Labels;
import org.hogsag.smith.Direction;
import org.hogsag.smith.SmithResult;

/**
 * The strength left in one direction after one damage.
 *
 * @param heelDeg positive with starboard down; it bears on the free axis only
 * @param fixedAxis the rule's M_UD: upright, with the neutral axis kept horizontal
 * @param freeAxis with the neutral axis free to move and rotate, if that was asked for
 */
public record ResidualCase(
    Kind kind,
    Direction direction,
    DamagedSection section,
    double heelDeg,
    SmithResult fixedAxis,
    Optional<SmithResult> freeAxis)
    implements Reported {
  /** A share of the intact moment that a reader takes for all of it. */
  private static final double NO_LOSS = 0.99;

  /** Where a damage comes from. */
  public enum Kind {
    COLLISION_PORT("collision, port"),
    COLLISION_STARBOARD("collision, starboard"),
    GROUNDING("grounding"),
    USER("user's damage");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  public String name() {
    return section.shape().name();
  }

  /** The share of the fixed-axis moment that is lost once the axis may rotate. */
  public Optional<Double> rotationLoss() {
    return freeAxis.map(free -> 1 - free.ultimateMomentKNm() / fixedAxis.ultimateMomentKNm());
  }

  @Override
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    String subject = Huls.word(direction) + " after damage " + Labels.quoted(name());
    if (section.lostPlating().isEmpty() && section.lostLongitudinals().isEmpty()) {
      findings.add(
          Finding.warning(
              "damage-removes-nothing", "Damage " + Labels.quoted(name()) + " removes no steel."));
    }
    Huls.finding(subject, fixedAxis).ifPresent(findings::add);
    freeAxis
        .flatMap(free -> Huls.finding(subject + " with a free axis", free))
        .ifPresent(findings::add);
    return findings;
  }

  /** Explains a damage that takes steel and leaves the whole moment, which reads as harmless. */
  Optional<Finding> whyNoLoss(HulsResult intact) {
    SmithResult whole = intact.curve(direction);
    double share = fixedAxis.ultimateMomentKNm() / whole.ultimateMomentKNm();
    double intactKN = ShearYield.capacityKN(intact.idealisation().elements());
    if (share < NO_LOSS || section.lostPlating().isEmpty() || intactKN == 0) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.warning(
            "damage-keeps-moment",
            "Damage "
                + Labels.quoted(name())
                + " leaves "
                + Numbers.plain(100 * share, 1)
                + " % of the "
                + Huls.word(direction)
                + " moment. The lost steel carries little of it, and without that steel the neutral axis at the peak moves from z = "
                + Numbers.plain(whole.peak().neutralAxis().zM(), 2)
                + " to "
                + Numbers.plain(fixedAxis.peak().neutralAxis().zM(), 2)
                + " m, which can suit the elements that buckle. The ship is no stronger: "
                + Numbers.plain(100 * ShearYield.capacityKN(section.elements()) / intactKN, 0)
                + " % of its shear capacity is left."));
  }

  /** Beyond those of the intact section. */
  public Set<Formula> formulas() {
    Set<Formula> used = new HashSet<>(Set.of(SmithFormula.DAMAGED_MEMBERS));
    if (kind != Kind.USER) {
      used.add(SmithFormula.RESIDUAL_FIXED_AXIS);
    }
    if (section.elements().stream()
        .anyMatch(element -> element.rule() == MeshingRule.DAMAGE_EDGE)) {
      used.add(SmithFormula.FREE_EDGE_PANEL);
    }
    if (freeAxis.isPresent()) {
      used.add(SmithFormula.FREE_NEUTRAL_AXIS);
    }
    return used;
  }
}
