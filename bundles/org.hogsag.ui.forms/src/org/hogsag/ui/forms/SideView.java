package org.hogsag.ui.forms;

import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Pen;
import org.hogsag.pictures.Picture;

/** The holds and the sections along the rule length, with the bow to the right. */
@NonNullByDefault({})
final class SideView implements Picture {
  private static final int MARGIN_PX = 24;

  private final Ship ship;
  private EObject highlighted;

  SideView(Ship ship) {
    this.ship = ship;
  }

  void highlight(EObject hold) {
    highlighted = hold;
  }

  @Override
  public void paint(Pen pen, int widthPx, int heightPx) {
    pen.box(Ink.PAPER, 1, 0, 0, widthPx, heightPx);
    double lengthM =
        ship.getParticulars() == null ? Double.NaN : ship.getParticulars().getRuleLengthM();
    if (!(lengthM >= 1)) {
      pen.text(
          "Give the rule length under Particulars to see the holds here.",
          widthPx / 2.0,
          heightPx / 2.0,
          Pen.Align.CENTRE,
          Pen.Face.BODY,
          Ink.MUTED);
      return;
    }
    double left = MARGIN_PX;
    double right = widthPx - MARGIN_PX;
    double deck = MARGIN_PX;
    double keel = heightPx - MARGIN_PX;
    DoubleUnaryOperator pixel =
        xM -> left + (right - left) * Math.max(-0.1, Math.min(1.1, xM / lengthM));
    for (Hold hold : ship.getHolds()) {
      double aft = pixel.applyAsDouble(hold.getAftXM());
      double fore = pixel.applyAsDouble(hold.getForeXM());
      if (fore > aft) {
        Ink ink = hold == highlighted ? Ink.SELECTION : Ink.ORANGE;
        pen.box(
            ink,
            hold == highlighted ? 0.9 : hold.isEmptyInAlternate() ? 0.08 : 0.3,
            aft,
            deck,
            fore - aft,
            keel - deck);
        pen.line(Ink.MUTED, aft, deck, aft, keel, fore, keel, fore, deck);
        String note = hold.isBallastHold() ? "ballast" : hold.isEmptyInAlternate() ? "empty" : "";
        label(pen, Labels.name(hold), Pen.Face.BOLD, aft, fore, (deck + keel) / 2 - 8);
        label(pen, note, Pen.Face.SMALL, aft, fore, (deck + keel) / 2 + 10);
      }
    }
    double waist = (deck + keel) / 2;
    pen.stroke(
        Ink.TEXT,
        1.5,
        false,
        left - 10,
        deck,
        right + 14,
        deck,
        right,
        waist,
        right,
        keel,
        left + 16,
        keel,
        left - 10,
        waist,
        left - 10,
        deck);
    for (Section section : ship.getSections()) {
      if (section.getXM() != null && Double.isFinite(section.getXM())) {
        double x = pixel.applyAsDouble(section.getXM());
        pen.stroke(Ink.BLUE, 2, false, x, deck - 5, x, deck + 6);
        pen.stroke(Ink.BLUE, 2, false, x, keel - 6, x, keel + 5);
        pen.text(Labels.name(section), x, deck - 13, Pen.Align.CENTRE, Pen.Face.SMALL, Ink.BLUE);
      }
    }
    pen.text("x = 0", left, keel + 12, Pen.Align.CENTRE, Pen.Face.SMALL, Ink.MUTED);
    pen.text(
        Numbers.rounded(lengthM) + " m",
        right,
        keel + 12,
        Pen.Align.CENTRE,
        Pen.Face.SMALL,
        Ink.MUTED);
  }

  private static void label(
      Pen pen, String text, Pen.Face face, double aft, double fore, double y) {
    if (pen.widthPx(text, face) < fore - aft) {
      pen.text(text, (aft + fore) / 2, y, Pen.Align.CENTRE, face, Ink.TEXT);
    }
  }
}
