package org.hogsag.ui.forms;

import static org.hogsag.ui.forms.FormFields.choice;
import static org.hogsag.ui.forms.FormFields.number;
import static org.hogsag.ui.forms.FormFields.plain;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.hogsag.model.ship.Reinforcement;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipPackage.Literals;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.kit.ShipPage;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.paint.PictureCanvas;

/** The gross scantlings of the members that a section does not show, under a sketch of them. */
@NonNullByDefault({})
public final class TransversePage implements ShipPage {
  private static final int SKETCH_HEIGHT_PX = 200;

  private static final List<Field> STEEL =
      group(
          FormFields.reference("Steel", Literals.TRANSVERSE_STRUCTURE__MATERIAL, "not given"),
          size("Corrosion addition [mm]", Literals.TRANSVERSE_STRUCTURE__CORROSION_ADDITION_MM));

  private static final List<Field> WEBS =
      group(
          size("Floors, hopper webs [mm]", Literals.TRANSVERSE_STRUCTURE__FLOOR_THICKNESS_MM),
          size("Other webs [mm]", Literals.TRANSVERSE_STRUCTURE__WEB_FRAME_THICKNESS_MM),
          size("a  Tank web depth [m]", Literals.TRANSVERSE_STRUCTURE__TANK_WEB_DEPTH_M),
          size("b  Web frame depth [m]", Literals.TRANSVERSE_STRUCTURE__WEB_FRAME_DEPTH_M),
          size("Face plates", Literals.TRANSVERSE_STRUCTURE__WEB_FACE_PLATE),
          size("Web stiffeners", Literals.TRANSVERSE_STRUCTURE__WEB_STIFFENER_PROFILE),
          size("c  Manhole height [m]", Literals.TRANSVERSE_STRUCTURE__MANHOLE_HEIGHT_M),
          size("Manhole-free ends [m]", Literals.TRANSVERSE_STRUCTURE__MANHOLE_CLEARANCE_M));

  private static final List<Field> FRAMES =
      group(
          size("Side frame profile", Literals.TRANSVERSE_STRUCTURE__SIDE_FRAME_PROFILE),
          size("d  Bracket length [m]", Literals.TRANSVERSE_STRUCTURE__FRAME_BRACKET_LENGTH_M),
          size("e  Bracket depth [m]", Literals.TRANSVERSE_STRUCTURE__FRAME_BRACKET_DEPTH_M),
          size("Brackets [mm]", Literals.TRANSVERSE_STRUCTURE__FRAME_BRACKET_THICKNESS_MM));

  private static final List<Field> HATCHES =
      group(
          size("Cross deck [mm]", Literals.TRANSVERSE_STRUCTURE__CROSS_DECK_THICKNESS_MM),
          size("Cross deck beams", Literals.TRANSVERSE_STRUCTURE__CROSS_DECK_BEAM_PROFILE),
          size("Cross deck girders", Literals.TRANSVERSE_STRUCTURE__CROSS_DECK_GIRDER_PROFILE),
          size(
              "f  Hatch end beam depth [m]", Literals.TRANSVERSE_STRUCTURE__HATCH_END_BEAM_DEPTH_M),
          size("Hatch end beams [mm]", Literals.TRANSVERSE_STRUCTURE__HATCH_END_BEAM_THICKNESS_MM),
          size("Coamings [mm]", Literals.TRANSVERSE_STRUCTURE__COAMING_THICKNESS_MM));

  private static final List<Field> CROSS_TIES =
      group(
          number(
              "g  Height [m]", Literals.TRANSVERSE_STRUCTURE__CROSS_TIE_HEIGHT_M, "no cross ties"),
          size("h  Depth [m]", Literals.TRANSVERSE_STRUCTURE__CROSS_TIE_DEPTH_M),
          size("Cross ties [mm]", Literals.TRANSVERSE_STRUCTURE__CROSS_TIE_THICKNESS_MM));

  private static final List<Field> BULKHEADS =
      group(
          choice(
              "Kind",
              Literals.TRANSVERSE_STRUCTURE__BULKHEAD_KIND,
              "as usual",
              "corrugated",
              "plane"),
          size("Bulkhead plating [mm]", Literals.TRANSVERSE_STRUCTURE__BULKHEAD_THICKNESS_MM),
          size("i  Corrugation spacing [m]", Literals.TRANSVERSE_STRUCTURE__CORRUGATION_SPACING_M),
          size("j  Corrugation depth [m]", Literals.TRANSVERSE_STRUCTURE__CORRUGATION_DEPTH_M),
          size("k  Corrugation flange [m]", Literals.TRANSVERSE_STRUCTURE__CORRUGATION_FLANGE_M),
          size(
              "Stiffeners, also of tank ends",
              Literals.TRANSVERSE_STRUCTURE__BULKHEAD_STIFFENER_PROFILE),
          size("Number of stringers", Literals.TRANSVERSE_STRUCTURE__STRINGER_COUNT),
          size("l  Stringer depth [m]", Literals.TRANSVERSE_STRUCTURE__STRINGER_DEPTH_M),
          size("Stringers [mm]", Literals.TRANSVERSE_STRUCTURE__STRINGER_THICKNESS_MM),
          size("Stringer face plates", Literals.TRANSVERSE_STRUCTURE__STRINGER_FACE_PLATE));

  private static final List<Field> STOOLS =
      group(
          size("m  Lower stool height [m]", Literals.TRANSVERSE_STRUCTURE__LOWER_STOOL_HEIGHT_M),
          size("n  Lower stool base [m]", Literals.TRANSVERSE_STRUCTURE__LOWER_STOOL_BASE_WIDTH_M),
          size("o  Lower stool top [m]", Literals.TRANSVERSE_STRUCTURE__LOWER_STOOL_TOP_WIDTH_M),
          size("p  Upper stool height [m]", Literals.TRANSVERSE_STRUCTURE__UPPER_STOOL_HEIGHT_M),
          size("q  Upper stool at deck [m]", Literals.TRANSVERSE_STRUCTURE__UPPER_STOOL_WIDTH_M),
          size(
              "r  Upper stool bottom [m]",
              Literals.TRANSVERSE_STRUCTURE__UPPER_STOOL_BOTTOM_WIDTH_M),
          size("Stool plating [mm]", Literals.TRANSVERSE_STRUCTURE__STOOL_THICKNESS_MM),
          size("Shelf plates [mm]", Literals.TRANSVERSE_STRUCTURE__SHELF_THICKNESS_MM),
          size("Diaphragms [mm]", Literals.TRANSVERSE_STRUCTURE__DIAPHRAGM_THICKNESS_MM),
          size("Stool stiffeners", Literals.TRANSVERSE_STRUCTURE__STOOL_STIFFENER_PROFILE));

  @Override
  public void createControl(Composite parent, ShipDocument document) {
    Ship ship = document.ship();
    Composite page = Pages.create(parent, document, Literals.SHIP__TRANSVERSE_STRUCTURE);
    PictureCanvas sketch = new PictureCanvas(page, new TransverseSketch());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(SWT.DEFAULT, SKETCH_HEIGHT_PX)
        .applyTo(sketch);
    Pages.columns(
        page,
        (left, right) -> {
          FieldGroup.create(left, "All Members: Gross Scantlings", document, STEEL);
          FieldGroup.create(left, "Floors and Webs", document, WEBS);
          FieldGroup.create(left, "Side Frames", document, FRAMES);
          FieldGroup.create(left, "Cross Decks and Hatches", document, HATCHES);
          FieldGroup.create(left, "Cross Ties", document, CROSS_TIES);
          FieldGroup.create(right, "Bulkheads", document, BULKHEADS);
          FieldGroup.create(right, "Stools", document, STOOLS);
          Widgets.heading(right, 0).setText("Thicker Plates Near Bulkheads");
          new PartTable(
              right,
              document,
              new PartTable.Rows(
                  "Reinforcement",
                  () -> reinforcements(ship),
                  () -> addReinforcement(ship),
                  EcoreUtil::remove),
              List.of(
                  plain("Member", Literals.REINFORCEMENT__MEMBER),
                  number("Each side [m]", Literals.REINFORCEMENT__LENGTH_M),
                  number("Added [mm]", Literals.REINFORCEMENT__ADDED_THICKNESS_MM)));
        });
  }

  private static List<EObject> reinforcements(Ship ship) {
    return ship.getTransverseStructure() == null
        ? List.of()
        : List.copyOf(ship.getTransverseStructure().getReinforcements());
  }

  private static Reinforcement addReinforcement(Ship ship) {
    if (ship.getTransverseStructure() == null) {
      ship.setTransverseStructure(ShipFactory.eINSTANCE.createTransverseStructure());
    }
    Reinforcement added = ShipFactory.eINSTANCE.createReinforcement();
    added.setMember("floors");
    ship.getTransverseStructure().getReinforcements().add(added);
    return added;
  }

  private static Field size(String label, EAttribute attribute) {
    return number(label, attribute, "assumed");
  }

  private static List<Field> group(Field... fields) {
    return Stream.of(fields)
        .map(field -> FormFields.within(Literals.SHIP__TRANSVERSE_STRUCTURE, field))
        .toList();
  }
}
