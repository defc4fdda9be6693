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
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.LoadFormula;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.apply.GirderSection.Strip;
import org.hogsag.loadcases.cases.CaseKind;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.cases.Target;
import org.hogsag.loadcases.faces.Boundaries;
import org.hogsag.loadcases.faces.Face;
import org.hogsag.loadcases.pressure.Pressure;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Space;
import org.hogsag.loadcases.waves.CalmSea;

/** Puts load cases on one mesh, wherever it came from. Several threads may use it at once. */
public final class MeshLoader {
  private static final int DIAGRAM_INTERVALS = 60;
  private static final double SAME_PLANE_M = 0.02;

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
  private final GirderStatics statics;
  private final List<SectionFace> sectionFaces = new ArrayList<>();
  private final List<Double> stationsM;

  /** The x of the nodes of the shell plating. */
  private final double[] ringsM;

  /** Four to a face: the area that each corner stands for. */
  private final double[] cornerAreasM2;

  public MeshLoader(Mesh mesh, CargoRegion region, Heaps heaps) {
    this.mesh = mesh;
    this.region = region;
    this.heaps = heaps;
    boundaries = Boundaries.find(mesh, region);
    ringsM =
        boundaries.faces().stream()
            .filter(face -> face.space().equals(Space.SEA))
            .flatMapToInt(
                face ->
                    IntStream.range(0, mesh.cornerCount(face.element()))
                        .map(c -> mesh.node(face.element(), c)))
            .mapToDouble(mesh::xM)
            .distinct()
            .toArray();
    section = GirderSection.of(mesh, inRow(region.midBay().centreXM(), 1));
    constraints = Ends.of(mesh, boundaries, section.neutralAxisM());
    steel = new SteelWeight(mesh);
    statics =
        new GirderStatics(mesh, boundaries.aftXM(), boundaries.foreXM(), section.neutralAxisM());
    stationsM = stations();
    Map<Integer, Strip> strips = new HashMap<>();
    section.strips().forEach(strip -> strips.put(strip.element(), strip));
    cornerAreasM2 = new double[4 * boundaries.faces().size()];
    for (int index = 0; index < boundaries.faces().size(); index++) {
      Face face = boundaries.faces().get(index);
      for (int corner = 0; corner < mesh.cornerCount(face.element()); corner++) {
        cornerAreasM2[4 * index + corner] =
            mesh.areaVectorM2(face.element()).getNorm()
                * NodalShares.of(mesh, face.element(), corner);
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

  /** Shear cases take the direct method, whichever is asked for. */
  public Loaded load(LoadCase loadCase, Method wanted) {
    Method method = loadCase.kind() == CaseKind.SHEAR ? Method.DIRECT : wanted;
    CasePressures pressures =
        new CasePressures(region, loadCase.pattern(), loadCase.wave(), loadCase.kind(), heaps);
    Loads loads = new Loads(mesh);
    double[] forcesKN = new double[3 * mesh.nodeCount()];
    steel.addTo(loads, forcesKN);
    apply(pressures, space -> true, loads, forcesKN);
    GirderStatics.Response response = statics.under(forcesKN);
    Target target = loadCase.target();
    double xM =
        target.station() == Target.Station.CENTRE
            ? target.xM()
            : inRow(target.xM(), target.station().inward());
    StationForces local = response.at(xM, EndMoments.NONE);
    double lengthM = boundaries.foreXM() - boundaries.aftXM();
    EndMoments ends =
        method == Method.DIRECT
            ? EndMoments.reaching(target, local, lengthM, (xM - boundaries.aftXM()) / lengthM)
            : EndMoments.NONE;
    loads.addTieLoad(Ends.AFT, Vector3D.ZERO, ends.aftKNm());
    loads.addTieLoad(Ends.FORE, Vector3D.ZERO, ends.foreKNm());
    Set<Formula> formulas = new HashSet<>(loadCase.formulas());
    formulas.addAll(pressures.formulas());
    formulas.add(LoadFormula.FE_END_CONDITIONS);
    formulas.add(method == Method.DIRECT ? LoadFormula.DIRECT_METHOD : LoadFormula.SUPERIMPOSITION);
    CaseResult result =
        new CaseResult(
            loadCase,
            method,
            xM,
            local,
            local.momentKNm() - response.lengthwiseMomentKNm(xM),
            ends,
            adjusted(response.at(xM, ends), method, target),
            stationsM.stream().map(at -> response.at(at, EndMoments.NONE)).toList(),
            stationsM.stream().map(at -> adjusted(response.at(at, ends), method, target)).toList(),
            sectionFaces.stream()
                .map(SectionFace::face)
                .map(f -> pressures.in(f.space()).normalKPa(f.centroidM(), f.normal()))
                .toList(),
            Set.copyOf(formulas));
    return new Loaded(loads, result);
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
    double[] forcesKN = new double[3 * mesh.nodeCount()];
    apply(
        new CasePressures(region, pattern, calm, CaseKind.BENDING, heaps),
        spaces,
        new Loads(mesh),
        forcesKN);
    return IntStream.range(0, mesh.nodeCount()).mapToDouble(node -> forcesKN[3 * node + 2]).sum();
  }

  /** Each side of a wall is clipped at zero by itself, and only then do the two add up (KC 317). */
  private void apply(
      CasePressures pressures, Predicate<Space> spaces, Loads loads, double[] forcesKN) {
    List<Face> faces = boundaries.faces();
    for (int index = 0; index < faces.size(); index++) {
      Face face = faces.get(index);
      Pressure pressure = spaces.test(face.space()) ? pressures.in(face.space()) : Pressure.NONE;
      if (pressure == Pressure.NONE) {
        continue;
      }
      double normalKPa = pressure.normalKPa(face.centroidM(), face.normal());
      Vector3D shear = pressure.shearKPa(face.centroidM(), face.normal());
      loads.addPressure(face.element(), face.front() ? -normalKPa : normalKPa);
      Vector3D traction = shear.subtract(normalKPa, face.normal());
      for (int corner = 0; corner < mesh.cornerCount(face.element()); corner++) {
        int node = mesh.node(face.element(), corner);
        double areaM2 = cornerAreasM2[4 * index + corner];
        loads.addForce(node, areaM2 * shear.getX(), areaM2 * shear.getY(), areaM2 * shear.getZ());
        forcesKN[3 * node] += areaM2 * traction.getX();
        forcesKN[3 * node + 1] += areaM2 * traction.getY();
        forcesKN[3 * node + 2] += areaM2 * traction.getZ();
      }
    }
  }

  /** Superimposition brings the moments to the target at every station, and leaves the shear. */
  private static StationForces adjusted(StationForces deck, Method method, Target target) {
    return method == Method.DIRECT
        ? deck
        : new StationForces(
            target.momentKNm(), deck.shearKN(), target.horizontalKNm(), deck.horizontalShearKN());
  }

  /**
   * The middle of the row of elements beside x. Moment and shear jump at a bulkhead, so in its own
   * plane neither has one value.
   */
  private double inRow(double xM, int direction) {
    double stepM =
        DoubleStream.of(ringsM)
            .map(ring -> direction * (ring - xM))
            .filter(gap -> gap > SAME_PLANE_M)
            .min()
            .orElse(0);
    return xM + direction * stepM / 2;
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
            .flatMapToDouble(xM -> DoubleStream.of(inRow(xM, -1), inRow(xM, 1)));
    return DoubleStream.concat(
            DoubleStream.concat(even, marked), DoubleStream.of(region.midBay().centreXM()))
        .filter(xM -> xM > aftXM + SAME_PLANE_M && xM < foreXM - SAME_PLANE_M)
        .sorted()
        .distinct()
        .boxed()
        .toList();
  }
}
