package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.idealisation.layout.Bounds;

/** A lower or an upper stool: two sloping, stiffened sides, a shelf plate and diaphragms. */
final class Stool {
  private final Site site;
  private final String name;
  private final BulkheadShape.Stool size;
  private final HoldSplit split;
  private final boolean lower;
  private final double rootZM;
  private final double shelfZM;

  /**
   * @param beside the same stool in another cargo space, whose sides these must continue
   */
  Stool(
      Site site, boolean lower, BulkheadShape.Stool size, HoldSplit split, Optional<Stool> beside) {
    this.site = site;
    this.lower = lower;
    this.size = size;
    this.split = split;
    name = lower ? "lower stool" : "upper stool";
    rootZM = lower ? site.cargoBounds().minZM() : site.cargoBounds().maxZM();
    shelfZM = beside.map(other -> other.shelfZM).orElse(split.levelM());
  }

  double heightM() {
    return Math.abs(split.levelM() - rootZM);
  }

  /** From the bulkhead's mid-plane to its side at this height; 0 beyond the shelf. */
  double halfWidthM(double zM) {
    double share = (zM - rootZM) / (shelfZM - rootZM);
    return share > 1 + 1e-6 ? 0 : (size.rootM() + share * (size.shelfM() - size.rootM())) / 2;
  }

  private double halfWidthAtM(int point) {
    double zM = site.mesh().point(point).zM();
    boolean onShelf = split.shelf().contains(point) || lower == zM > shelfZM;
    return onShelf ? size.shelfM() / 2 : halfWidthM(zM);
  }

  void add() {
    Scantlings scantlings = site.scantlings();
    Skin skin = scantlings.plate(name + "s", Size.STOOL);
    Skin shelf =
        scantlings.skin(
            name + " shelves",
            scantlings.of(Size.SHELF, scantlings.of(Size.STOOL)),
            scantlings.isTyped(Size.SHELF) || scantlings.isTyped(Size.STOOL));
    Web web =
        Web.lined(
            site.mesh(),
            site.grid(),
            lower ? split.below() : split.above(),
            false,
            site.grid().sizeM());
    Set<Integer> girders = new HashSet<>(lower ? site.grid().junctions() : site.deckGirders());
    Bounds bounds = site.bounds(split.shelf());
    List<List<Integer>> diaphragms =
        Web.spaced(
            web.lines(),
            line -> site.mesh().point(root(line)).yM(),
            line -> girders.contains(root(line)),
            List.of(bounds.minYM(), bounds.maxYM()),
            site.girderGapM());
    web.stiffened().removeAll(diaphragms);
    for (double xM : site.stations().bulkheadsM()) {
      for (int side : List.of(-1, 1)) {
        IntToDoubleFunction sideM = point -> xM + side * halfWidthAtM(point);
        web.place(sideM, skin);
        web.stiffen(sideM, () -> scantlings.bar("stool stiffeners", Stiffening.STOOL), -side, skin);
      }
      site.plating()
          .add(split.shelf(), xM - size.shelfM() / 2, xM + size.shelfM() / 2, any -> shelf);
      // They take their nodes from the plating, so they wait for it.
      site.plating().then(() -> diaphragms.forEach(line -> diaphragm(line, xM)));
    }
    site.notes()
        .add(
            "The "
                + name
                + "s are "
                + Numbers.number(heightM())
                + " m high, so that their shelves end on a line of nodes.");
  }

  private int root(List<Integer> line) {
    return line.get(lower ? 0 : line.size() - 1);
  }

  private void diaphragm(List<Integer> line, double xM) {
    Skin skin = site.scantlings().plate(name + " diaphragms", Size.DIAPHRAGM);
    int foot = line.get(0);
    int head = line.get(line.size() - 1);
    List<Integer> below =
        site.plating().rail(foot, xM - halfWidthAtM(foot), xM + halfWidthAtM(foot));
    for (int point : line.subList(1, line.size())) {
      double aftM = xM - halfWidthAtM(point);
      double widthM = 2 * halfWidthAtM(point);
      int parts = 2 * SectionGrid.divisions(widthM / 2, site.grid().sizeM());
      List<Integer> row =
          point == head
              ? site.plating().rail(head, aftM, aftM + widthM)
              : IntStream.rangeClosed(0, parts)
                  .mapToObj(i -> site.mesh().node(point, aftM + widthM * i / parts))
                  .toList();
      List<Integer> loop = new ArrayList<>(below);
      loop.addAll(Loops.reversed(row));
      site.mesh().fill(loop, at -> skin, Assembly.BARE);
      if (point != head) {
        site.mesh()
            .stiffen(
                row,
                site.scantlings().bar("stool stiffeners", Stiffening.STOOL),
                Vector3D.PLUS_J,
                skin.thicknessMm());
      }
      below = row;
    }
  }
}
