package org.hogsag.analysis.panels;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hogsag.analysis.collapse.Girder;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.panels.Panel;
import org.hogsag.fe.panels.PanelCurve;
import org.hogsag.fe.panels.PanelDeck;
import org.hogsag.fe.panels.PanelSettings;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.elements.ElementKind;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.smith.CurveInput;
import org.hogsag.smith.Direction;
import org.hogsag.smith.SmithElement;
import org.hogsag.smith.SmithResult;
import org.hogsag.smith.SmithSection;
import org.hogsag.smith.SmithSolver;

/** A girder's elements by their panels, and Smith's method once the panels have their curves. */
final class PanelGirder {
  /** The rule gives a hard corner and the rest of its panel different curves. */
  private record Group(Panel panel, ElementKind kind) {}

  private final Girder girder;
  private final PanelSettings settings;
  private final Idealisation idealisation;
  private final Map<Group, List<Integer>> groups = new LinkedHashMap<>();

  PanelGirder(Girder girder, PanelSettings settings) {
    this.girder = girder;
    this.settings = settings;
    idealisation = girder.smith().idealisation();
    Panels panels = new Panels(idealisation.topology(), settings.load());
    List<Element> elements = idealisation.elements();
    for (int i = 0; i < elements.size(); i++) {
      int index = i;
      ElementKind kind = elements.get(i).kind();
      panels
          .of(elements.get(i))
          .ifPresent(
              panel ->
                  groups
                      .computeIfAbsent(new Group(panel, kind), any -> new ArrayList<>())
                      .add(index));
    }
    if (settings.load().draughtM().isPresent() && elements.stream().noneMatch(panels::isWet)) {
      throw new InputException("At that draught no closed hull is under water");
    }
    if (settings.load().cargoKPa().isPresent() && elements.stream().noneMatch(panels::hasCargo)) {
      throw new InputException("The section has no hold with a level floor for the cargo");
    }
  }

  List<Panel> panels() {
    return groups.keySet().stream().map(Group::panel).distinct().toList();
  }

  PanelCollapse solve(Function<Panel, PanelCurve> curves, PanelDeck largest, Progress progress) {
    SmithSection rule = idealisation.smith();
    List<SmithElement> all = new ArrayList<>(rule.elements());
    List<PanelRow> rows = new ArrayList<>();
    groups.forEach(
        (group, indices) -> {
          PanelCurve curve = curves.apply(group.panel());
          Map<Direction, Double> effects = new EnumMap<>(Direction.class);
          if (curve.converged()) {
            List<SmithElement> alone = new ArrayList<>(rule.elements());
            for (int index : indices) {
              SmithElement old = alone.get(index);
              CurveInput input =
                  new CurveInput.Computed(
                      yieldMPa(group, index), curve.strains(), curve.stresses());
              alone.set(index, new SmithElement(old.yM(), old.zM(), old.areaM2(), input));
              all.set(index, alone.get(index));
            }
            for (Direction way : girder.directions()) {
              SmithResult run = solve(alone, way, progress);
              if (run.status().hasCapacity()) {
                effects.put(
                    way,
                    run.ultimateMomentKNm() / girder.smith().curve(way).ultimateMomentKNm() - 1);
              }
            }
          }
          rows.add(row(rows.size() + 1, group, indices, curve, effects));
        });
    List<SmithResult> results =
        girder.directions().stream()
            .map(
                way ->
                    Huls.requireCapacity(
                        "On the FE curves, " + girder.smith().place(), solve(all, way, progress)))
            .toList();
    return new PanelCollapse(girder, settings, rows, results, largest);
  }

  /** The rule counts a sniped stiffener's steel in the mean, although it carries nothing. */
  private double yieldMPa(Group group, int element) {
    return group.panel().support() == Panel.Support.SNIPED_STIFFENER
        ? group.panel().yieldMPa()
        : idealisation.smith().curve(element).yieldMPa();
  }

  private PanelRow row(
      int number,
      Group group,
      List<Integer> indices,
      PanelCurve curve,
      Map<Direction, Double> effects) {
    List<Element> elements = indices.stream().map(idealisation.elements()::get).toList();
    return new PanelRow(
        number,
        group.panel(),
        group.kind(),
        elements.stream()
            .map(each -> each.longitudinal().map(Longitudinal::rowName).orElseGet(each::name))
            .distinct()
            .toList(),
        indices,
        elements.stream().mapToDouble(Element::areaM2).sum() / idealisation.smith().areaM2(),
        idealisation.smith().curve(indices.get(0)),
        yieldMPa(group, indices.get(0)),
        curve,
        effects);
  }

  private SmithResult solve(List<SmithElement> elements, Direction way, Progress progress) {
    SmithSection section = idealisation.smith().with(elements);
    return girder
        .damage()
        .map(
            own -> SmithSolver.solveFreeAxis(section, way, own.heelDeg(), progress::checkCancelled))
        .orElseGet(() -> SmithSolver.solve(section, way, progress::checkCancelled));
  }
}
