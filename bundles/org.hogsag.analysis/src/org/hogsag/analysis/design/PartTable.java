package org.hogsag.analysis.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.analysis.members.Part;
import org.hogsag.importers.table.Column;
import org.hogsag.importers.table.Table;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.importers.table.TableRow;
import org.hogsag.importers.table.Unit;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Section;

/** A user's table whose rows name parts of a ship's sections. */
final class PartTable {
  static final Column SECTION = Column.optional("section", Unit.TEXT);
  static final Column NAME =
      Column.required("name", Unit.TEXT, "member", "part", "strake", "plate", "item");

  private static final int SUGGESTIONS = 6;

  private PartTable() {}

  static Table read(Path file, List<Column> values, TableOptions options) {
    List<Column> columns = new ArrayList<>(List.of(SECTION, NAME));
    columns.addAll(values);
    return Table.read(file, columns, options);
  }

  /** The rows that name this section, and those that name none. */
  static List<TableRow> rowsOf(Table table, Section section) {
    List<Section> all =
        section.getShip() == null ? List.of(section) : section.getShip().getSections();
    List<TableRow> rows = new ArrayList<>();
    for (TableRow row : table.rows()) {
      String named = row.isEmpty(SECTION) ? Labels.name(section) : row.text(SECTION);
      if (all.stream().noneMatch(each -> isNamed(each, named))) {
        throw row.error(
            SECTION,
            "no section is named "
                + Labels.quoted(named)
                + "; the ship has "
                + quoted(all.stream().map(Labels::name)));
      }
      if (isNamed(section, named)) {
        rows.add(row);
      }
    }
    return rows;
  }

  /** The part that a row names, by its full name or, if only one has it, by the member's own. */
  static Part part(TableRow row, List<Part> parts) {
    String key = Part.key(row.text(NAME));
    if (key.isEmpty()) {
      throw row.error(NAME, "the name is missing");
    }
    List<Part> found = parts.stream().filter(part -> Part.key(part.name()).equals(key)).toList();
    if (found.isEmpty()) {
      found =
          parts.stream().filter(part -> Part.key(Labels.name(part.member())).equals(key)).toList();
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    List<Part> alike = parts.stream().filter(part -> Part.key(part.name()).contains(key)).toList();
    throw row.error(
        NAME,
        Labels.quoted(row.text(NAME))
            + (alike.isEmpty()
                ? " is no strake or row of longitudinals of the section, whose names are like "
                    + quoted(parts.stream().map(Part::name))
                : " does not name one member; write one of "
                    + quoted(alike.stream().map(Part::name))));
  }

  private static boolean isNamed(Section section, String name) {
    return Part.key(Labels.name(section)).equals(Part.key(name));
  }

  private static String quoted(Stream<String> names) {
    List<String> all = names.map(Labels::quoted).toList();
    return String.join(", ", all.subList(0, Math.min(all.size(), SUGGESTIONS)))
        + (all.size() > SUGGESTIONS ? ", ..." : "");
  }
}
