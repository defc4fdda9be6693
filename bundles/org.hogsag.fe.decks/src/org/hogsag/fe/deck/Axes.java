package org.hogsag.fe.deck;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.fe.mesh.Dof;

/** The directions of a right-handed deck that point forward and up. Port follows from them. */
public record Axes(Vector3D forward, Vector3D up) {
  public static final Axes SHIP = new Axes(Vector3D.PLUS_I, Vector3D.PLUS_K);
  private static final Pattern TEXT = Pattern.compile("([+-]?)([xyz])\\s*,\\s*([+-]?)([xyz])");

  /** Reads "forward,up", such as {@code x,z} or {@code -z,y}. */
  public static Axes parse(String text) {
    Matcher parts = TEXT.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches() || parts.group(2).equals(parts.group(4))) {
      throw new InputException(
          "Axes '" + text + "' must name the mesh's forward and upward axes, such as x,z or -z,y");
    }
    return new Axes(unit(parts.group(1), parts.group(2)), unit(parts.group(3), parts.group(4)));
  }

  public Vector3D toShip(Vector3D deck) {
    return new Vector3D(deck.dotProduct(forward), deck.dotProduct(port()), deck.dotProduct(up));
  }

  public Vector3D toDeck(Vector3D ship) {
    return new Vector3D(ship.getX(), forward, ship.getY(), port(), ship.getZ(), up);
  }

  /** The deck's number for a degree of freedom, 1 to 6. */
  public int deckDof(Dof dof) {
    return index(List.of(forward, port(), up).get(dof.axis())) + (dof.isRotation() ? 4 : 1);
  }

  /** The deck's numbers for degrees of freedom, in rising order. */
  public int[] deckDofs(Set<Dof> dofs) {
    return dofs.stream().mapToInt(this::deckDof).sorted().toArray();
  }

  public Dof shipDof(int deckDof) {
    return Stream.of(Dof.values()).filter(dof -> deckDof(dof) == deckDof).findFirst().orElseThrow();
  }

  @Override
  public String toString() {
    return name(forward) + "," + name(up);
  }

  private Vector3D port() {
    return up.crossProduct(forward);
  }

  private static Vector3D unit(String sign, String axis) {
    double[] unit = new double[3];
    unit[axis.charAt(0) - 'x'] = sign.equals("-") ? -1 : 1;
    return new Vector3D(unit);
  }

  private static int index(Vector3D unit) {
    return (int) Math.abs(unit.getY() + 2 * unit.getZ());
  }

  private static String name(Vector3D unit) {
    return (unit.toArray()[index(unit)] < 0 ? "-" : "") + "xyz".charAt(index(unit));
  }
}
