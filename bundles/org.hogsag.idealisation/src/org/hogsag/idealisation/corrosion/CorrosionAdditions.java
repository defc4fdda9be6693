package org.hogsag.idealisation.corrosion;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.layout.Root;
import org.hogsag.model.ship.Strake;

/** The corrosion addition of every member: as typed, or else from what lies on each side. */
public final class CorrosionAdditions {
  private static final int CELLS_NAMED = 3;

  private final Exposures exposures;
  private final CorrosionTable table;
  private final boolean asTyped;
  private final Map<Strake, Corrosion> strakes = new IdentityHashMap<>();
  private final List<Corrosion> roots = new ArrayList<>();

  public CorrosionAdditions(Layout layout, Cells cells, CorrosionTable table) {
    this(layout, cells, table, true);
  }

  /** The table's additions, whatever was typed. */
  public static CorrosionAdditions byRule(Layout layout, Cells cells, CorrosionTable table) {
    return new CorrosionAdditions(layout, cells, table, false);
  }

  private CorrosionAdditions(Layout layout, Cells cells, CorrosionTable table, boolean asTyped) {
    this.asTyped = asTyped;
    this.table = table;
    exposures = new Exposures(layout, cells);
    for (Edge edge : layout.edges()) {
      // A strake that spans several zones takes the worst.
      strakes.merge(
          edge.strake(),
          ofPlating(edge),
          (one, other) -> other.additionMm() > one.additionMm() ? other : one);
    }
    for (Root root : layout.roots()) {
      roots.add(ofStiffener(root));
    }
  }

  public Corrosion of(Strake strake) {
    return strakes.get(strake);
  }

  /** Of the longitudinal with this index in the layout. */
  public Corrosion ofRoot(int root) {
    return roots.get(root);
  }

  public Set<Formula> formulas() {
    return exposures.spaces().isEmpty() ? Set.of() : table.formulas(exposures.spaces());
  }

  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    if (!exposures.spaces().isEmpty()) {
      findings.addAll(table.findings(exposures.spaces()));
    }
    int count = exposures.unspecified().size();
    if (count > 0) {
      findings.add(
          Finding.warning(
                  "cells-without-compartment",
                  "Corrosion additions are those of a ballast tank in "
                      + count
                      + (count == 1 ? " cell" : " cells")
                      + " without a compartment (at "
                      + exposures.unspecified().stream()
                          .limit(CELLS_NAMED)
                          .map(Cell::place)
                          .collect(Collectors.joining("; "))
                      + (count > CELLS_NAMED ? "; ..." : "")
                      + ").")
              .withRemedy("Say what each cell is, or type the additions."));
    }
    return findings;
  }

  private Corrosion ofPlating(Edge edge) {
    Double typedMm = edge.strake().getCorrosionAdditionMm();
    if (asTyped && typedMm != null) {
      return Corrosion.typed(typedMm);
    }
    Exposure left = exposures.ofPlating(edge, true);
    Exposure right = exposures.ofPlating(edge, false);
    String spaces =
        Stream.of(left.space(), right.space())
            .sorted()
            .map(Exposure.Space::label)
            .collect(Collectors.joining(" / "));
    return new Corrosion(table.platingMm(left, right), spaces);
  }

  private Corrosion ofStiffener(Root root) {
    Double typedMm = root.row().getCorrosionAdditionMm();
    if (asTyped && typedMm != null) {
      return Corrosion.typed(typedMm);
    }
    Exposure around = exposures.ofStiffener(root);
    return new Corrosion(table.stiffenerMm(around), around.space().label());
  }
}
