package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.members.Member;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.TransverseStructure;

/**
 * Net scantlings of the members that a section does not show. What the ship file lacks is assumed
 * in proportion to the section. It records each assumption and each member that a model uses.
 */
public final class Scantlings {
  private final TransverseStructure given;
  private final Set<String> assumed = new LinkedHashSet<>();
  private final Map<String, Member> members = new LinkedHashMap<>();
  private final Set<String> longitudinal = new HashSet<>();
  private final double depthM;
  private final double plateMm;
  private final double lowestYieldMpa;

  public Scantlings(Ship ship, SectionGrid grid) {
    TransverseStructure structure = ship.getTransverseStructure();
    given = structure == null ? ShipFactory.eINSTANCE.createTransverseStructure() : structure;
    depthM = Bounds.of(grid.points()).heightM();
    List<Skin> skins = grid.runs().stream().map(Run::skins).flatMap(List::stream).toList();
    plateMm = skins.stream().mapToDouble(Skin::thicknessMm).sorted().toArray()[skins.size() / 2];
    lowestYieldMpa = skins.stream().mapToDouble(Skin::yieldMpa).min().orElseThrow();
  }

  /** The defaults that were asked for so far, such as "floor thickness 13 mm". */
  public List<String> assumed() {
    return new ArrayList<>(assumed);
  }

  public static String sentence(List<String> assumed) {
    return "Assumed, as the ship file does not give them: " + String.join("; ", assumed) + ".";
  }

  /** The plate web of a cell: a floor if the cell is in the bottom, else a web frame. */
  public Skin web(boolean floor) {
    return floor ? plate("floors", Size.FLOOR) : plate("web frames", Size.WEB);
  }

  TransverseStructure given() {
    return given;
  }

  /** The transverse members that were asked for so far, and those with manholes. */
  List<Member> members() {
    return List.copyOf(members.values());
  }

  boolean isTyped(Size size) {
    return size.typed.apply(given) != null;
  }

  boolean isTyped(Stiffening kind) {
    return kind.typed.apply(given) != null;
  }

  double of(Size size) {
    return of(size, size.share * (size.unit.equals("mm") ? plateMm : depthM));
  }

  double of(Size size, double usual) {
    return value(size.label, size.typed.apply(given), usual, size.unit);
  }

  /** Of something that a ship may lack: 0 if that is typed, or if it is neither typed nor usual. */
  double orNone(Size size, boolean usual) {
    Double typed = size.typed.apply(given);
    return (typed == null ? !usual : typed == 0) ? 0 : of(size);
  }

  /**
   * @param others the member's other scantlings; it is indicative if none of them all is typed
   */
  Skin plate(String name, Size thickness, Size... others) {
    return skin(
        name, of(thickness), isTyped(thickness) || Stream.of(others).anyMatch(this::isTyped));
  }

  Skin skin(String name, double grossMm, boolean typed) {
    double netMm = grossMm - corrosionMm() / 2;
    if (netMm <= 0) {
      throw new InputException(
          "Transverse structure: corrosion leaves nothing of the "
              + Numbers.number(grossMm)
              + " mm of the "
              + name);
    }
    record(name, typed, 1);
    return new Skin(name, netMm, yieldMpa(), corrosionMm());
  }

  Profile profile(Stiffening kind) {
    Profile typed = kind.typed.apply(given);
    if (typed != null) {
      return typed;
    }
    Profile usual = kind.usual(depthM, plateMm);
    assumed.add(kind.label + " " + usual);
    return usual;
  }

  Bar bar(String name, Stiffening kind) {
    return bar(name, Profiles.net(profile(kind), corrosionMm() / 2, yieldMpa()), isTyped(kind));
  }

  Bar bar(String name, BeamSection.Shaped net, boolean typed) {
    record(name, typed, 1);
    return new Bar(name, net, yieldMpa(), corrosionMm());
  }

  /** A web with its face plate as one beam, where it is too shallow for shells. */
  Bar girder(String name, Size thickness, Size depth) {
    BeamSection.Shaped face =
        Profiles.net(profile(Stiffening.FACE_PLATE), corrosionMm() / 2, yieldMpa());
    Skin web = plate(name, thickness, depth);
    return new Bar(
        name,
        new BeamSection.Shaped(
            BeamSection.Shape.TEE,
            1e3 * of(depth),
            web.thicknessMm(),
            face.heightMm(),
            face.webThicknessMm()),
        web.yieldMpa(),
        web.corrosionMm());
  }

  Skin corrugations() {
    Skin skin = plate("bulkheads", Size.BULKHEAD, Size.PITCH, Size.CORRUGATION_DEPTH, Size.FLANGE);
    members.computeIfPresent(
        skin.name(), (name, one) -> new Member(name, one.indicative(), 1, true));
    return skin;
  }

  /** The part of a web that lies in way of manholes. */
  Skin pierced(Skin web, double shearFactor) {
    Member whole = members.get(web.name());
    String name = web.name() + " at manholes";
    record(name, whole == null || !whole.indicative(), shearFactor);
    return new Skin(name, web.thicknessMm(), web.yieldMpa(), web.corrosionMm());
  }

  /** Says that the section has a member of this name, which is then never indicative. */
  void typedInSection(String name) {
    longitudinal.add(name);
  }

  private void record(String name, boolean typed, double shearFactor) {
    members.merge(
        name,
        new Member(name, !typed && !longitudinal.contains(name), shearFactor, false),
        (one, other) ->
            new Member(
                name,
                one.indicative() && other.indicative(),
                Math.max(one.shearFactor(), other.shearFactor()),
                one.corrugated()));
  }

  private double yieldMpa() {
    if (given.getMaterial() != null) {
      return given.getMaterial().getYieldMpa();
    }
    assumed.add("yield stress of transverse members " + Numbers.number(lowestYieldMpa) + " N/mm2");
    return lowestYieldMpa;
  }

  private double corrosionMm() {
    Double givenMm = given.getCorrosionAdditionMm();
    return givenMm != null
        ? givenMm
        : value("corrosion addition of transverse members", null, 0.17 * plateMm, "mm");
  }

  double value(String label, @Nullable Double typed, double usual, String unit) {
    if (typed == null) {
      double rounded = Numbers.round(usual, 2);
      assume(label + " " + Numbers.number(rounded) + " " + unit);
      return rounded;
    }
    if (!(typed > 0)) {
      throw new InputException("The " + label + " must be above 0 " + unit + ", not " + typed);
    }
    return typed;
  }

  void assume(String what) {
    assumed.add(what);
  }
}
