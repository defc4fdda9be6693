package org.hogsag.ui.edits;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/**
 * One thing that can be selected. The parts of a member are known by their place, so they stay
 * selected while their row or strake is divided or joined.
 */
public sealed interface Pick {
  /** The objects that it is, or is part of; none once it has gone. */
  List<? extends EObject> owners();

  /** A plate, strake, row, opening, compartment or damage. */
  record Whole(EObject object) implements Pick {
    @Override
    public List<EObject> owners() {
      return List.of(object);
    }
  }

  /** One longitudinal, at its distance from end 1. */
  record Bar(Plate plate, Side side, double atM) implements Pick {
    public static List<Bar> of(StiffenerRow row) {
      return row.getPositionsM().stream()
          .map(atM -> new Bar(row.getPlate(), row.getSide(), atM))
          .toList();
    }

    @Override
    public List<StiffenerRow> owners() {
      return plate.getStiffenerRows().stream()
          .filter(row -> row.getSide() == side && row.getPositionsM().contains(atM))
          .limit(1)
          .toList();
    }
  }

  /** The plating of an element, between two distances from end 1. */
  record Stretch(Plate plate, double fromM, double toM) implements Pick {
    private static final double TOUCH_M = 1e-6;

    @Override
    public List<Strake> owners() {
      double[] seamsM = Plates.seamsM(plate);
      return IntStream.range(0, seamsM.length - 1)
          .filter(i -> seamsM[i] < toM - TOUCH_M && seamsM[i + 1] > fromM + TOUCH_M)
          .mapToObj(plate.getStrakes()::get)
          .toList();
    }
  }

  /** The point at which one or more plates end. */
  record Joint(Section section, Point at) implements Pick {
    @Override
    public List<Plate> owners() {
      return Plates.shaped(section).stream()
          .filter(plate -> Joints.endsAt(PlatePath.of(plate), at))
          .toList();
    }
  }
}
