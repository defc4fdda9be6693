package org.hogsag.ui.edits;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Opening;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Strake;
import org.hogsag.model.ship.Vertex;

/** Compartments, damage, openings, meshing overrides and deletion. */
public final class SectionEdits {
  private static final double NEW_OPENING_M = 0.6;

  private SectionEdits() {}

  /** Says what the cell around the point is. {@code known} are the compartments in that cell. */
  public static Compartment assign(
      Section section, List<Compartment> known, Point point, CompartmentKind kind) {
    if (!known.isEmpty()) {
      List<EObject> others =
          section.getCompartments().stream()
              .filter(other -> !known.contains(other))
              .map(EObject.class::cast)
              .toList();
      for (Compartment compartment : known) {
        // Its name would tie it to a tank of the old kind, or speak of that kind.
        if (compartment.getKind() != kind) {
          compartment.setName(Ships.freeName(others, Labels.words(kind.getLiteral())));
          compartment.setKind(kind);
          compartment.setDensityTPerM3(null);
        }
      }
      return known.get(0);
    }
    Compartment compartment = ShipFactory.eINSTANCE.createCompartment();
    compartment.setName(
        Ships.freeName(List.copyOf(section.getCompartments()), Labels.words(kind.getLiteral())));
    compartment.setKind(kind);
    compartment.setYM(Plates.tidy(point.yM()));
    compartment.setZM(Plates.tidy(point.zM()));
    section.getCompartments().add(compartment);
    return compartment;
  }

  public static List<Point> box(Point corner, Point opposite) {
    return List.of(
        corner,
        new Point(opposite.yM(), corner.zM()),
        opposite,
        new Point(corner.yM(), opposite.zM()));
  }

  public static Damage addDamage(Section section, List<Point> outline) {
    Damage damage = ShipFactory.eINSTANCE.createDamage();
    damage.setName(Ships.freeName(List.copyOf(section.getDamages()), "damage"));
    reshape(damage, outline);
    section.getDamages().add(damage);
    return damage;
  }

  public static List<Point> outline(Damage damage) {
    return damage.getOutline().stream().map(at -> new Point(at.getYM(), at.getZM())).toList();
  }

  public static void reshape(Damage damage, List<Point> outline) {
    damage.getOutline().clear();
    for (Point point : outline) {
      Vertex vertex = ShipFactory.eINSTANCE.createVertex();
      vertex.setYM(Plates.tidy(point.yM()));
      vertex.setZM(Plates.tidy(point.zM()));
      damage.getOutline().add(vertex);
    }
  }

  /** A manhole in the middle of the plate. */
  public static Opening addOpening(Plate plate) {
    double lengthM = PlatePath.of(plate).lengthM();
    Opening opening = ShipFactory.eINSTANCE.createOpening();
    opening.setCentreM(Plates.tidy(lengthM / 2));
    opening.setBreadthM(Plates.tidy(Math.min(NEW_OPENING_M, lengthM / 4)));
    plate.getOpenings().add(opening);
    return opening;
  }

  /** The name of the action that sets an override. */
  public static String label(MeshingOverride override) {
    return switch (override) {
      case NONE -> "Mesh by the Rule";
      case HARD_CORNER -> "Force Hard Corner";
      case EXCLUDE -> "Exclude from the Section";
    };
  }

  /** Overrides just the selected steel, and returns it. */
  public static Selection override(Selection selection, MeshingOverride override) {
    return SelectionEdits.change(
        selection,
        objects -> {
          for (EObject object : objects) {
            if (object instanceof Member member) {
              override(member, override);
            }
          }
        });
  }

  /**
   * To go back to the rule, a strake's plate must first hand its override down to all its strakes.
   */
  private static void override(Member member, MeshingOverride override) {
    if (override == MeshingOverride.NONE && member instanceof Strake strake) {
      Plate plate = strake.getPlate();
      plate.getStrakes().stream()
          .filter(other -> other.getMeshingOverride() == override)
          .forEach(other -> other.setMeshingOverride(plate.getMeshingOverride()));
      plate.setMeshingOverride(override);
    } else if (override == MeshingOverride.NONE && member instanceof Plate plate) {
      plate.getStrakes().forEach(strake -> strake.setMeshingOverride(override));
      plate.getStiffenerRows().forEach(row -> row.setMeshingOverride(override));
    }
    member.setMeshingOverride(override);
  }

  public static boolean canDelete(EObject object) {
    return object.eContainer() != null && !(object instanceof Section);
  }

  /** A plate goes with its last strake. Any other strake leaves its width to a neighbour. */
  public static void delete(List<EObject> objects) {
    for (EObject object : objects) {
      if (object instanceof Strake strake && strake.getPlate() != null) {
        delete(strake);
      } else if (canDelete(object)) {
        EcoreUtil.remove(object);
      }
    }
  }

  /** Holds that named the section fall back on the nearest one. */
  public static void deleteSection(Section section) {
    section.getShip().getHolds().stream()
        .filter(hold -> hold.getSection() == section)
        .forEach(hold -> hold.setSection(null));
    EcoreUtil.remove(section);
  }

  private static void delete(Strake strake) {
    Plate plate = strake.getPlate();
    List<Strake> strakes = plate.getStrakes();
    if (strakes.size() == 1) {
      EcoreUtil.remove(plate);
      return;
    }
    int index = strakes.indexOf(strake);
    Strake heir = strakes.get(index == 0 ? 1 : index - 1);
    if (heir.getWidthM() != null && strake.getWidthM() != null) {
      heir.setWidthM(Plates.tidy(heir.getWidthM() + strake.getWidthM()));
    }
    strakes.remove(strake);
    PlateEdits.openLastStrake(plate);
  }
}
