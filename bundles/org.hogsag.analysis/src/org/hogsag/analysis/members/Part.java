package org.hogsag.analysis.members;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.Labels;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/**
 * A strake or a row of longitudinals, with its mirror image if the section has one.
 *
 * @param name unique in its section, whatever the letter case; tables refer to the part by it
 * @param plate with {@code index}, its place in the section, which finds it again in a copy
 * @param thicknessMm as built; of the web for longitudinals
 * @param profile empty for a strake
 * @param allowanceMm the corrosion addition and the owner's extra
 */
public record Part(
    Member member,
    String name,
    int plate,
    int index,
    double thicknessMm,
    Optional<Profile> profile,
    double allowanceMm) {

  /** Plate by plate, the strakes and then the rows. */
  public static List<Part> all(Section section, Topology topology) {
    Map<Member, Double> allowances = new IdentityHashMap<>();
    for (Segment segment : topology.segments()) {
      allowances.merge(
          segment.strake(), segment.voluntaryMm() + segment.corrosion().additionMm(), Math::min);
    }
    for (Longitudinal one : topology.longitudinals()) {
      allowances.merge(one.row(), one.corrosion().additionMm(), Math::min);
    }
    List<Part> parts = new ArrayList<>();
    for (int at = 0; at < section.getPlates().size(); at++) {
      Plate plate = section.getPlates().get(at);
      String name = Labels.name(plate).isBlank() ? "plate " + (at + 1) : Labels.name(plate);
      List<Strake> strakes = plate.getStrakes();
      for (int i = 0; i < strakes.size(); i++) {
        Strake strake = strakes.get(i);
        String own = ownName(strake, name, strakes.size() == 1 ? "" : "strake " + (i + 1));
        parts.add(
            new Part(
                strake,
                own,
                at,
                i,
                strake.getThicknessMm(),
                Optional.empty(),
                allowances.getOrDefault(strake, Double.NaN)));
      }
      List<StiffenerRow> rows = plate.getStiffenerRows();
      for (int i = 0; i < rows.size(); i++) {
        StiffenerRow row = rows.get(i);
        String own =
            ownName(row, name, rows.size() == 1 ? "longitudinals" : "longitudinals " + (i + 1));
        parts.add(
            new Part(
                row,
                own,
                at,
                i,
                row.getProfile().webThicknessMm(),
                Optional.of(row.getProfile()),
                allowances.getOrDefault(row, Double.NaN)));
      }
    }
    // A row without positions is not in the section.
    return numbered(parts.stream().filter(part -> allowances.containsKey(part.member)).toList());
  }

  public boolean isStrake() {
    return profile.isEmpty();
  }

  /** Whether it has a flange of its own thickness, as a T or an angle does. */
  public boolean isFlanged() {
    return profile.isPresent() && profile.get().shape().flanged();
  }

  /** The thickness or the profile, as built. */
  public String scantling() {
    return profile.map(Profile::toString).orElse(Numbers.rounded(thicknessMm) + " mm");
  }

  /** This part in a copy of its section. */
  public Member in(Section copy) {
    Plate owner = copy.getPlates().get(plate);
    return isStrake() ? owner.getStrakes().get(index) : owner.getStiffenerRows().get(index);
  }

  /** Makes this part thicker than as built in a copy of its section. */
  public void thicken(Section copy, double addedMm, double addedToFlangeMm) {
    if (in(copy) instanceof StiffenerRow row) {
      Profile old = profile.orElseThrow();
      row.setProfile(
          new Profile(
              old.shape(),
              old.heightMm(),
              sum(thicknessMm, addedMm),
              old.flangeBreadthMm(),
              isFlanged() ? sum(old.flangeThicknessMm(), addedToFlangeMm) : 0));
    } else {
      ((Strake) in(copy)).setThicknessMm(sum(thicknessMm, addedMm));
    }
  }

  /** Without the noise of binary arithmetic, which would end up in a saved file. */
  public static double sum(double oneMm, double otherMm) {
    return Math.rint((oneMm + otherMm) * 1e9) / 1e9;
  }

  /** Names match whatever their letter case, spacing and commas. */
  public static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}\\p{Cc},]+", " ").strip();
  }

  private static String ownName(Member member, String plate, String unnamed) {
    String own = Labels.name(member).isBlank() ? unnamed : Labels.name(member);
    if (own.isEmpty()) {
      return plate;
    }
    return key(own).contains(key(plate)) && !Labels.name(member).isBlank()
        ? own
        : plate + ", " + own;
  }

  private static List<Part> numbered(List<Part> parts) {
    Map<String, Long> counts =
        parts.stream()
            .collect(Collectors.groupingBy(part -> key(part.name), Collectors.counting()));
    Set<String> taken = new HashSet<>(counts.keySet());
    List<Part> unique = new ArrayList<>();
    for (Part part : parts) {
      String name = part.name;
      if (counts.get(key(name)) > 1) {
        for (int number = 1; !taken.add(key(name)); number++) {
          name = part.name + " #" + number;
        }
      }
      unique.add(
          new Part(
              part.member,
              name,
              part.plate,
              part.index,
              part.thicknessMm,
              part.profile,
              part.allowanceMm));
    }
    return List.copyOf(unique);
  }
}
