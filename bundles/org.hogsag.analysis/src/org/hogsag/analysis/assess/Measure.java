package org.hogsag.analysis.assess;

/** What can be asked of a {@link Reading}. Greater is worse, and NaN is not judged. */
public enum Measure {
  STRESS,
  YIELD,
  BUCKLING;

  public double of(Reading reading) {
    return switch (this) {
      case STRESS -> reading.stressMPa();
      case YIELD -> reading.yielding();
      case BUCKLING -> reading.buckling();
    };
  }
}
