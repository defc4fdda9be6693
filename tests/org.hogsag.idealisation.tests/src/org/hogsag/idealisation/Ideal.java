package org.hogsag.idealisation;

import java.util.List;
import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.corrosion.CorrosionTable;
import org.hogsag.idealisation.corrosion.Exposure;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.elements.MeshingRule;
import org.hogsag.idealisation.elements.ThicknessBasis;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.model.ship.Section;
import org.hogsag.smith.Cancellation;
import org.hogsag.smith.Direction;
import org.hogsag.smith.SmithSettings;
import org.hogsag.smith.SmithSolver;

/** Idealises test sections, whose corrosion additions are all typed. */
public final class Ideal {
  private static final CorrosionTable NO_TABLE =
      new CorrosionTable() {
        @Override
        public double platingMm(Exposure oneSide, Exposure otherSide) {
          throw new AssertionError("a typed addition must not be looked up");
        }

        @Override
        public double stiffenerMm(Exposure around) {
          throw new AssertionError("a typed addition must not be looked up");
        }

        @Override
        public Set<Formula> formulas(Set<Exposure.Space> spaces) {
          throw new AssertionError("an unused table must not be named");
        }
      };

  private Ideal() {}

  public static Idealisation of(Section section) {
    return of(section, ThicknessBasis.NET);
  }

  public static Idealisation of(Section section, ThicknessBasis basis) {
    return Idealisation.of(
        section, new IdealisationRules(SmithSettings.DEFAULT, basis, NO_TABLE, Set.of()));
  }

  public static double ultimateKNm(Idealisation section, Direction direction) {
    return SmithSolver.solve(section.smith(), direction, Cancellation.NONE).ultimateMomentKNm();
  }

  /** The breadth of one plate, in both halves, that a rule gave to its elements. */
  public static double breadthM(Idealisation section, String plate, MeshingRule rule) {
    return section.elements().stream()
        .filter(element -> element.rule() == rule)
        .flatMap(element -> element.plating().stream())
        .filter(extent -> plate.equals(extent.segment().strake().getPlate().getName()))
        .mapToDouble(Extent::lengthM)
        .sum();
  }

  public static Element first(Idealisation section, String name, MeshingRule rule) {
    return section.elements().stream()
        .filter(element -> element.rule() == rule && element.name().startsWith(name))
        .findFirst()
        .orElseThrow();
  }

  public static double elementAreaM2(List<Element> elements) {
    return elements.stream().mapToDouble(Element::areaM2).sum();
  }
}
