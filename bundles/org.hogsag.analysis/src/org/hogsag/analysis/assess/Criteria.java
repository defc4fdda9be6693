package org.hogsag.analysis.assess;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hogsag.analysis.panel.BucklingFormula;
import org.hogsag.analysis.solve.ManholeFormula;
import org.hogsag.buckling.Allowable;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.GirderFormula;
import org.hogsag.fe.members.Member;
import org.hogsag.fe.members.Panel;
import org.hogsag.loadcases.cases.Acceptance;
import org.hogsag.loadcases.cases.CaseKind;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.spaces.Room;
import org.hogsag.loadcases.spaces.Space;
import org.hogsag.rules.MaterialFactor;

/** What each element and panel may reach in a case. */
final class Criteria {
  private final BitSet corrugated = new BitSet();

  /** Shells that bound a hold for dry cargo. */
  private final BitSet aroundCargo = new BitSet();

  private final Set<Formula> formulas =
      new HashSet<>(
          List.of(
              GirderFormula.MATERIAL_FACTOR_BC,
              BucklingFormula.BUCKLING_AS_S35,
              AssessFormula.FE_REFERENCE_STRESSES,
              AssessFormula.FE_PANEL_METHODS));

  Criteria(HoldStudy study, List<Panel> panels) {
    for (Panel panel : panels) {
      if (panel.kind() == Panel.Kind.CORRUGATION) {
        panel.elements().forEach(corrugated::set);
        formulas.add(AssessFormula.FE_CORRUGATION_BUCKLING);
      } else if (panel.kind() == Panel.Kind.FRAMED_SIDE) {
        formulas.add(AssessFormula.FE_SINGLE_SIDE);
      }
    }
    for (int element : study.judged()) {
      Member member = study.model().members().of(element);
      if (member.corrugated()) {
        corrugated.set(element);
      }
      if (member.shearFactor() > 1) {
        formulas.add(ManholeFormula.FE_MANHOLE_SHEAR);
      }
    }
    if (study.plan().region().section().has(Room.Use.DRY_CARGO)) {
      formulas.add(BucklingFormula.BUCKLING_HOLD_SAFETY);
      study.model().loader().boundaries().faces().stream()
          .filter(face -> face.space().kind() == Space.Kind.HOLD)
          .forEach(face -> aroundCargo.set(face.element()));
    }
    study.cases().stream()
        .filter(Criteria::judges)
        .forEach(one -> formulas.add(one.acceptance().formula()));
  }

  static boolean judges(LoadCase loadCase) {
    return loadCase.kind() != CaseKind.FATIGUE;
  }

  /** R_Y, which a case's acceptance is a share of. */
  static double nominalMPa(double yieldMPa) {
    return MaterialFactor.MILD_STEEL_MPA / MaterialFactor.of(yieldMPa);
  }

  /** NaN in a case that is not judged. */
  double yieldShare(LoadCase loadCase, int element) {
    Acceptance acceptance = loadCase.acceptance();
    return judges(loadCase) ? acceptance.yieldShare() * further(acceptance, element) : Double.NaN;
  }

  double allowableBuckling(LoadCase loadCase, Panel panel) {
    return loadCase.acceptance().bucklingShare()
        * further(loadCase.acceptance(), panel.elements().get(0));
  }

  /** S of the panel's stiffeners. */
  double safety(Panel panel) {
    return aroundCargo.get(panel.elements().get(0)) ? Allowable.HOLD_BOUNDARY_SAFETY : 1;
  }

  Set<Formula> formulas() {
    return formulas;
  }

  private double further(Acceptance acceptance, int element) {
    return corrugated.get(element) ? acceptance.corrugationShare() : 1;
  }
}
