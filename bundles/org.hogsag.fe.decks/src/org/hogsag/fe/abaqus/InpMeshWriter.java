package org.hogsag.fe.abaqus;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.Precision;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.deck.IntList;
import org.hogsag.fe.deck.Units;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.ElementKind;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;

/**
 * Writes nodes, elements, sections and materials, with the sets {@code NALL} and {@code EALL}.
 * CalculiX has no T or L, so there a flange is a second beam, with an id above the mesh's.
 */
public final class InpMeshWriter {
  private static final double MM_PER_M = 1e3;

  /**
   * Elements that share a section card.
   *
   * @param side a beam section's first axis
   * @param axisMm along a beam whose material depends on it; otherwise zero
   */
  private record Group(
      int property,
      ElementKind kind,
      Vector3D side,
      double sideMm,
      double upMm,
      Vector3D axisMm,
      Optional<BrickModuli> shell) {}

  /** Isotropic if it has no moduli of its own. */
  private record MaterialCard(Material material, Optional<BrickModuli> moduli) {}

  private record Part(InpSections.Card section, MaterialCard material) {}

  private final Mesh mesh;
  private final List<List<Integer>> midsides;
  private final Units units;
  private final boolean calculix;
  private final Function<Material, String> materialExtra;
  private final boolean thin;

  /**
   * @param midsides for each shell, the nodes on its sides, which make it quadratic; or none at all
   * @param materialExtra lines to add to a material, such as {@code *PLASTIC}; may be empty
   */
  public InpMeshWriter(
      Mesh mesh,
      List<List<Integer>> midsides,
      DeckFormat format,
      Function<Material, String> materialExtra) {
    this(mesh, midsides, format, Units.MM_N, materialExtra, false);
  }

  /** For a linear analysis, in which CalculiX's shells and beams can be kept from locking. */
  InpMeshWriter(Mesh mesh, DeckFormat format, Units units) {
    this(mesh, List.of(), format, units, material -> "", format == DeckFormat.CALCULIX);
  }

  private InpMeshWriter(
      Mesh mesh,
      List<List<Integer>> midsides,
      DeckFormat format,
      Units units,
      Function<Material, String> materialExtra,
      boolean thin) {
    this.mesh = mesh;
    this.midsides = midsides;
    this.units = units;
    this.calculix = format == DeckFormat.CALCULIX;
    this.materialExtra = materialExtra;
    this.thin = thin;
  }

  /** Where the deck cannot say what the mesh says. */
  public Optional<String> approximation() {
    if (!calculix && IntStream.range(0, mesh.elementCount()).anyMatch(this::isOffSideways)) {
      return Optional.of(
          "Warning: for Abaqus, flat bars and Ts lost the part of their offset that is square to the web.");
    }
    boolean shapeless =
        mesh.properties().stream()
            .anyMatch(
                property ->
                    property instanceof Property.Rod
                        || property instanceof Property.Beam beam
                            && beam.section() instanceof BeamSection.General);
    return calculix && shapeless
        ? Optional.of(
            "For CalculiX, rods became square bars of the same area, and beams without a shape became rectangles of the same area and the same inertia about their strong axis. Their torsional stiffness is lost.")
        : Optional.empty();
  }

  public void write(DeckText out) {
    out.line("*NODE, NSET=NALL");
    for (int node = 0; node < mesh.nodeCount(); node++) {
      out.integer(mesh.nodeId(node))
          .text(",")
          .reals(mesh.positionM(node).scalarMultiply(1 / units.lengthM()).toArray())
          .end();
    }

    Map<Group, IntList> groups = new LinkedHashMap<>();
    for (int element = 0; element < mesh.elementCount(); element++) {
      groups.computeIfAbsent(group(element), group -> new IntList()).add(element);
    }
    Map<MaterialCard, String> materials = new LinkedHashMap<>();
    groups.keySet().stream()
        .flatMap(group -> parts(group).stream())
        .forEach(part -> materials.putIfAbsent(part.material(), "M" + (materials.size() + 1)));
    materials.forEach((card, name) -> material(out, card, name));
    List<String> sets = new ArrayList<>();
    AtomicInteger lastId = new AtomicInteger(mesh.highestId());
    groups.forEach(
        (group, elements) -> {
          List<Part> parts = parts(group);
          for (int i = 0; i < parts.size(); i++) {
            String set = "P" + (sets.size() + 1);
            sets.add(set);
            out.line("*ELEMENT, TYPE=" + type(group) + ", ELSET=" + set);
            boolean own = i == 0;
            elements.stream()
                .forEach(
                    element ->
                        element(
                            out,
                            own ? mesh.elementId(element) : lastId.incrementAndGet(),
                            element));
            Property property = mesh.properties().get(group.property());
            if (group.axisMm().getNorm() > 0) {
              out.line("*ORIENTATION, NAME=" + set)
                  .reals(
                      DoubleStream.concat(
                              DoubleStream.of(group.axisMm().normalize().toArray()),
                              DoubleStream.of(group.side().toArray()))
                          .toArray())
                  .end();
            }
            out.tag("name", property.name());
            parts
                .get(i)
                .section()
                .write(out, set, materials.getOrDefault(parts.get(i).material(), ""));
          }
        });
    out.line("*ELSET, ELSET=EALL");
    sets.forEach(out::line);
  }

  private void material(DeckText out, MaterialCard card, String name) {
    Material material = card.material();
    out.tag("name", material.name()).line("*MATERIAL, NAME=" + name);
    // A *PLASTIC card would make the analysis nonlinear.
    material
        .yieldMPa()
        .ifPresent(
            stress ->
                out.tag(
                    "yield",
                    BigDecimal.valueOf(Precision.round(stress / units.stressMPa(), 3))
                        .toPlainString()));
    double modulus = material.youngsModulusMPa() / units.stressMPa();
    double poisson = material.poissonRatio();
    if (card.moduli().isEmpty()) {
      out.line("*ELASTIC").reals(modulus, poisson).end();
    } else {
      BrickModuli moduli = card.moduli().get();
      double across = moduli.acrossMPa() / units.stressMPa();
      out.line("*ELASTIC, TYPE=ENGINEERING CONSTANTS");
      out.reals(
              modulus,
              across,
              across,
              poisson,
              poisson,
              poisson,
              moduli.shear12MPa() / units.stressMPa(),
              moduli.shear13MPa() / units.stressMPa())
          .end()
          .real(moduli.shear23MPa() / units.stressMPa())
          .end();
    }
    if (material.densityTM3() > 0) {
      out.line("*DENSITY").real(material.densityTM3() / units.densityTM3()).end();
    }
    materialExtra.apply(material).lines().forEach(out::line);
  }

  private boolean isOffSideways(int element) {
    return mesh.property(element) instanceof Property.Beam beam
        && beam.section() instanceof BeamSection.Shaped shaped
        && shaped.shape() != BeamSection.Shape.ANGLE
        && Math.abs(group(element).sideMm()) > 1;
  }

  private void element(DeckText out, int id, int element) {
    out.integer(id);
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      out.text(",").integer(mesh.nodeId(mesh.node(element, corner)));
    }
    if (!midsides.isEmpty()) {
      midsides.get(element).forEach(node -> out.text(",").integer(mesh.nodeId(node)));
    }
    out.end();
  }

  private Group group(int element) {
    int property = mesh.propertyIndex(element);
    if (mesh.isShell(element)) {
      return new Group(
          property,
          mesh.kind(element),
          Vector3D.ZERO,
          0,
          0,
          Vector3D.ZERO,
          thin ? Optional.of(BrickModuli.ofShell(mesh, element)) : Optional.empty());
    }
    Vector3D axis = mesh.axisM(element).normalize();
    Vector3D up =
        mesh.property(element) instanceof Property.Beam
            ? mesh.placement(element).web()
            : axis.orthogonal();
    Vector3D side = up.crossProduct(axis).normalize();
    Vector3D offsetMm = mesh.offsetM(element).scalarMultiply(MM_PER_M);
    return new Group(
        property,
        ElementKind.LINE,
        rounded(side),
        round(offsetMm.dotProduct(side), 1e3),
        round(offsetMm.dotProduct(axis.crossProduct(side)), 1e3),
        // To two digits, so that like beams share a material.
        thin
            ? rounded(axis)
                .scalarMultiply(Numbers.round(MM_PER_M * mesh.axisM(element).getNorm(), 2))
            : Vector3D.ZERO,
        Optional.empty());
  }

  private String type(Group group) {
    return switch (group.kind()) {
      case QUAD -> midsides.isEmpty() ? "S4" : "S8R";
      case TRIANGLE -> midsides.isEmpty() ? "S3" : calculix ? "S6" : "STRI65";
      case LINE ->
          !calculix && mesh.properties().get(group.property()) instanceof Property.Rod
              ? "T3D2"
              : "B31";
    };
  }

  private List<Part> parts(Group group) {
    Property property = mesh.properties().get(group.property());
    MaterialCard plain = new MaterialCard(property.material(), group.shell());
    if (property instanceof Property.Shell shell) {
      return List.of(new Part(InpSections.shell(shell, units), plain));
    }
    InpSections sections = new InpSections(units, group.side(), group.sideMm(), group.upMm());
    if (!calculix) {
      return List.of(new Part(sections.abaqus(property), plain));
    }
    double lengthMm = Math.rint(group.axisMm().getNorm());
    return sections.rectangles(property).stream()
        .map(
            part ->
                new Part(
                    sections.rectangle(part, thin),
                    thin
                        ? new MaterialCard(
                            property.material(),
                            Optional.of(BrickModuli.ofBeam(property.material(), part, lengthMm)))
                        : plain))
        .toList();
  }

  private static Vector3D rounded(Vector3D unit) {
    return new Vector3D(round(unit.getX(), 1e6), round(unit.getY(), 1e6), round(unit.getZ(), 1e6));
  }

  private static double round(double value, double perUnit) {
    return Math.round(value * perUnit) / perUnit;
  }
}
