package org.hogsag.importers.table;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The unit in which a column's numbers are returned, with the units that it converts from. */
public enum Unit {
  TEXT("", ""),
  SHARE("", "%=0.01"),
  METRE("m", "m=1 metre=1 metres=1 meter=1 meters=1 cm=0.01 mm=0.001"),
  MILLIMETRE("mm", "mm=1 cm=10 m=1000"),
  MEGAPASCAL(
      "N/mm2", "gpa=1000 mpa=1 n/mm2=1 nmm2=1 kpa=0.001 kn/m2=0.001 pa=0.000001 n/m2=0.000001"),
  TONNE("t", "t=1 tonne=1 tonnes=1 kg=0.001 kt=1000"),
  DENSITY("t/m3", "t/m3=1 kg/m3=0.001"),
  KILONEWTON("kN", "kn=1 mn=1000 n=0.001 t=" + GRAVITY_MS2 + " tf=" + GRAVITY_MS2),
  KILONEWTON_METRE(
      "kNm", "knm=1 mnm=1000 gnm=1000000 nm=0.001 tm=" + GRAVITY_MS2 + " tfm=" + GRAVITY_MS2);

  private final String symbol;
  private final Map<String, BigDecimal> factors = new HashMap<>();

  Unit(String symbol, String conversions) {
    this.symbol = symbol;
    for (String conversion : conversions.split(" ")) {
      String[] parts = conversion.split("=");
      if (parts.length == 2) {
        factors.put(parts[0], new BigDecimal(parts[1]));
      }
    }
  }

  public String symbol() {
    return symbol;
  }

  /** What a number in the typed unit is multiplied by; empty if it does not convert. */
  Optional<BigDecimal> factorFrom(String typed) {
    String key =
        Normalizer.normalize(typed, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\s.*^\u00b7\u22c5-]", "");
    return Optional.ofNullable(factors.get(key));
  }

  static boolean isAny(String typed) {
    for (Unit unit : values()) {
      if (unit.factorFrom(typed).isPresent()) {
        return true;
      }
    }
    return false;
  }
}
