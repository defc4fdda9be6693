package org.hogsag.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.OptionalDouble;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.SmithFormula;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Drawing;
import org.hogsag.pictures.Ink;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ToolkitTest {
  private static final String SCRIPT = "<script>\"&\u0001";

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }

  @Test
  void numbers() {
    assertEquals("-1,234,567.80", Numbers.grouped(-1234567.8, 2));
    assertEquals("-123", Numbers.grouped(-123, 0));
    assertEquals("0.0", Numbers.grouped(-0.01, 1));
    assertEquals("1.05", Numbers.auto(1.05));
    assertEquals("6,074,087", Numbers.auto(6074087.04));
    assertEquals("1.001", Numbers.utilisation(1.0001));
    assertEquals("1.000", Numbers.utilisation(0.9999));
  }

  @Test
  void textTablesAlignAndKeepOneLineARow() {
    Table table =
        new Table()
            .text("Name")
            .number("t", "mm", 1)
            .row("a\nb\u001b", 1234.56)
            .row("c", OptionalDouble.empty());
    assertEquals("Name        t\n           mm\na b   1,234.6\nc           -\n", table.toText());
  }

  @Test
  void csvKeepsTextAsTextAndNumbersAsNumbers() {
    Table table =
        new Table()
            .text("Name")
            .number("M", "kNm", 0)
            .row("=1+1", -1234.5)
            .row("a\nb,\"c\"", Table.NONE)
            .row(" @x", 1e7);
    assertEquals(
        "Name,M [kNm]\r\n'=1+1,-1234.5\r\n\"a\nb,\"\"c\"\"\",\r\n' @x,10000000\r\n", Csv.of(table));
  }

  @Test
  void jsonHasNoInventedNumbers() {
    String json =
        new Json()
            .put("a", Double.NaN)
            .put("b", List.of(1, "x"))
            .put("c", OptionalDouble.empty())
            .toString();
    assertEquals("{\"a\":null,\"b\":[1,\"x\"],\"c\":null}", json.replaceAll("\\s", ""));
  }

  @Test
  void aPageEscapesTextAndNamesOnlyUnconfirmedFormulas() {
    Table table = new Table().text(SCRIPT).symbols("s").row(SCRIPT, SCRIPT);
    String html =
        new Page(SCRIPT, SCRIPT)
            .verdict(Status.PASS, SCRIPT, SCRIPT)
            .heading(SCRIPT)
            .heading("b")
            .heading("c")
            .subheading(SCRIPT)
            .paragraph(SCRIPT)
            .explanation(SCRIPT)
            .findings(List.of(Finding.unsafe("script", SCRIPT)))
            .table(table, SCRIPT)
            .formulas(List.of(SmithFormula.FREE_EDGE_PANEL, SmithFormula.TWO_PASS_STEELS))
            .html();
    assertFalse(html.contains("<script"));
    assertTrue(html.contains("&lt;script&gt;"));
    assertTrue(html.contains(SmithFormula.FREE_EDGE_PANEL.title()));
    assertFalse(html.contains(SmithFormula.TWO_PASS_STEELS.clause()));
    assertTrue(html.contains("no class approval"));
  }

  @Test
  void symbolsAreTypeset() {
    assertEquals(
        "γ<sub>W</sub> f<sub>β</sub> × L<sup>2</sup> ≤ N/mm<sup>2</sup>",
        Html.symbols("gamma_W f_beta x L^2 <= N/mm2").toString());
  }

  @Test
  void aChartIsWellFormedWhateverItsLabels() throws Exception {
    double[] values = {0, 1, 2};
    Document svg =
        parse(
            new Chart("Curvature", SCRIPT)
                .line(SCRIPT, values, values)
                .points("Peak", values, values)
                .svg(900));
    assertEquals(0, svg.getElementsByTagName("script").getLength());
    String text = svg.getDocumentElement().getTextContent();
    assertTrue(
        text.contains("Curvature") && text.contains("Peak") && text.contains("<script>"), text);
  }

  @Test
  void aDrawingHasOneScaleForBothAxes() throws Exception {
    List<Point> corner = List.of(new Point(0, 0), new Point(40, 0), new Point(40, 10));
    Document svg =
        parse(
            new Drawing(SCRIPT)
                .line(corner, Ink.BLUE, 2, SCRIPT)
                .legend(SCRIPT, Ink.BLUE)
                .svg(900));
    String[] px =
        svg.getElementsByTagName("title")
            .item(0)
            .getNextSibling()
            .getAttributes()
            .getNamedItem("d")
            .getNodeValue()
            .substring(1)
            .split("[ ,]");
    double across = Double.parseDouble(px[2]) - Double.parseDouble(px[0]);
    double up = Double.parseDouble(px[3]) - Double.parseDouble(px[5]);
    assertEquals(4, across / up, 0.01);
  }
}
