package org.hogsag.idealisation;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.SmithFormula;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.elements.Mesher;
import org.hogsag.idealisation.elements.MeshingRule;
import org.hogsag.idealisation.elements.ThicknessBasis;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.ship.MeshingSettings;
import org.hogsag.model.ship.MixedSteelChoice;
import org.hogsag.model.ship.Section;
import org.hogsag.smith.CurveInput;
import org.hogsag.smith.MixedSteel;
import org.hogsag.smith.SmithElement;
import org.hogsag.smith.SmithSection;
import org.hogsag.smith.SmithSettings;
import org.hogsag.smith.Stepping;
import org.hogsag.smith.TorsionalForm;

/**
 * A section made ready for Smith's method. Making one only reads the model, and threads may share
 * the result.
 *
 * @param name the section's
 * @param elements in the order of the solver's elements
 */
public record Idealisation(
    String name,
    Topology topology,
    SectionProperties properties,
    List<Element> elements,
    SmithSection smith,
    List<Finding> findings,
    Set<Formula> formulas)
    implements Reported {

  public Idealisation {
    elements = List.copyOf(elements);
    findings = List.copyOf(findings);
    formulas = Set.copyOf(formulas);
  }

  /** Of a valid section. */
  public static Idealisation of(Section section, IdealisationRules rules) {
    String name = Objects.requireNonNullElse(section.getName(), "");
    Topology topology = Topology.of(section, rules.corrosion());
    MeshingSettings meshing = Layout.meshing(section);
    Set<Finding> findings = new LinkedHashSet<>(topology.findings());
    List<Element> elements = Mesher.elements(topology, meshing, rules.hardCorner(), findings::add);
    SmithSettings settings =
        rules
            .smith()
            .with(
                meshing.getMixedSteelMethod() == MixedSteelChoice.TWO_PASS
                    ? MixedSteel.TWO_PASS
                    : MixedSteel.EQUIVALENT_YIELD);
    SmithSection smith =
        smithSection(elements, settings, topology.layout())
            .orElseThrow(
                () ->
                    new InputException(
                        "Section '"
                            + name
                            + "' cannot take a vertical moment: its load-bearing steel has no height"));
    Set<Formula> formulas = new HashSet<>(rules.formulas());
    formulas.addAll(topology.formulas());
    formulas.addAll(formulas(elements, settings, rules.hardCorner()));
    if (!formulas.contains(SmithFormula.OPENINGS)) {
      formulas.remove(SmithFormula.OPENINGS_AS_BC);
    }
    formulas.removeAll(rules.restated());
    SectionProperties properties = SectionProperties.of(topology);
    findings.addAll(Doubts.of(topology, properties));
    return new Idealisation(
        name, topology, properties, elements, smith, List.copyOf(findings), formulas);
  }

  public Cells cells() {
    return topology.cells();
  }

  /** The solver's view of other elements of this section; empty if they can take no moment. */
  public Optional<SmithSection> smithSection(List<Element> others) {
    return smithSection(others, smith.settings(), topology.layout());
  }

  private static Optional<SmithSection> smithSection(
      List<Element> elements, SmithSettings settings, Layout layout) {
    List<SmithElement> points = elements.stream().map(Element::smith).toList();
    Bounds steel =
        Bounds.of(
            elements.stream()
                .filter(element -> element.areaM2() > 0)
                .map(Element::centroid)
                .toList());
    if (!(steel.heightM() > layout.toleranceM())) {
      return Optional.empty();
    }
    double deckZM = layout.deckAtSideZM();
    // On a tube or with tumblehome the outermost plating ends far below the deck.
    boolean isDeck = deckZM > steel.minZM() + 0.75 * steel.heightM();
    return Optional.of(
        isDeck ? SmithSection.of(points, settings, deckZM) : SmithSection.of(points, settings));
  }

  private static Set<Formula> formulas(
      List<Element> elements, SmithSettings settings, ThicknessBasis basis) {
    Set<Formula> used =
        new HashSet<>(Set.of(SmithFormula.ELEMENT_DIVISION, SmithFormula.SHORTENING_CURVES));
    if (settings.stepping() == Stepping.THREE_HUNDRED_STEPS) {
      used.add(SmithFormula.FINAL_CURVATURE_OT);
    }
    for (Element element : elements) {
      if (element.smith().input() instanceof CurveInput.StiffenerElement input) {
        used.add(
            settings.torsionalForm() == TorsionalForm.A
                ? SmithFormula.TORSIONAL_FORM_A
                : SmithFormula.TORSIONAL_FORM_B);
        if (settings.mixedSteel() == MixedSteel.TWO_PASS
            && input.plating().yieldMPa() != input.stiffener().yieldMPa()) {
          used.add(SmithFormula.TWO_PASS_STEELS);
        }
      }
      if (element.smith().input() instanceof CurveInput.PlateElement input
          && input.needsNearSquareGuard()) {
        used.add(SmithFormula.NEAR_SQUARE_GUARD);
      }
      if (element.rule() == MeshingRule.CORNER_THICKNESSES && basis == ThicknessBasis.NET) {
        used.add(SmithFormula.HARD_CORNER_NET);
      } else if (element.rule() == MeshingRule.SNIPED_STIFFENER) {
        used.add(SmithFormula.SNIPED_STIFFENERS);
      } else if (element.rule() == MeshingRule.FREE_EDGE) {
        used.add(SmithFormula.FREE_EDGE_PANEL);
      } else if (element.rule() == MeshingRule.LONG_PANEL) {
        used.add(SmithFormula.LONG_PANEL);
      }
    }
    return used;
  }
}
