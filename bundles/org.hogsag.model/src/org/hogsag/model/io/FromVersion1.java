package org.hogsag.model.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.FeLoads;
import org.hogsag.model.ship.Ship;

/** Version 1 had no choice: a check covered the hull girder, and FE loads were those of CSR-BC. */
final class FromVersion1 implements Migration {
  @Override
  public void migrate(Ship ship, Consumer<Finding> findings) {
    List<String> more = new ArrayList<>();
    // A setting that was typed into an old file is meant.
    if (!ship.isSetCheckScope()) {
      ship.setCheckScope(CheckScope.GIRDER);
      more.add("checkScope=\"all\" (--scope all) adds buckling and local strength");
    }
    if (!ship.isSetFeLoads()) {
      ship.setFeLoads(FeLoads.CSR_BC);
      if (!ship.getHolds().isEmpty() && "CSR-H".equals(ship.getRuleSet())) {
        more.add("feLoads=\"CSR-H\" (--loads CSR-H) gives the harmonised FE loads");
      }
    }
    // Without particulars there is neither a check nor a load case.
    if (ship.getParticulars() != null && !more.isEmpty()) {
      findings.accept(
          Finding.note(
                  "format-version-1",
                  "a file of format version 1 keeps the scope and loads that it had;")
              .withRemedy(String.join(", and ", more) + "."));
    }
  }
}
