package org.hogsag.ui.edits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.ship.StiffenerRow;

/**
 * Changes and deletes exactly what is selected, dividing rows and strakes where it is only a part
 * of one.
 */
public final class SelectionEdits {
  private SelectionEdits() {}

  /**
   * Gives the change the selected steel as objects of its own, and afterwards joins what is alike
   * again.
   *
   * @return the same selection, where it now is
   */
  public static Selection change(Selection selection, Consumer<List<EObject>> change) {
    List<Pick.Stretch> stretches = selection.only(Pick.Stretch.class);
    List<StiffenerRow> rows = new ArrayList<>();
    positionsByRow(selection)
        .forEach((row, positionsM) -> rows.add(RowEdits.detach(row, positionsM)));
    stretches.forEach(stretch -> Seams.divide(stretch.plate(), stretch.fromM(), stretch.toM()));
    List<EObject> objects = new ArrayList<>(selection.objects());
    objects.addAll(rows);
    stretches.forEach(
        stretch -> objects.addAll(Seams.between(stretch.plate(), stretch.fromM(), stretch.toM())));
    change.accept(objects.stream().distinct().toList());

    List<Pick> after = new ArrayList<>(selection.picks());
    after.removeIf(Pick.Bar.class::isInstance);
    rows.forEach(row -> after.addAll(Pick.Bar.of(row)));
    rows.forEach(RowEdits::rejoin);
    for (Pick.Stretch stretch : stretches) {
      Seams.weld(stretch.plate(), stretch.toM());
      Seams.weld(stretch.plate(), stretch.fromM());
    }
    return Selection.of(after);
  }

  /** Slides the selected longitudinals along their plates, as far as all of them can go. */
  public static Selection slide(Selection selection, double byM) {
    List<Pick> after = new ArrayList<>(selection.objects().stream().map(Pick.Whole::new).toList());
    Map<StiffenerRow, List<Double>> moving = longitudinals(selection);
    double shiftM = room(selection, byM);
    moving.forEach(
        (row, positionsM) -> {
          RowEdits.place(
              row,
              row.getPositionsM().stream()
                  .map(
                      atM ->
                          positionsM.contains(atM)
                              ? Double.valueOf(Plates.tidy(atM + shiftM))
                              : atM)
                  .toList());
          if (!selection.covers(row)) {
            positionsM.forEach(
                atM ->
                    after.add(
                        new Pick.Bar(row.getPlate(), row.getSide(), Plates.tidy(atM + shiftM))));
          }
        });
    return Selection.of(after);
  }

  /** As much of a slide as leaves every selected longitudinal on its plate. */
  public static double room(Selection selection, double byM) {
    double shiftM = byM;
    for (Map.Entry<StiffenerRow, List<Double>> row : longitudinals(selection).entrySet()) {
      double lengthM = PlatePath.of(row.getKey().getPlate()).lengthM();
      for (double atM : row.getValue()) {
        shiftM = Math.max(-atM, Math.min(lengthM - atM, shiftM));
      }
    }
    return shiftM;
  }

  /** The positions of the longitudinals that are selected singly or with their row. */
  public static Map<StiffenerRow, List<Double>> longitudinals(Selection selection) {
    Map<StiffenerRow, List<Double>> all = positionsByRow(selection);
    for (EObject object : selection.objects()) {
      if (object instanceof StiffenerRow row) {
        all.put(row, List.copyOf(row.getPositionsM()));
      }
    }
    return all;
  }

  public static void delete(Selection selection) {
    positionsByRow(selection)
        .forEach((row, positionsM) -> EcoreUtil.remove(RowEdits.detach(row, positionsM)));
    // From end 2 backwards, so that the distances of the others hold.
    selection.only(Pick.Stretch.class).stream()
        .sorted(Comparator.comparingDouble(stretch -> -stretch.fromM()))
        .forEach(stretch -> PlateEdits.cutOut(stretch.plate(), stretch.fromM(), stretch.toM()));
    SectionEdits.delete(selection.objects());
  }

  private static Map<StiffenerRow, List<Double>> positionsByRow(Selection selection) {
    Map<StiffenerRow, List<Double>> positionsM = new LinkedHashMap<>();
    for (Pick.Bar bar : selection.only(Pick.Bar.class)) {
      bar.owners()
          .forEach(row -> positionsM.computeIfAbsent(row, key -> new ArrayList<>()).add(bar.atM()));
    }
    return positionsM;
  }
}
