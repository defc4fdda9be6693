package org.hogsag.fe.deck;

/** Adds up rectangles in a deck's section axes (u, v), for a shape that is no bar, T or L. */
public final class SectionParts {
  private final Fields card;
  private double area;
  private double momentU;
  private double momentV;
  private double squareU;
  private double squareV;
  private double product;
  private double openTorsion;

  public SectionParts(Fields card) {
    this.card = card;
  }

  public SectionParts rectangle(double alongU, double alongV, double centreU, double centreV) {
    return add(alongU, alongV, 1, 0, centreU, centreV);
  }

  /** A thin wall, by the ends of its mid-line. */
  public SectionParts wall(double fromU, double fromV, double toU, double toV, double thickness) {
    double length = Math.hypot(toU - fromU, toV - fromV);
    if (length == 0) {
      throw card.error("a wall has no length");
    }
    return add(
        length,
        thickness,
        (toU - fromU) / length,
        (toV - fromV) / length,
        (fromU + toU) / 2,
        (fromV + toV) / 2);
  }

  public LibrarySection open() {
    return closed(0, 1);
  }

  /**
   * With Bredt's torsion constant.
   *
   * @param enclosedArea by the walls' mid-lines
   * @param slenderness the sum of their length over thickness
   */
  public LibrarySection closed(double enclosedArea, double slenderness) {
    if (!(area > 0)) {
      throw card.error("the section has no area");
    }
    return LibrarySection.general(
            card,
            area,
            Math.max(0, squareV - momentV * momentV / area),
            Math.max(0, squareU - momentU * momentU / area),
            product - momentU * momentV / area,
            openTorsion + 4 * enclosedArea * enclosedArea / slenderness)
        .centredAt(momentU / area, momentV / area);
  }

  /** A box about the origin. The walls are those at +u, +v, -u and -v. */
  public static LibrarySection box(Fields card, double alongU, double alongV, double... walls) {
    double insideU = alongU - walls[0] - walls[2];
    double middleU = (walls[2] - walls[0]) / 2;
    double meanU = (alongU + insideU) / 2;
    double meanV = alongV - (walls[1] + walls[3]) / 2;
    if (walls[1] + walls[3] > alongV) {
      throw card.error("the dimensions do not form a section");
    }
    return new SectionParts(card)
        .rectangle(walls[0], alongV, (alongU - walls[0]) / 2, 0)
        .rectangle(insideU, walls[1], middleU, (alongV - walls[1]) / 2)
        .rectangle(walls[2], alongV, (walls[2] - alongU) / 2, 0)
        .rectangle(insideU, walls[3], middleU, (walls[3] - alongV) / 2)
        .closed(
            meanU * meanV,
            meanV / walls[0] + meanU / walls[1] + meanV / walls[2] + meanU / walls[3]);
  }

  /** An I on the v axis, whose lower face is at {@code footV}. */
  public static LibrarySection eye(
      Fields card, double footV, double height, double web, Flange lower, Flange upper) {
    double clear = height - lower.thickness() - upper.thickness();
    return new SectionParts(card)
        .rectangle(lower.breadth(), lower.thickness(), 0, footV + lower.thickness() / 2)
        .rectangle(web, clear, 0, footV + lower.thickness() + clear / 2)
        .rectangle(upper.breadth(), upper.thickness(), 0, footV + height - upper.thickness() / 2)
        .open();
  }

  /** One flange of an I. */
  public record Flange(double breadth, double thickness) {}

  private SectionParts add(
      double length, double width, double cos, double sin, double centreU, double centreV) {
    if (length < 0 || width < 0) {
      throw card.error("the dimensions do not form a section");
    }
    double part = length * width;
    double along = length * length / 12;
    double across = width * width / 12;
    area += part;
    momentU += part * centreU;
    momentV += part * centreV;
    squareU += part * (along * cos * cos + across * sin * sin + centreU * centreU);
    squareV += part * (along * sin * sin + across * cos * cos + centreV * centreV);
    product += part * ((along - across) * cos * sin + centreU * centreV);
    openTorsion += part * Math.pow(Math.min(length, width), 2) / 3;
    return this;
  }
}
