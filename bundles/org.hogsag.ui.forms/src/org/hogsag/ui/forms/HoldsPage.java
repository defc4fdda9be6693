package org.hogsag.ui.forms;

import static org.hogsag.ui.forms.FormFields.number;
import static org.hogsag.ui.forms.FormFields.plain;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipPackage.Literals;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.kit.ShipPage;
import org.hogsag.ui.paint.PictureCanvas;

/** The cargo holds or tanks, as a table under a side view. */
@NonNullByDefault({})
public final class HoldsPage implements ShipPage {
  private static final int PICTURE_HEIGHT_PX = 104;

  private static final List<Field> COLUMNS =
      List.of(
          FormFields.name(Literals.HOLD__NAME),
          number("Aft x [m]", Literals.HOLD__AFT_XM),
          number("Fore x [m]", Literals.HOLD__FORE_XM),
          number("Volume [m\u00b3]", Literals.HOLD__VOLUME_M3, "from the section"),
          number(
              "M_H [t]",
              Literals.HOLD__HOMOGENEOUS_MASS_T,
              "no mass in homogeneous loading is given"),
          number(
              "M_HD [t]", Literals.HOLD__ALTERNATE_MASS_T, "no mass in alternate loading is given"),
          number("M_BLK [t]", Literals.HOLD__BLOCK_MASS_T, "no mass in block loading is given"),
          plain("Empty in alternate", Literals.HOLD__EMPTY_IN_ALTERNATE),
          plain("Ballast hold", Literals.HOLD__BALLAST_HOLD),
          number("Heavy cargo [t/m\u00b3]", Literals.HOLD__CARGO_DENSITY_TPER_M3, "the rule's"),
          number("Repose [\u00b0]", Literals.HOLD__REPOSE_ANGLE_DEG, "the rule's"),
          number("Hatch length [m]", Literals.HOLD__HATCH_LENGTH_M),
          number("Coaming [m]", Literals.HOLD__COAMING_HEIGHT_M),
          number("Coaming [m\u00b3]", Literals.HOLD__COAMING_VOLUME_M3),
          FormFields.reference("Section", Literals.HOLD__SECTION, "(nearest)"));

  @Override
  public void createControl(Composite parent, ShipDocument document) {
    Ship ship = document.ship();
    Composite page = Pages.create(parent, document, Literals.SHIP__HOLDS);
    SideView view = new SideView(ship);
    PictureCanvas picture = new PictureCanvas(page, view);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(SWT.DEFAULT, PICTURE_HEIGHT_PX)
        .applyTo(picture);
    PartTable table =
        new PartTable(
            page,
            document,
            new PartTable.Rows(
                "Hold",
                () -> List.copyOf(ship.getHolds()),
                () -> add(ship),
                hold -> delete(ship, hold)),
            COLUMNS);
    table.onSelection(
        () -> {
          view.highlight(table.selected().orElse(null));
          picture.redraw();
        });
    document.onChange(picture, picture::redraw);
  }

  /** A hold of the same length aft of the last one, as holds are numbered from the bow. */
  private static Hold add(Ship ship) {
    List<Hold> holds = ship.getHolds();
    Hold hold = ShipFactory.eINSTANCE.createHold();
    hold.setName(Ships.freeName(List.copyOf(holds), Integer.toString(holds.size() + 1)));
    if (!holds.isEmpty()) {
      Hold last = holds.get(holds.size() - 1);
      hold.setForeXM(last.getAftXM());
      hold.setAftXM(Double.parseDouble(Numbers.rounded(2 * last.getAftXM() - last.getForeXM())));
    }
    holds.add(hold);
    return hold;
  }

  private static void delete(Ship ship, EObject hold) {
    ship.getLoadingConditions()
        .forEach(condition -> condition.getHoldLoads().removeIf(load -> load.getHold() == hold));
    EcoreUtil.remove(hold);
  }
}
