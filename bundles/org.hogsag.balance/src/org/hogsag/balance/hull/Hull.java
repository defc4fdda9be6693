package org.hogsag.balance.hull;

import java.util.List;

/** A watertight hull, as its immersed area at each x. */
public interface Hull {
  double aftXM();

  double foreXM();

  /** Of both sides, below a level. It grows no more above the deck, and is 0 beyond the ends. */
  double areaM2(double xM, double levelZM);

  double deckZM(double xM);

  /** The lowest point of the section at x. */
  double keelZM(double xM);

  /** The x at which the form may have a corner, or bends sharply. */
  List<Double> cornersXM();

  /** Where the form comes from, as a sentence. */
  String origin();
}
