package org.hogsag.report.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.balance.ConditionLoads;
import org.hogsag.analysis.balance.Filling;
import org.hogsag.balance.hull.Hull;
import org.hogsag.core.units.Numbers;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Pen;
import org.hogsag.pictures.Picture;

/**
 * The ship from starboard, with its cargo and its waterline. A tank has no shape in the model, so
 * each is a gauge under the keel. Heights are stretched to fill the picture.
 */
@NonNullByDefault({})
public record LoadingView(ConditionLoads loads) implements Picture {
  private static final double MARGIN_PX = 52;
  private static final double TOP_PX = 6;
  private static final double GAUGE_PX = 15;
  private static final int STEPS = 60;

  /** From metres to pixels. */
  private record Frame(Hull hull, double widthPx, double keelPx, double lowZM, double pxPerM) {
    double x(double xM) {
      return MARGIN_PX
          + (widthPx - 2 * MARGIN_PX) * (xM - hull.aftXM()) / (hull.foreXM() - hull.aftXM());
    }

    double y(double zM) {
      return keelPx - pxPerM * (zM - lowZM);
    }
  }

  @Override
  public String description() {
    return "Side view of " + loads.name() + ": " + BalanceText.floating(loads);
  }

  @Override
  public int heightPx(Pen pen, int widthPx) {
    return (int) (110 + GAUGE_PX * lanes().size());
  }

  @Override
  public void paint(Pen pen, int widthPx, int heightPx) {
    pen.box(Ink.PAPER, 1, 0, 0, widthPx, heightPx);
    Hull hull = loads.afloat().hull();
    double[] xs =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(i -> hull.aftXM() + (hull.foreXM() - hull.aftXM()) * i / STEPS)
            .toArray();
    double lowM = DoubleStream.of(xs).map(hull::keelZM).min().orElseThrow();
    double highM =
        DoubleStream.of(xs).map(xM -> Math.max(hull.deckZM(xM), waterZM(xM))).max().orElseThrow();
    List<List<Filling>> lanes = lanes();
    double keelPx = heightPx - GAUGE_PX * lanes.size() - 6;
    Frame frame = new Frame(hull, widthPx, keelPx, lowM, (keelPx - TOP_PX) / (highM - lowM));
    double aftPx = frame.y(Math.max(lowM, waterZM(hull.aftXM())));
    double forePx = frame.y(Math.max(lowM, waterZM(hull.foreXM())));
    double leftPx = frame.x(hull.aftXM());
    double rightPx = frame.x(hull.foreXM());
    pen.fill(
        Ink.SKY,
        0.22,
        0,
        aftPx,
        leftPx,
        aftPx,
        rightPx,
        forePx,
        widthPx,
        forePx,
        widthPx,
        keelPx + 2,
        0,
        keelPx + 2);
    DoubleStream.Builder outline = DoubleStream.builder();
    DoubleStream.of(xs).forEach(xM -> outline.add(frame.x(xM)).add(frame.y(hull.keelZM(xM))));
    for (int i = STEPS; i >= 0; i--) {
      outline.add(frame.x(xs[i])).add(frame.y(hull.deckZM(xs[i])));
    }
    double[] profile = outline.add(leftPx).add(frame.y(hull.keelZM(xs[0]))).build().toArray();
    pen.fill(Ink.PANEL, 1, profile);
    loads.fillings().stream().filter(Filling::hold).forEach(hold -> paintHold(pen, frame, hold));
    pen.stroke(Ink.TEXT, 1.5, false, profile);
    pen.stroke(Ink.BLUE, 1.5, false, 0, aftPx, leftPx, aftPx, rightPx, forePx, widthPx, forePx);
    draught(pen, loads.waterline().aftDraughtM(), MARGIN_PX / 2, aftPx, keelPx);
    draught(pen, loads.waterline().foreDraughtM(), widthPx - MARGIN_PX / 2, forePx, keelPx);
    for (int lane = 0; lane < lanes.size(); lane++) {
      for (Filling tank : lanes.get(lane)) {
        paintTank(pen, frame, tank, keelPx + 6 + lane * GAUGE_PX);
      }
    }
    if (!lanes.isEmpty()) {
      pen.text("tanks", MARGIN_PX / 2, keelPx + 12, Pen.Align.CENTRE, Pen.Face.SMALL, Ink.MUTED);
    }
  }

  private static void draught(Pen pen, double draughtM, double x, double waterPx, double keelPx) {
    double y = waterPx < keelPx - 20 ? waterPx + 10 : waterPx - 10;
    pen.text(Numbers.plain(draughtM, 2) + " m", x, y, Pen.Align.CENTRE, Pen.Face.SMALL, Ink.BLUE);
  }

  private double waterZM(double xM) {
    return loads.waterline().draughtM(xM);
  }

  private void paintHold(Pen pen, Frame frame, Filling hold) {
    double aft = frame.x(hold.aftXM());
    double fore = frame.x(hold.foreXM());
    double deckM = frame.hull.deckZM((hold.aftXM() + hold.foreXM()) / 2);
    double deck = frame.y(deckM);
    double bottom = frame.y(hold.bottomZM());
    double level = frame.y(Math.min(deckM, hold.levelZM()));
    pen.tipped(
        tip("Hold ", hold),
        () -> {
          pen.box(Ink.PAPER, 1, aft, deck, fore - aft, bottom - deck);
          if (loads.floodedHold().filter(hold.name()::equals).isPresent()) {
            double aftTop = Math.min(bottom, Math.max(deck, frame.y(waterZM(hold.aftXM()))));
            double foreTop = Math.min(bottom, Math.max(deck, frame.y(waterZM(hold.foreXM()))));
            pen.fill(Ink.BLUE, 0.45, aft, aftTop, fore, foreTop, fore, bottom, aft, bottom);
          }
          pen.box(ink(hold), 0.6, aft, level, fore - aft, bottom - level);
          pen.line(Ink.MUTED, aft, deck, aft, bottom, fore, bottom, fore, deck);
        });
    label(pen, hold.name(), Pen.Face.BOLD, aft, fore, deck + 9);
    if (hold.massT() > 0 && bottom - deck > 30) {
      label(pen, Numbers.grouped(hold.massT(), 0) + " t", Pen.Face.SMALL, aft, fore, bottom - 8);
    }
  }

  private static void paintTank(Pen pen, Frame frame, Filling tank, double top) {
    double aft = frame.x(tank.aftXM());
    double fore = frame.x(tank.foreXM());
    double bottom = top + GAUGE_PX - 2;
    double filledPx = Math.min(1, tank.share()) * (bottom - top);
    pen.tipped(
        tip("Tank ", tank),
        () -> {
          pen.box(Ink.PAPER, 1, aft, top, fore - aft, bottom - top);
          pen.box(ink(tank), 0.6, aft, bottom - filledPx, fore - aft, filledPx);
          pen.line(Ink.MUTED, aft, top, aft, bottom, fore, bottom, fore, top, aft, top);
        });
    label(pen, tank.name(), Pen.Face.SMALL, aft, fore, (top + bottom) / 2);
  }

  private static String tip(String lead, Filling space) {
    return "%s%s: %s t, %s %% full"
        .formatted(
            lead,
            space.name(),
            Numbers.grouped(space.massT(), 0),
            Numbers.plain(100 * space.share(), 0));
  }

  private static Ink ink(Filling space) {
    return switch (space.kind()) {
      case CARGO -> Ink.ORANGE;
      case BALLAST -> Ink.SKY;
      case CONSUMABLE -> Ink.PURPLE;
    };
  }

  private static void label(
      Pen pen, String text, Pen.Face face, double aft, double fore, double y) {
    if (pen.widthPx(text, face) < fore - aft) {
      pen.text(text, (aft + fore) / 2, y, Pen.Align.CENTRE, face, Ink.TEXT);
    }
  }

  /** Rows of tanks that do not overlap. */
  private List<List<Filling>> lanes() {
    List<List<Filling>> lanes = new ArrayList<>();
    for (Filling tank : loads.fillings().stream().filter(each -> !each.hold()).toList()) {
      lanes.stream()
          .filter(lane -> lane.stream().noneMatch(other -> overlap(other, tank)))
          .findFirst()
          .ifPresentOrElse(lane -> lane.add(tank), () -> lanes.add(new ArrayList<>(List.of(tank))));
    }
    return lanes;
  }

  private static boolean overlap(Filling one, Filling other) {
    return Math.min(one.foreXM(), other.foreXM()) - Math.max(one.aftXM(), other.aftXM()) > 0.01;
  }
}
