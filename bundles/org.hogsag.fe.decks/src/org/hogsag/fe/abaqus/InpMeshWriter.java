package org.hogsag.fe.abaqus;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.Precision;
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

  /** Elements that share a section card. For beams, {@code side} is the section's first axis. */
  private record Group(
      int property, ElementKind kind, Vector3D side, double sideMm, double upMm, double shearMPa) {}

  /** A material card. A transverse shear modulus of 0 leaves the material isotropic. */
  private record MaterialCard(Material material, double shearMPa) {}

  private final Mesh mesh;
  private final Units units;
  private final boolean calculix;
  private final Function<Material, String> materialExtra;
  private final boolean thinShells;

  /**
   * @param materialExtra lines to add to a material, such as {@code *PLASTIC}; may be empty
   */
  public InpMeshWriter(Mesh mesh, DeckFormat format, Function<Material, String> materialExtra) {
    this(mesh, format, Units.MM_N, materialExtra, false);
  }

  /** For a linear analysis, in which CalculiX's shells can be kept from locking. */
  InpMeshWriter(Mesh mesh, DeckFormat format, Units units) {
    this(mesh, format, units, material -> "", format == DeckFormat.CALCULIX);
  }

  private InpMeshWriter(
      Mesh mesh,
      DeckFormat format,
      Units units,
      Function<Material, String> materialExtra,
      boolean thinShells) {
    this.mesh = mesh;
    this.units = units;
    this.calculix = format == DeckFormat.CALCULIX;
    this.materialExtra = materialExtra;
    this.thinShells = thinShells;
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
            "For CalculiX, rods became square bars of the same area, and beams without a shape became rectangles of the same area and the same inertia about their strong axis.")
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
    groups
        .keySet()
        .forEach(group -> materials.putIfAbsent(materialCard(group), "M" + (materials.size() + 1)));
    materials.forEach((card, name) -> material(out, card, name));
    List<String> sets = new ArrayList<>();
    AtomicInteger lastId = new AtomicInteger(mesh.highestId());
    groups.forEach(
        (group, elements) -> {
          List<InpSections.Card> cards = cards(group);
          for (int i = 0; i < cards.size(); i++) {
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
            out.tag("name", property.name());
            cards.get(i).write(out, set, materials.getOrDefault(materialCard(group), ""));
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
    if (card.shearMPa() == 0) {
      out.line("*ELASTIC").reals(modulus, poisson).end();
    } else {
      double shear = card.shearMPa() / units.stressMPa();
      out.line("*ELASTIC, TYPE=ENGINEERING CONSTANTS");
      out.reals(
              modulus,
              modulus,
              modulus,
              poisson,
              poisson,
              poisson,
              modulus / (2 + 2 * poisson),
              shear)
          .end()
          .real(shear)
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

  private MaterialCard materialCard(Group group) {
    return new MaterialCard(mesh.properties().get(group.property()).material(), group.shearMPa());
  }

  /**
   * A linear element cannot bend into an S, so between held edges CalculiX's shell resists with its
   * shear stiffness G t / L instead of a plate's 12 D / L^3, a thousand times less. Level plates
   * would then carry the shear force of girders and floors. Adding the missing bending flexibility
   * to that in transverse shear gives 1 / G' = 1 / G + (1 - nu^2) L^2 / (E t^2); the membrane is
   * unchanged.
   */
  private double transverseShearMPa(int element) {
    Property.Shell shell = (Property.Shell) mesh.property(element);
    double squareMm2 =
        MM_PER_M
            * MM_PER_M
            * mesh.areaVectorM2(element).getNorm()
            * (mesh.kind(element) == ElementKind.TRIANGLE ? 2 : 1);
    // Rounded to a power of two, so that like elements share a material.
    double slenderness =
        Math.scalb(
            1.0,
            Math.getExponent(
                Math.sqrt(2) * squareMm2 / (shell.thicknessMm() * shell.thicknessMm())));
    double poisson = shell.material().poissonRatio();
    return shell.material().youngsModulusMPa()
        / (2 + 2 * poisson + (1 - poisson * poisson) * slenderness);
  }

  private void element(DeckText out, int id, int element) {
    out.integer(id);
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      out.text(",").integer(mesh.nodeId(mesh.node(element, corner)));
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
          thinShells ? transverseShearMPa(element) : 0);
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
        new Vector3D(round(side.getX(), 1e6), round(side.getY(), 1e6), round(side.getZ(), 1e6)),
        round(offsetMm.dotProduct(side), 1e3),
        round(offsetMm.dotProduct(axis.crossProduct(side)), 1e3),
        0);
  }

  private String type(Group group) {
    return switch (group.kind()) {
      case QUAD -> "S4";
      case TRIANGLE -> "S3";
      case LINE ->
          !calculix && mesh.properties().get(group.property()) instanceof Property.Rod
              ? "T3D2"
              : "B31";
    };
  }

  private List<InpSections.Card> cards(Group group) {
    Property property = mesh.properties().get(group.property());
    if (property instanceof Property.Shell shell) {
      return List.of(InpSections.shell(shell, units));
    }
    InpSections sections = new InpSections(units, group.side(), group.sideMm(), group.upMm());
    return calculix ? sections.rectangles(property) : List.of(sections.abaqus(property));
  }

  private static double round(double value, double perUnit) {
    return Math.round(value * perUnit) / perUnit;
  }
}
