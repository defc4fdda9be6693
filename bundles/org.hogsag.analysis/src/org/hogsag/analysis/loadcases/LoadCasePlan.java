package org.hogsag.analysis.loadcases;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.analysis.criteria.RuleCorrosion;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesher.HoldLayout;
import org.hogsag.fe.mesher.ThreeHoldMesher;
import org.hogsag.loadcases.CaseSet;
import org.hogsag.loadcases.HoldSetting;
import org.hogsag.loadcases.LoadRules;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.cases.OwnCase;
import org.hogsag.loadcases.spaces.Assumptions;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Room;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.TransverseStructure;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.rules.LoadingManual;
import org.hogsag.rules.RuleSets;
import org.hogsag.rules.cargo.LowerStool;

/**
 * Every load case of one hold, with its targets. Making it meshes and writes nothing, so it serves
 * as a preview. It keeps a copy of the ship, which later edits do not reach.
 */
public final class LoadCasePlan implements Reported {

  private final Ship ship;
  private final Hold hold;
  private final LowerStool stool;
  private final double reachM;
  private final CargoRegion region;
  private final LoadRules rules;
  private final CaseSet matrix;
  private final Assumptions assumed = new Assumptions();

  private LoadCasePlan(Ship copy, String holdName, PlanOptions options) {
    ship = copy;
    if (ship.getParticulars() == null) {
      throw new InputException(
          "the ship has no particulars; load cases need its main dimensions and its holds");
    }
    hold = find(holdName);
    ShipValidator.validate(ship).stream()
        .filter(Problem::isError)
        .findFirst()
        .ifPresent(
            problem -> {
              throw new InputException(problem.message());
            });
    HoldLayout layout = HoldLayout.of(ship, hold);
    layout.notes().forEach(assumed::add);
    stool = findStool();
    reachM = findReachM();
    region = new CargoRegion(ship, layout, stool, assumed);
    rules = options.rules(ship);
    matrix =
        rules.cases(
            new HoldSetting(
                ship, layout.holds(), region, options.own(), options.combinations(), assumed));
  }

  /**
   * @param own the user's cases, which follow the rule's
   */
  public static LoadCasePlan of(Ship ship, String holdName, List<OwnCase> own) {
    return of(ship, holdName, PlanOptions.DEFAULT.withOwn(own));
  }

  public static LoadCasePlan of(Ship ship, String holdName, PlanOptions options) {
    return new LoadCasePlan(EcoreUtil.copy(ship), holdName, options);
  }

  public String shipName() {
    return Labels.name(ship);
  }

  public String holdName() {
    return Labels.name(hold);
  }

  public CargoRegion region() {
    return region;
  }

  /** The full matrix; a {@code CaseFilter} picks from it. */
  public List<LoadCase> cases() {
    return matrix.cases();
  }

  /** Whether a case belongs to the short set, which is meant to be run first. */
  public boolean isShort(LoadCase loadCase) {
    return matrix.shortIds().contains(loadCase.id());
  }

  /** The id of the rule set whose loads these are. */
  public String loadRules() {
    return rules.id();
  }

  public LoadRules rules() {
    return rules;
  }

  /** The id of the ship's own rule set. */
  public String shipRules() {
    return RuleSets.of(ship).id();
  }

  /** Says in plain words whose loads these are. Every output shows it. */
  public String basis() {
    return matrix.basis()
        + (shipRules().equals(loadRules())
            ? ""
            : " The ship's rule set is "
                + shipRules()
                + ": only the permissible still-water loads follow it.");
  }

  /** What the ship file lacks, and what was taken in its place. */
  public List<String> assumptions() {
    return assumed.all();
  }

  @Override
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(RuleSets.findings(ship));
    findings.addAll(LoadingManual.of(ship).findings());
    findings.addAll(matrix.findings());
    if (!region.section().has(Room.Use.BALLAST)) {
      findings.add(
          Finding.warning(
              "no-ballast-tanks",
              "The section has no compartment of kind ballast, so no case fills a ballast tank."));
    }
    return findings;
  }

  /**
   * What makes the ship's own sections, and so a mesh made of them, seem stronger than they are.
   */
  public List<Finding> unsafeScantlings() {
    List<Finding> found = new ArrayList<>(ShipValidator.findings(ship));
    for (Section section : ship.getSections()) {
      RuleCorrosion.find(ship, Huls.idealise(section).topology(), Set.of(), formulas -> {})
          .ifPresent(finding -> found.add(finding.within(Labels.of(section))));
    }
    return found.stream().filter(Finding::lowersVerdict).toList();
  }

  ThreeHoldMesher mesher(OptionalDouble elementSizeM) {
    return ThreeHoldMesher.of(ship, hold, elementSizeM);
  }

  /**
   * How far the stools or corrugations reach from their bulkhead. They are judged with the mid
   * hold.
   */
  public double stoolReachM() {
    return reachM;
  }

  /** As the ship file describes it, which is what a user's mesh should have. */
  LowerStool stool() {
    return stool;
  }

  static LowerStool stoolOf(ThreeHoldMesher mesher) {
    ThreeHoldMesher.MeshedStool meshed = mesher.lowerStool();
    return new LowerStool(meshed.heightM(), meshed.baseWidthM(), meshed.topWidthM());
  }

  private double findReachM() {
    if (stool.heightM() == 0) {
      return mesher(OptionalDouble.empty()).bulkheadReachM();
    }
    TransverseStructure typed = ship.getTransverseStructure();
    Double upperM = typed == null ? null : typed.getUpperStoolWidthM();
    return Math.max(stool.baseWidthM(), upperM == null ? 0 : upperM) / 2;
  }

  private LowerStool findStool() {
    TransverseStructure typed = ship.getTransverseStructure();
    if (typed != null
        && typed.getLowerStoolHeightM() != null
        && typed.getLowerStoolBaseWidthM() != null
        && typed.getLowerStoolTopWidthM() != null) {
      return new LowerStool(
          typed.getLowerStoolHeightM(),
          typed.getLowerStoolBaseWidthM(),
          typed.getLowerStoolTopWidthM());
    }
    LowerStool usual = stoolOf(mesher(OptionalDouble.empty()));
    if (usual.heightM() > 0) {
      assumed.add(
          "The ship file does not give all the sizes of the lower stools: cargo heights allow for one "
              + Numbers.rounded(usual.heightM())
              + " m high and "
              + Numbers.rounded(usual.baseWidthM())
              + " m wide.");
    }
    return usual;
  }

  private Hold find(String name) {
    for (Hold each : ship.getHolds()) {
      if (Labels.name(each).equals(name)) {
        return each;
      }
    }
    String known =
        ship.getHolds().stream()
            .map(each -> Labels.quoted(Labels.name(each)))
            .collect(Collectors.joining(", "));
    throw new InputException(
        "there is no hold "
            + Labels.quoted(name)
            + (known.isEmpty() ? "; the ship has no holds yet" : "; the ship has " + known));
  }
}
