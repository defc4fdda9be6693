package org.hogsag.fe.deck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;
import org.hogsag.core.Progress;

/** What is needed to add end conditions and loads to a user's deck without touching it. */
public final class DeckSource {
  /**
   * A rigid element or an equation, on lines {@code first} to {@code last}.
   *
   * @param nodeIds its dependent nodes, or all of them
   * @param rigidIds all its nodes, if it makes them one rigid body in all six motions; otherwise
   *     none
   */
  public record Link(String name, int first, int last, int[] nodeIds, int[] rigidIds) {
    boolean touches(Set<Integer> ids) {
      return IntStream.of(nodeIds).anyMatch(ids::contains);
    }
  }

  /** Ids above {@code shift} are those of a part's instance, which the deck writes "name.id". */
  private record Instance(String name, int shift) {}

  private final Path file;
  private final Map<Integer, Path> includes;
  private final BitSet omitted = new BitSet();
  private final Map<Integer, String> replaced = new HashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Link> lastingLinks = new ArrayList<>();
  private final Set<String> parameters = new HashSet<>();
  private final List<Instance> instances = new ArrayList<>();
  private final Map<DeckFormat, String> obstacles = new EnumMap<>(DeckFormat.class);
  private final Set<String> omissions = new LinkedHashSet<>();
  private Optional<String> control = Optional.empty();
  private boolean defaultSupports;
  private int highestId;
  private int lastMark = Integer.MAX_VALUE;
  private int assemblyEndMark = -1;

  public DeckSource(DeckLines lines) {
    file = lines.file();
    includes = lines.includes();
  }

  /** Keeps lines that are no model data out of the copy. */
  public void omit(int firstMark, int lastMark) {
    omitted.set(firstMark, lastMark + 1);
  }

  /** Tells the user of something that the copy leaves out. */
  public void explainOmission(String what) {
    omissions.add(what);
  }

  /** Keeps the first case control line that holds the structure together: the choice of MPCs. */
  public void keepControl(String line) {
    control = control.or(() -> Optional.of(line));
  }

  public Optional<String> control() {
    return control;
  }

  /** Leaves out all that follows a line. */
  public void endAt(int mark) {
    lastMark = mark;
  }

  public void replace(int mark, String text) {
    replaced.put(mark, text);
  }

  public void link(Link link) {
    links.add(link);
  }

  public List<Link> links() {
    return List.copyOf(links);
  }

  /** A link that a copy must keep, even where it clashes with the new ties. */
  public void lastingLink(String name, int[] dependentIds) {
    lastingLinks.add(new Link(name, 0, 0, dependentIds, new int[0]));
  }

  /** Records a solver parameter that the model data sets. */
  public void parameter(String name) {
    parameters.add(name);
  }

  public boolean setsParameter(String name) {
    return parameters.contains(name);
  }

  /** Records a GRDSET with a PS field, which would hold any node that is added. */
  public void fixesNodesByDefault() {
    defaultSupports = true;
  }

  public boolean hasDefaultSupports() {
    return defaultSupports;
  }

  /** Call in the order of rising shifts. */
  public void instance(String name, int shift) {
    instances.add(new Instance(name, shift));
  }

  public void assemblyEndsAt(int mark) {
    assemblyEndMark = mark;
  }

  public boolean hasAssembly() {
    return assemblyEndMark >= 0;
  }

  public void useId(int id) {
    highestId = Math.max(highestId, id);
  }

  /** The highest id of anything in the deck: node, element, property or load set. */
  public int highestId() {
    return highestId;
  }

  /** Records why a solver cannot take the file's own text with loads added. */
  public void obstacle(String reason, DeckFormat... formats) {
    for (DeckFormat format : formats) {
      obstacles.putIfAbsent(format, reason);
    }
  }

  public Optional<String> obstacle(DeckFormat format) {
    return Optional.ofNullable(obstacles.get(format));
  }

  /** How the deck names the node or element with this id in the mesh. */
  public String label(int id) {
    for (int i = instances.size() - 1; i >= 0; i--) {
      Instance instance = instances.get(i);
      if (id > instance.shift()) {
        return instance.name() + "." + (id - instance.shift());
      }
    }
    return Integer.toString(id);
  }

  /** What to add to an id inside an instance to get the mesh's. */
  public OptionalInt shift(String instanceName) {
    return instances.stream()
        .filter(instance -> bare(instance.name()).equalsIgnoreCase(bare(instanceName)))
        .mapToInt(Instance::shift)
        .findFirst();
  }

  private static String bare(String name) {
    return name.replace("\"", "").replace(" ", "");
  }

  /** Refuses a file to be written if it is one of the user's. */
  public void protect(Path target) {
    try {
      for (Path own : Stream.concat(Stream.of(file), includes.values().stream()).toList()) {
        if (Files.exists(target) && Files.isSameFile(own, target)) {
          throw new InputException(
              target
                  + " is part of your mesh and would be overwritten. Choose another output folder");
        }
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(target, e);
    }
  }

  /**
   * Copies the model data word for word, with includes put in place. Links on the newly tied nodes
   * are left out, since a node cannot depend on two points.
   *
   * @param inAssembly a line to put at the end of the assembly, if there is one
   * @return notes on what was left out
   */
  public List<String> copy(DeckText out, Set<Integer> tiedIds, String inAssembly) {
    BitSet skip = (BitSet) omitted.clone();
    Map<String, Integer> dropped = new TreeMap<>();
    for (Link link : links) {
      if (link.touches(tiedIds)) {
        skip.set(link.first(), link.last() + 1);
        dropped.merge(link.name(), 1, Integer::sum);
      }
    }
    try (DeckLines lines = new DeckLines(file, Progress.NONE)) {
      for (String line = lines.next();
          line != null && lines.mark() <= lastMark;
          line = lines.next()) {
        int mark = lines.mark();
        if (mark == assemblyEndMark) {
          out.line(inAssembly);
        }
        if (!skip.get(mark)) {
          out.line(replaced.getOrDefault(mark, line));
        }
        Optional.ofNullable(includes.get(mark)).ifPresent(lines::push);
      }
    }
    List<String> left = new ArrayList<>(omissions);
    dropped.forEach((name, count) -> left.add(count + " " + name + " on the end nodes"));
    List<String> notes = new ArrayList<>();
    if (!left.isEmpty()) {
      notes.add(
          "The decks use a copy of "
              + file.getFileName()
              + " without "
              + String.join(", ", left)
              + ".");
    }
    List<Link> clashing = lastingLinks.stream().filter(link -> link.touches(tiedIds)).toList();
    if (!clashing.isEmpty()) {
      notes.add(
          "Warning: end nodes depend on "
              + clashing.size()
              + " "
              + clashing.get(0).name()
              + " as well as on the new end ties, which the solver refuses. Remove those from your deck, and write the cases again.");
    }
    return notes;
  }
}
