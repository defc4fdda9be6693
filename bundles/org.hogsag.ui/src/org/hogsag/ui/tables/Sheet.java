package org.hogsag.ui.tables;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.fields.Fields;
import org.hogsag.ui.fields.RowFields;

/** What a table of members holds. */
enum Sheet {
  PLATES(
      Fields.PLATE_NAME.named("Plate"),
      Fields.Y1,
      Fields.Z1,
      Fields.Y2,
      Fields.Z2,
      Fields.RADIUS,
      Fields.THICKNESS.named("t [mm]"),
      Fields.STEEL,
      Fields.CORROSION.named("tc [mm]"),
      Fields.NET.named("Net t [mm]"),
      Fields.SPAN,
      Fields.FRAMES,
      Fields.WIDTH,
      Fields.STRAKE_NAME.named("Strake")) {
    @Override
    List<? extends EObject> rows(Plate plate) {
      return plate.getStrakes();
    }

    @Override
    EObject addRow(Section section, String plateName) {
      Plate plate = ShipFactory.eINSTANCE.createPlate();
      plate.getStrakes().add(ShipFactory.eINSTANCE.createStrake());
      section.getPlates().add(plate);
      return plate.getStrakes().get(0);
    }
  },

  LONGITUDINALS(
      RowFields.PLATE,
      Fields.PROFILE,
      Fields.SIDE,
      Fields.ROW_STEEL,
      Fields.ROW_CORROSION.named("tc [mm]"),
      Fields.ROW_NET,
      Fields.SNIPED,
      Fields.POSITIONS) {
    @Override
    List<? extends EObject> rows(Plate plate) {
      return plate.getStiffenerRows();
    }

    @Override
    EObject addRow(Section section, String plateName) {
      StiffenerRow row = ShipFactory.eINSTANCE.createStiffenerRow();
      RowFields.plateNamed(section, plateName).getStiffenerRows().add(row);
      return row;
    }
  };

  final List<Field> columns;

  Sheet(Field... columns) {
    this.columns = List.of(columns);
  }

  abstract List<? extends EObject> rows(Plate plate);

  abstract EObject addRow(Section section, String plateName);

  List<EObject> rows(Section section) {
    return section.getPlates().stream().<EObject>flatMap(plate -> rows(plate).stream()).toList();
  }
}
