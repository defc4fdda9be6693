package org.hogsag.ui.forms;

import static org.hogsag.ui.forms.FormFields.choice;
import static org.hogsag.ui.forms.FormFields.number;
import static org.hogsag.ui.forms.FormFields.plain;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.hogsag.core.InputException;
import org.hogsag.model.Grades;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipPackage.Literals;
import org.hogsag.rules.RuleSet;
import org.hogsag.rules.RuleSets;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.kit.ShipPage;
import org.hogsag.ui.kit.Widgets;

/** The rule set, the main particulars and the materials. */
@NonNullByDefault({})
public final class ParticularsPage implements ShipPage {
  private static final String NEEDED = "needed to check";

  private static final List<Field> SHIP =
      List.of(
          plain("Name", Literals.SHIP__NAME),
          plain("Description", Literals.SHIP__DESCRIPTION),
          FormFields.within(
              Literals.SHIP__PARTICULARS, choice("Type", Literals.PARTICULARS__SHIP_TYPE)));

  private static final List<Field> DIMENSIONS =
      within(
          Literals.SHIP__PARTICULARS,
          number("Rule length L [m]", Literals.PARTICULARS__RULE_LENGTH_M, NEEDED),
          number("Breadth B [m]", Literals.PARTICULARS__BREADTH_M, NEEDED),
          number("Depth D [m]", Literals.PARTICULARS__DEPTH_M, NEEDED),
          number("Scantling draught [m]", Literals.PARTICULARS__SCANTLING_DRAUGHT_M, NEEDED),
          number("Block coefficient", Literals.PARTICULARS__BLOCK_COEFFICIENT, NEEDED),
          plain("Double side", Literals.PARTICULARS__DOUBLE_SIDE));

  private static final List<Field> RULES =
      List.of(
          FormFields.oneOf(
              "Rule set",
              Literals.SHIP,
              ship -> RuleSets.all().stream().map(RuleSet::id).toList(),
              ship -> ((Ship) ship).getRuleSet(),
              (ship, id) -> ((Ship) ship).setRuleSet(id)),
          choice(
              "Check covers",
              Literals.SHIP__CHECK_SCOPE,
              "Girder, buckling and local strength",
              "Hull girder only"),
          choice("FE loads", Literals.SHIP__FE_LOADS, "Those of the rule set", "CSR-BC", "CSR-H"),
          FormFields.within(
              Literals.SHIP__EDITION,
              choice("Torsional buckling form", Literals.EDITION__TORSIONAL_FORM)),
          FormFields.within(
              Literals.SHIP__EDITION,
              number(
                  "Heading factor f\u03b2", Literals.EDITION__HEADING_FACTOR, "the rule set's")));

  private static final List<Field> BULK_CARRIER =
      within(
          Literals.SHIP__PARTICULARS,
          choice("Notation", Literals.PARTICULARS__BULK_NOTATION),
          plain("No loading in several ports {no MP}", Literals.PARTICULARS__NO_MULTIPORT),
          plain("Block loading", Literals.PARTICULARS__BLOCK_LOADING));

  private static final List<Field> CONTAINER_SHIP =
      within(
          Literals.SHIP__PARTICULARS,
          number("Waterplane coefficient", Literals.PARTICULARS__WATERPLANE_COEFFICIENT),
          number("Deck area forward of 0.8 L [m\u00b2]", Literals.PARTICULARS__BOW_DECK_AREA_M2),
          number(
              "Waterplane forward of 0.8 L [m\u00b2]",
              Literals.PARTICULARS__BOW_WATERPLANE_AREA_M2),
          number("Bow height above the waterline [m]", Literals.PARTICULARS__BOW_HEIGHT_M));

  private static final List<Field> LOADS =
      Stream.concat(
              within(
                  Literals.SHIP__PARTICULARS,
                  number("Service speed [knots]", Literals.PARTICULARS__SPEED_KNOTS),
                  number("Deadweight [t]", Literals.PARTICULARS__DEADWEIGHT_T),
                  number("Freeboard length [m]", Literals.PARTICULARS__FREEBOARD_LENGTH_M),
                  choice("Freeboard type", Literals.PARTICULARS__FREEBOARD_TYPE),
                  number(
                      "Normal ballast draught [m]", Literals.PARTICULARS__NORMAL_BALLAST_DRAUGHT_M),
                  number(
                      "Heavy ballast draught [m]", Literals.PARTICULARS__HEAVY_BALLAST_DRAUGHT_M),
                  number(
                      "Deepest ballast draught [m]",
                      Literals.PARTICULARS__DEEPEST_BALLAST_DRAUGHT_M),
                  number(
                      "Least ballast draught forward [m]",
                      Literals.PARTICULARS__FORE_BALLAST_DRAUGHT_M),
                  plain("Bilge keel", Literals.PARTICULARS__BILGE_KEEL))
                  .stream(),
              within(
                  Literals.SHIP__HULL_FORM,
                  number(
                      "Centre of buoyancy x [m]",
                      Literals.HULL_FORM__BUOYANCY_CENTRE_XM,
                      "a usual one"))
                  .stream())
          .toList();

  @Override
  public void createControl(Composite parent, ShipDocument document) {
    Composite page =
        Pages.create(
            parent,
            document,
            Literals.SHIP__PARTICULARS,
            Literals.SHIP__EDITION,
            Literals.SHIP__MATERIALS);
    Pages.columns(page, (left, right) -> fill(left, right, document));
  }

  private static void fill(Composite left, Composite right, ShipDocument document) {
    FieldGroup.create(left, "Main Dimensions", document, DIMENSIONS);
    FieldGroup.create(left, "Bulk Carrier", document, BULK_CARRIER);
    FieldGroup.create(left, "Container Ship, UR S11A", document, CONTAINER_SHIP);
    FieldGroup.create(left, "For Load Cases", document, LOADS);
    FieldGroup.create(right, "Ship", document, SHIP);
    FieldGroup.create(right, "Rules", document, RULES);
    Widgets.heading(right, 0).setText("Materials");
    Ship ship = document.ship();
    new PartTable(
        right,
        document,
        new PartTable.Rows(
            "Material",
            () -> List.copyOf(ship.getMaterials()),
            () ->
                Grades.material(
                    ship, Ships.freeName(List.copyOf(ship.getMaterials()), "Steel"), Double.NaN),
            material -> deleteMaterial(ship, material)),
        List.of(
            FormFields.name(Literals.MATERIAL__NAME),
            number("Yield stress [N/mm\u00b2]", Literals.MATERIAL__YIELD_MPA)));
  }

  private static void deleteMaterial(Ship ship, EObject material) {
    var uses = EcoreUtil.UsageCrossReferencer.find(material, ship).iterator();
    if (uses.hasNext()) {
      throw new InputException(
          Labels.of(uses.next().getEObject())
              + " is made of "
              + Labels.of(material)
              + ". Give it another first.");
    }
    EcoreUtil.remove(material);
  }

  private static List<Field> within(EReference holder, Field... fields) {
    return Stream.of(fields).map(field -> FormFields.within(holder, field)).toList();
  }
}
