package org.hogsag.report.cut;

import java.util.List;
import java.util.Set;
import org.hogsag.analysis.cut.CutResult;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.ship.Plate;
import org.hogsag.report.Json;
import org.hogsag.report.Table;
import org.hogsag.report.Text;

/** One cut: what was found and what was assumed. */
public final class CutReport {
  private CutReport() {}

  public static String summary(CutResult result) {
    List<Plate> plates = result.section().getPlates();
    return count(plates.size(), "plate")
        + ", "
        + count(plates.stream().mapToInt(plate -> plate.getStrakes().size()).sum(), "strake")
        + " and "
        + count(longitudinals(result), "longitudinal")
        + (result.section().isSymmetric() ? " on one side" : "");
  }

  public static String text(CutResult result) {
    StringBuilder text = new StringBuilder(Text.findings(result.findings()));
    result
        .huls()
        .ifPresent(
            huls ->
                text.append('\n')
                    .append(
                        new Table()
                            .number("Area", "m2", 4)
                            .moment("Mu hogging")
                            .moment("Mu sagging")
                            .row(
                                huls.idealisation().properties().areaM2(),
                                huls.hogging().ultimateMomentKNm(),
                                huls.sagging().ultimateMomentKNm())
                            .toText())
                    .append('\n')
                    .append(Text.unconfirmed(huls.formulas())));
    return text.toString();
  }

  public static Json json(CutResult result) {
    return new Json()
        .put("name", result.section().getName())
        .put("x_m", result.section().getXM())
        .put("plates", result.section().getPlates().size())
        .put("longitudinals", longitudinals(result))
        .put("area_m2", result.huls().map(huls -> huls.idealisation().properties().areaM2()))
        .put("hogging", result.huls().map(huls -> moment(huls.hogging().ultimateMomentKNm())))
        .put("sagging", result.huls().map(huls -> moment(huls.sagging().ultimateMomentKNm())))
        .put("notes", result.notes().stream().map(Finding::asRemark).toList())
        .findings(result.findings())
        .unconfirmed(result.huls().map(HulsResult::formulas).orElse(Set.of()));
  }

  static Json moment(double ultimateKNm) {
    return new Json().put("ultimate_moment_kNm", ultimateKNm);
  }

  private static String count(int number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }

  private static int longitudinals(CutResult result) {
    return result.section().getPlates().stream()
        .flatMap(plate -> plate.getStiffenerRows().stream())
        .mapToInt(row -> row.getPositionsM().size())
        .sum();
  }
}
