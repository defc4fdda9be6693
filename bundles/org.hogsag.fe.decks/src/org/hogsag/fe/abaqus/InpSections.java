package org.hogsag.fe.abaqus;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.deck.Units;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Property;

/**
 * The section cards of a line element. Axis 1 is {@code side} and axis 2 runs up the web.
 *
 * @param sideMm the centroid's distance from the nodes along axis 1
 * @param upMm the same along axis 2
 */
record InpSections(Units units, Vector3D side, double sideMm, double upMm) {
  interface Card {
    void write(DeckText out, String set, String material);
  }

  /**
   * One of CalculiX's beams.
   *
   * @param swayDepthMm that of a rectangle of this area with the inertia that it stands for up the
   *     web
   */
  record Rectangle(
      double widthMm, double heightMm, double sideMm, double upMm, double swayDepthMm) {}

  static Card shell(Property.Shell shell, Units units) {
    return (out, set, material) -> {
      out.text("*SHELL SECTION, ELSET=" + set + ", MATERIAL=" + material);
      if (shell.offsetMm() != 0) {
        out.text(", OFFSET=").real(-shell.offsetMm() / shell.thicknessMm());
      }
      out.end().real(shell.thicknessMm() / units.lengthMm()).end();
    };
  }

  /** For CalculiX: a rectangle for the web, and one for a flange. */
  List<Rectangle> rectangles(Property property) {
    BeamSection section =
        property instanceof Property.Beam beam
            ? beam.section()
            : new BeamSection.General(((Property.Rod) property).areaMm2(), 0, 0, 0);
    if (!(section instanceof BeamSection.Shaped shaped)) {
      double area = section.areaMm2();
      double strong = Math.max(section.inertiaMm4(), section.lateralInertiaMm4());
      double depth = Math.sqrt(strong > 0 ? 12 * strong / area : area);
      double height = section.inertiaMm4() == strong ? depth : area / depth;
      return List.of(new Rectangle(area / height, height, sideMm, upMm, height));
    }
    double web = sideMm - shaped.lateralCentroidMm();
    double foot = upMm - shaped.centroidMm();
    // The web takes the shear force of the whole section.
    Rectangle first =
        new Rectangle(
            shaped.webThicknessMm(),
            shaped.webHeightMm(),
            web,
            foot + shaped.webHeightMm() / 2,
            Math.sqrt(12 * shaped.inertiaMm4() / (shaped.webThicknessMm() * shaped.webHeightMm())));
    return shaped.shape() == BeamSection.Shape.FLAT
        ? List.of(first)
        : List.of(
            first,
            new Rectangle(
                shaped.flangeBreadthMm(),
                shaped.flangeThicknessMm(),
                web + shaped.flangeShiftMm(),
                foot + shaped.flangeCentreMm(),
                shaped.flangeThicknessMm()));
  }

  /** For Abaqus: those shapes of its library whose origin can be put at the nodes. */
  Card abaqus(Property property) {
    if (property instanceof Property.Rod rod) {
      return (out, set, material) ->
          out.line("*SOLID SECTION, ELSET=" + set + ", MATERIAL=" + material)
              .real(rod.areaMm2() / Math.pow(units.lengthMm(), 2))
              .end();
    }
    BeamSection section = ((Property.Beam) property).section();
    if (!(section instanceof BeamSection.Shaped shaped)) {
      return general(section, property.material());
    }
    return (out, set, material) -> {
      out.text("*BEAM SECTION, ELSET=" + set + ", MATERIAL=" + material + ", SECTION=");
      shape(out, shaped);
      out.reals(side.toArray()).end();
    };
  }

  private void shape(DeckText out, BeamSection.Shaped shaped) {
    double foot = upMm - shaped.centroidMm();
    double web = sideMm - shaped.lateralCentroidMm();
    double thickness = shaped.webThicknessMm();
    double top = foot + shaped.flangeCentreMm();
    if (shaped.shape() == BeamSection.Shape.ANGLE) {
      out.line("ARBITRARY").text("2,").reals(lengths(web, foot, web, top, thickness)).end();
      out.reals(
              lengths(
                  web + shaped.flangeBreadthMm() - thickness / 2, top, shaped.flangeThicknessMm()))
          .end();
      return;
    }
    if (shaped.shape() == BeamSection.Shape.FLAT) {
      out.line("TRAPEZOID").reals(lengths(thickness, shaped.heightMm(), thickness, -foot)).end();
    } else {
      out.line("I")
          .reals(
              lengths(
                  -foot,
                  shaped.heightMm(),
                  0,
                  shaped.flangeBreadthMm(),
                  0,
                  shaped.flangeThicknessMm(),
                  thickness))
          .end();
    }
  }

  private Card general(BeamSection section, Material steel) {
    double fourth = Math.pow(units.lengthMm(), 4);
    double modulus = steel.youngsModulusMPa() / units.stressMPa();
    return (out, set, material) -> {
      out.tag("material", material)
          .text("*BEAM GENERAL SECTION, ELSET=" + set + ", SECTION=GENERAL");
      if (steel.densityTM3() > 0) {
        out.text(", DENSITY=").real(steel.densityTM3() / units.densityTM3());
      }
      out.end()
          .reals(
              section.areaMm2() / Math.sqrt(fourth),
              section.inertiaMm4() / fourth,
              0,
              section.lateralInertiaMm4() / fourth,
              section.torsionMm4() / fourth)
          .end();
      out.reals(side.toArray()).end();
      out.reals(modulus, modulus / (2 + 2 * steel.poissonRatio())).end();
      out.line("*CENTROID")
          .reals(lengths(sideMm, upMm))
          .end()
          .line("*SHEAR CENTER")
          .reals(lengths(sideMm, upMm))
          .end();
    };
  }

  private double[] lengths(double... millimetres) {
    return DoubleStream.of(millimetres).map(length -> length / units.lengthMm()).toArray();
  }

  /**
   * CalculiX gives an offset as the nodes' place in the section, in units of its size.
   *
   * @param oriented whether the material has the orientation that is named as the set is
   */
  Card rectangle(Rectangle part, boolean oriented) {
    return (out, set, material) -> {
      out.text("*BEAM SECTION, ELSET=" + set + ", MATERIAL=" + material + ", SECTION=RECT");
      out.text(oriented ? ", ORIENTATION=" + set : "");
      out.text(", OFFSET1=")
          .real(-part.sideMm() / part.widthMm())
          .text(", OFFSET2=")
          .real(-part.upMm() / part.heightMm())
          .end();
      out.reals(lengths(part.widthMm(), part.heightMm())).end().reals(side.toArray()).end();
    };
  }
}
