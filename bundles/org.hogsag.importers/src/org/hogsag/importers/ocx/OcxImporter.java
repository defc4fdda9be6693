package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.importers.ImportOptions;
import org.hogsag.importers.Importer;
import org.hogsag.importers.Source;
import org.hogsag.model.Origins;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;

/** OCX models, of which one section is read. */
public final class OcxImporter implements Importer {
  @Override
  public Fit fit(Source source) {
    if (source.xmlRoot().filter("ocxXML"::equals).isPresent()) {
      return Fit.BY_CONTENT;
    }
    return source.extension().equals(OcxModel.EXTENSION) ? Fit.BY_NAME : Fit.NONE;
  }

  @Override
  public Ship read(Source source, ImportOptions options, Origins origins) {
    if (options.xM().isEmpty()) {
      throw new InputException(
          source.file()
              + ": this is an OCX model of the whole structure; take a section from it with 'hogsag cut FILE --x METRES -o SHIP'");
    }
    OcxModel model = OcxModel.read(source.file(), options.progress());
    List<Finding> findings =
        new ArrayList<>(
            List.of(
                OcxOptions.noCorrosion()
                    .withRemedy(
                        "Type the corrosion additions, or clear them and mark the compartments.")));
    Ship ship = model.newShip(findings::add);
    Section section = ShipFactory.eINSTANCE.createSection();
    ship.getSections().add(section);
    try {
      findings.addAll(
          model.cut(
              options.xM().getAsDouble(),
              OcxOptions.asBuilt(options.spanM(), options.half()),
              section));
    } catch (InputException e) {
      throw OcxModel.named(source.file(), e);
    }
    section.setName("x = " + Numbers.rounded(section.getXM()) + " m");
    findings.addAll(model.findings());
    model.placement().ifPresent(findings::add);
    findings.forEach(options.findings());
    return ship;
  }
}
