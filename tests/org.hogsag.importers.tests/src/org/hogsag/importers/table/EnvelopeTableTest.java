package org.hogsag.importers.table;

import static org.hogsag.testing.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.testing.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnvelopeTableTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private List<LimitStation> read(Path file) {
    return EnvelopeTable.read(
            file,
            LimitCondition.HARBOUR,
            TableOptions.of(finding -> warnings.add(finding.sentence())))
        .getStations();
  }

  private List<LimitStation> read(String text) throws IOException {
    return read(Files.writeString(folder.resolve("e.csv"), text));
  }

  @Test
  void sortsStationsAndLeavesGapsEmpty() throws IOException {
    String table =
        "x,hogging,sagging,positive_shear,negative_shear\n140,4200000,-3600000,90000,-85000\n0,0,,,\n";
    Path workbook =
        Files.write(folder.resolve("e.xlsx"), Inputs.zip(Inputs.workbook(Inputs.sheetRows(table))));
    for (List<LimitStation> stations : List.of(read(table), read(workbook))) {
      assertEquals(0, stations.get(0).getXM());
      assertNull(stations.get(0).getSaggingKNm());
      assertEquals(4_200_000, stations.get(1).getHoggingKNm());
      assertEquals(-3_600_000, stations.get(1).getSaggingKNm());
      assertEquals(90_000, stations.get(1).getPositiveShearKN());
      assertEquals(-85_000, stations.get(1).getNegativeShearKN());
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void readsThousandsByTheTablesOwnDecimalMark() throws IOException {
    for (String rows :
        List.of(
            "28,5;850.000;\u2212730.000",
            "28.5;850,000;-730,000",
            "28,5;850\u202f000;-730 000",
            "28.5;850'000;-7.3e5",
            "28;850.000;-730.000\n99;4.200.000;-1")) {
      LimitStation station = read("x;hog;sag\n" + rows).get(0);
      assertEquals(850_000, station.getHoggingKNm(), rows);
      assertEquals(-730_000, station.getSaggingKNm(), rows);
    }
    assertRefused(
        () -> read("x;hog\n28;850.000"), "row 2, column hogging", "could be 850.000 or 850000");
  }

  @Test
  void convertsUnitsAndMagnitudes() throws IOException {
    LimitStation station =
        read("X (m),Hogging [MNm],Sagging [t\u00b7m],Shear pos [t]\n10,4200,100000,1000").get(0);
    assertEquals(4_200_000, station.getHoggingKNm());
    assertEquals(-981_000, station.getSaggingKNm());
    assertEquals(9810, station.getPositiveShearKN());
    assertTrue(
        warnings.get(0).contains("column sagging: the values were taken as magnitudes"),
        warnings::toString);
  }

  @Test
  void anEmptyCellBetweenStationsIsPointedOut() throws IOException {
    read("x,hog,sag\n0,100,\n240,100,-100\n120,,-3000\n");
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("row 4, column hogging: empty"), warnings::toString);
    assertRefused(() -> read("x,hog,sagg [MNm]\n0,1,-1"), "column C", "'sagging'");
  }

  @Test
  void picksTheRowsOfItsCondition() throws IOException {
    List<LimitStation> stations = read("condition,x,hogging\nSea,10,1000\nHarbor,10,2000");
    assertEquals(1, stations.size());
    assertEquals(2000, stations.get(0).getHoggingKNm());
  }

  @Test
  void refusesWhatItCannotSettle() {
    assertRefused(() -> read("x,sagging\n1,-5\n2,5"), "row 3, column sagging", "sign");
    assertRefused(() -> read("x,sagging\n1,-5\n1,-6"), "row 3, column x", "twice");
    assertRefused(() -> read("x,moment\n1,5"), "hogging, sagging");
    assertRefused(() -> read("x/L,hogging\n0.5,5"), "lacks the column x");
    assertRefused(() -> read("x [frame],hogging\n120,5"), "column x", "'frame'");
    assertRefused(
        () -> read("condition,x,hogging\nflooded,1,5"), "no row has the condition harbour");
  }
}
