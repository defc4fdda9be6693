package org.hogsag.analysis.check;

import static org.hogsag.testing.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.hogsag.core.Progress;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.rules.Loading;
import org.hogsag.rules.LoadingManual;
import org.hogsag.templates.Dimensions;
import org.hogsag.templates.Template;
import org.junit.jupiter.api.Test;

class TemplateTest {
  @Test
  void whateverATemplateAcceptsGivesASoundShipOfThatSize() {
    Random random = new Random(11);
    for (Template template : EnumSet.complementOf(EnumSet.of(Template.CONTAINER_SHIP))) {
      for (int made = 0; made < 12; ) {
        double lengthM = random.nextDouble(90, 350);
        double breadthM = lengthM / random.nextDouble(4.5, 8);
        double depthM = breadthM / random.nextDouble(1.5, 2.5);
        Dimensions size =
            new Dimensions(
                lengthM,
                breadthM,
                depthM,
                depthM * random.nextDouble(0.4, 0.85),
                random.nextDouble(0.6, 1));
        if (template.objection(size).isEmpty()) {
          made++;
          Ship ship = template.sketch("x", size);
          assertEquals(
              List.of(),
              ShipValidator.validate(ship).stream().map(Problem::message).toList(),
              template + " " + size);
          List<Plate> plates = ship.getSections().get(0).getPlates();
          assertEquals(
              breadthM / 2, plates.stream().mapToDouble(Plate::getY2M).max().orElseThrow(), 0.001);
        }
      }
    }
  }

  @Test
  void alternateLoadingCarriesTheSameCargoAndItsShearForceIsContinuous() {
    Template template = Template.SINGLE_SIDE_BULK_CARRIER;
    List<LoadingCondition> conditions =
        LoadingManual.of(template.sketch("x", template.typical())).conditions().stream()
            .map(Loading::typed)
            .toList();
    List<HoldLoad> alternate =
        conditions.stream()
            .filter(condition -> condition.getName().equals("Alternate, departure"))
            .flatMap(condition -> condition.getHoldLoads().stream())
            .sorted(Comparator.comparing(load -> load.getHold().getName()))
            .toList();
    assertEquals(9, alternate.size());
    assertEquals(
        conditions.get(0).getHoldLoads().stream().mapToDouble(HoldLoad::getMassT).sum(),
        alternate.stream().mapToDouble(HoldLoad::getMassT).sum(),
        alternate.size());
    for (int i = 1; i < alternate.size(); i++) {
      HoldLoad load = alternate.get(i);
      assertEquals(alternate.get(i - 1).getAftShearKN(), load.getForeShearKN());
      // The force rises along a loaded hold, where the net load is downward.
      assertEquals(load.getMassT() > 0, load.getForeShearKN() > load.getAftShearKN());
    }
  }

  @Test
  void saysWhyItCannotDrawAShip() {
    assertRefused(
        () -> Template.TANKER.sketch("x", new Dimensions(240, 4.4, 2.1, 1.5, 0.8)),
        "Length over breadth is 54.55",
        "4.5 to 8");
    assertRefused(
        () -> Template.TANKER.sketch("x", new Dimensions(Double.NaN, 44, 21, 15, 0.8)),
        "The length");
    Ship overloaded = Template.BOX.sketch("x", Template.BOX.typical());
    overloaded
        .getStillWaterLimits()
        .get(0)
        .getStations()
        .forEach(station -> station.setHoggingKNm(20 * station.getHoggingKNm()));
    assertRefused(() -> Template.size(overloaded, Progress.NONE), "no plating up to 60 mm");
  }
}
