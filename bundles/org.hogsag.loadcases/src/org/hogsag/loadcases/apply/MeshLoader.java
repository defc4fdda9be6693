package org.hogsag.loadcases.apply;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;
import static org.hogsag.core.units.Physics.SEA_WATER_TM3;
import static org.hogsag.loadcases.spaces.CargoRegion.MID;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.formula.Formula;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.LoadRules;
import org.hogsag.loadcases.cases.CaseKind;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.faces.Boundaries;
import org.hogsag.loadcases.faces.Face;
import org.hogsag.loadcases.girder.Adjustment;
import org.hogsag.loadcases.girder.AppliedLoads;
import org.hogsag.loadcases.girder.Girder;
import org.hogsag.loadcases.girder.GirderSection;
import org.hogsag.loadcases.girder.GirderSection.Strip;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.loadcases.girder.Reached;
import org.hogsag.loadcases.girder.StationForces;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.loadcases.pressure.Pressure;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Space;
import org.hogsag.loadcases.waves.CalmSea;

/** Puts load cases on one mesh, wherever it came from. Several threads may use it at once. */
public final class MeshLoader {
  private static final int DIAGRAM_INTERVALS = 60;

  /** A case's loads, and what they do. */
  public record Loaded(Loads loads, CaseResult result) {}

  /** A face that crosses the middle of the mid hold. */
  public record SectionFace(Face face, Strip strip) {}

  private final Mesh mesh;
  private final CargoRegion region;
  private final Heaps heaps;
  private final Boundaries boundaries;
  private final GirderSection section;
  private final Constraints constraints;
  private final SteelWeight steel;
  private final Girder girder;
  private final LoadRules rules;
  private final HatchRims rims;
  private final List<SectionFace> sectionFaces = new ArrayList<>();
  private final List<Double> stationsM;

  /** Four to a face: the area that each corner stands for. */
  private final double[] cornerAreasM2;

  public MeshLoader(Mesh mesh, CargoRegion region, Heaps heaps, LoadRules rules) {
    this.rules = rules;
    this.mesh = mesh;
    this.region = region;
    this.heaps = heaps;
    girder = new Girder(mesh, region);
    boundaries = girder.boundaries();
    section = girder.section();
    constraints = rules.ends(girder);
    steel = new SteelWeight(mesh);
    rims = new HatchRims(girder);
    stationsM = stations();
    Map<Integer, Strip> strips = new HashMap<>();
    section.strips().forEach(strip -> strips.put(strip.element(), strip));
    cornerAreasM2 = new double[4 * boundaries.faces().size()];
    for (int index = 0; index < boundaries.faces().size(); index++) {
      Face face = boundaries.faces().get(index);
      for (int corner = 0; corner < mesh.cornerCount(face.element()); corner++) {
        cornerAreasM2[4 * index + corner] =
            mesh.areaVectorM2(face.element()).getNorm() * mesh.cornerShare(face.element(), corner);
      }
      Strip strip = strips.get(face.element());
      if (strip != null) {
        sectionFaces.add(new SectionFace(face, strip));
      }
    }
  }

  public Mesh mesh() {
    return mesh;
  }

  public Boundaries boundaries() {
    return boundaries;
  }

  /** At the middle of the mid hold. */
  public GirderSection section() {
    return section;
  }

  public Constraints constraints() {
    return constraints;
  }

  public List<SectionFace> sectionFaces() {
    return sectionFaces;
  }

  /** Where the diagrams of moment and shear are sampled. */
  public List<Double> stationsM() {
    return stationsM;
  }

  public double steelMassT() {
    return steel.massT();
  }

  /** False if the mesh's densities are missing or not those of steel, so that 7.85 t/m3 is used. */
  public boolean usesOwnDensities() {
    return steel.ownDensities();
  }

  /** Throws {@link InputException} for a method that the rule set does not have. */
  public Loaded load(LoadCase loadCase, Method wanted) {
    rules.require(wanted);
    CasePressures pressures =
        new CasePressures(
            region, rules.contents(), loadCase.pattern(), loadCase.wave(), loadCase.kind(), heaps);
    AppliedLoads loads = new AppliedLoads(girder);
    steel.addTo(loads);
    apply(pressures, space -> true, loads);
    for (int bay = 0; bay < region.bays().size(); bay++) {
      loads.add(pressures.onCoverKPa(region.bays().get(bay)), rims.unitLoad(bay));
    }
    DoubleFunction<StationForces> local = loads.snapshot();
    DoubleUnaryOperator lengthwiseKNm = loads.lengthwiseMomentKNm();

    Adjustment.Adjusted adjusted = loadCase.adjustment().apply(loadCase.target(), loads, wanted);
    DoubleFunction<StationForces> after =
        at -> adjusted(loads.at(at), adjusted.method(), adjusted.target());
    double xM = adjusted.xM();
    Set<Formula> formulas = new HashSet<>(loadCase.formulas());
    formulas.addAll(pressures.formulas());
    formulas.addAll(adjusted.formulas());
    CaseResult result =
        new CaseResult(
            loadCase.with(adjusted.target()),
            adjusted.method(),
            xM,
            local.apply(xM),
            local.apply(xM).momentKNm() - lengthwiseKNm.applyAsDouble(xM),
            adjusted.ends(),
            after.apply(xM),
            adjusted.goals().stream().map(goal -> reached(goal, after.apply(goal.xM()))).toList(),
            adjusted.steps(),
            stationsM.stream().map(local::apply).toList(),
            stationsM.stream().map(after::apply).toList(),
            sectionFaces.stream()
                .map(SectionFace::face)
                .map(f -> pressures.in(f.space()).normalKPa(f.centroidM(), f.normal()))
                .toList(),
            Set.copyOf(formulas));
    return new Loaded(loads.deck(), result);
  }

  private Reached reached(Goal goal, StationForces forces) {
    return new Reached(
        goal,
        switch (goal.quantity()) {
          case MOMENT -> forces.momentKNm();
          case SHEAR -> forces.shearKN();
          case HORIZONTAL_MOMENT -> forces.horizontalKNm();
          case TORQUE -> forces.torqueAboutKNm(goal.axisZM() - section.neutralAxisM());
        });
  }

  /** The buoyancy at each draught of these cases, and the weight of each cargo of the mid hold. */
  public List<Balance> balances(List<LoadCase> cases) {
    List<Balance> balances = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    double lengthM = boundaries.foreXM() - boundaries.aftXM();
    for (LoadCase each : cases) {
      double draughtM = each.pattern().sailing().draughtM();
      if (draughtM > 0 && seen.add(draughtM)) {
        double buoyancyKN =
            SEA_WATER_TM3 * GRAVITY_MS2 * region.section().immersedAreaM2(draughtM) * lengthM;
        String what = String.format(Locale.ROOT, "Buoyancy at %.2f m", draughtM);
        balances.add(new Balance(what, buoyancyKN, upwardKN(each.pattern(), Space.SEA::equals), 0));
      }
    }
    for (LoadCase each : cases) {
      HoldContent content = each.pattern().holds().get(MID);
      if ((content.isDryCargo() || content.kind() == HoldContent.Kind.LIQUID)
          && !content.isFlooded()
          && seen.add(content)) {
        double appliedKN =
            -upwardKN(
                each.pattern(), space -> space.kind() == Space.Kind.HOLD && space.bay() == MID);
        double surplusM3 =
            content.kind() == HoldContent.Kind.FULL
                ? region.midBay().sectionVolumeM3() - region.midBay().volumeM3()
                : 0;
        balances.add(
            new Balance(
                "Cargo of " + content.label(),
                content.massT() * GRAVITY_MS2,
                appliedKN,
                surplusM3 * content.densityTM3() * GRAVITY_MS2));
      }
    }
    return balances;
  }

  private double upwardKN(Pattern pattern, Predicate<Space> spaces) {
    CalmSea calm = new CalmSea(pattern.sailing().draughtM());
    AppliedLoads loads = new AppliedLoads(girder);
    apply(
        new CasePressures(region, rules.contents(), pattern, calm, CaseKind.BENDING, heaps),
        spaces,
        loads);
    return loads.totalKN(2);
  }

  /** Each side of a wall is clipped at zero by itself, and only then do the two add up (KC 317). */
  private void apply(CasePressures pressures, Predicate<Space> spaces, AppliedLoads loads) {
    List<Face> faces = boundaries.faces();
    for (int index = 0; index < faces.size(); index++) {
      Face face = faces.get(index);
      Pressure pressure = spaces.test(face.space()) ? pressures.in(face.space()) : Pressure.NONE;
      if (pressure == Pressure.NONE) {
        continue;
      }
      double normalKPa = pressure.normalKPa(face.centroidM(), face.normal());
      Vector3D shear = pressure.shearKPa(face.centroidM(), face.normal());
      loads.deck().addPressure(face.element(), face.front() ? -normalKPa : normalKPa);
      Vector3D normal = face.normal();
      for (int corner = 0; corner < mesh.cornerCount(face.element()); corner++) {
        int node = mesh.node(face.element(), corner);
        double areaM2 = cornerAreasM2[4 * index + corner];
        loads.addForce(node, areaM2 * shear.getX(), areaM2 * shear.getY(), areaM2 * shear.getZ());
        double pushKN = -normalKPa * areaM2;
        loads.count(node, pushKN * normal.getX(), pushKN * normal.getY(), pushKN * normal.getZ());
      }
    }
  }

  /** Superimposition brings the moments to the target at every station, and leaves the shear. */
  private static StationForces adjusted(StationForces deck, Method method, Target target) {
    return method == Method.DIRECT
        ? deck
        : new StationForces(
            target.momentKNm(),
            deck.shearKN(),
            target.horizontalKNm(),
            deck.horizontalShearKN(),
            deck.torqueKNm());
  }

  private List<Double> stations() {
    double aftXM = boundaries.aftXM();
    double foreXM = boundaries.foreXM();
    DoubleStream even =
        IntStream.range(0, DIAGRAM_INTERVALS)
            .mapToDouble(i -> aftXM + (i + 0.5) / DIAGRAM_INTERVALS * (foreXM - aftXM));
    DoubleStream marked =
        region.bulkheadsM().stream()
            .filter(xM -> xM >= aftXM && xM <= foreXM)
            .flatMapToDouble(xM -> DoubleStream.of(girder.inRow(xM, -1), girder.inRow(xM, 1)));
    return DoubleStream.concat(
            DoubleStream.concat(even, marked), DoubleStream.of(region.midBay().centreXM()))
        .filter(xM -> xM > aftXM + Girder.SAME_PLANE_M && xM < foreXM - Girder.SAME_PLANE_M)
        .sorted()
        .distinct()
        .boxed()
        .toList();
  }
}
