package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Notes;
import org.hogsag.model.Limits;
import org.hogsag.model.geometry.Contact;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/** Makes pieces meet as a section's plates do, and divides them where they meet. */
final class Joints {
  /** A little under the section's own tolerance. */
  private static final double JOINED_M = 0.019;

  private static final double REACH_M = 0.1;
  private static final double SHORTEST_M = 0.05;

  private Joints() {}

  /** Some exporters end a plate at its neighbour's face, not at its moulded line. */
  static List<Piece> closeGaps(List<Piece> pieces, Notes notes) {
    Map<Integer, Contact.End> nearest = new HashMap<>();
    for (Contact contact : contacts(pieces, REACH_M)) {
      contact
          .ends()
          .forEach(
              end ->
                  nearest.merge(
                      end.id(), end, (one, other) -> one.gapM() <= other.gapM() ? one : other));
    }
    List<Piece> closed = new ArrayList<>(pieces);
    for (Contact.End end : nearest.values()) {
      Piece piece = closed.get(end.id() / 2);
      Piece onto = pieces.get(end.onto());
      PlatePath path = piece.path();
      boolean atStart = end.id() % 2 == 0;
      Point target = onto.path().pointAt(end.alongM());
      Point step = target.minus(atStart ? path.start() : path.end());
      Point onward = atStart ? path.tangentAt(0).times(-1) : path.tangentAt(path.lengthM());
      boolean againstFace = end.alongM() > 0 && end.alongM() < onto.path().lengthM();
      if (againstFace
          && end.gapM() > JOINED_M
          && end.gapM() <= onto.plating().thicknessMm() / 1e3 + 0.002
          && step.dot(onward) > end.gapM() / 2) {
        Point reached =
            (atStart ? path.start() : path.end())
                .plus(onward.times(step.dot(step) / step.dot(onward)));
        closed.set(
            end.id() / 2,
            piece.along(
                new PlatePath(
                    atStart ? reached : path.start(),
                    atStart ? path.end() : reached,
                    path.curvaturePerM())));
        notes.name(
            Finding.note(
                "ocx-extended",
                "These end at another plate's face, and were run on to its moulded line"),
            piece.name());
      }
    }
    return closed;
  }

  /** Supports change where plates meet, which is seldom at a seam. */
  static List<Piece> divide(List<Piece> pieces) {
    List<TreeSet<Double>> cutsM = pieces.stream().map(piece -> new TreeSet<Double>()).toList();
    for (Contact contact : contacts(pieces, JOINED_M)) {
      contact.ends().forEach(end -> cutsM.get(end.onto()).add(end.alongM()));
      for (int index : new int[] {contact.first(), contact.second()}) {
        contact
            .crossings()
            .forEach(point -> cutsM.get(index).add(pieces.get(index).path().nearestAlongM(point)));
      }
    }
    List<Piece> parts = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      double fromM = 0;
      for (double atM : cutsM.get(i)) {
        if (atM > fromM + SHORTEST_M && atM < piece.path().lengthM() - SHORTEST_M) {
          parts.add(piece.part(fromM, atM));
          fromM = atM;
        }
      }
      parts.add(fromM == 0 ? piece : piece.part(fromM, piece.path().lengthM()));
    }
    return parts;
  }

  private static List<Contact> contacts(List<Piece> pieces, double reachM) {
    List<Contact> contacts = new ArrayList<>();
    if (!Contact.find(
        pieces.stream().map(Piece::path).toList(),
        reachM,
        contact -> contacts.add(contact) && contacts.size() <= Limits.SECTION_JUNCTIONS)) {
      throw new InputException(
          "The section has " + Limits.exceeded(Limits.SECTION_JUNCTIONS, "junctions"));
    }
    return contacts;
  }
}
