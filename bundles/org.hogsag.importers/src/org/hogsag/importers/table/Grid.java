package org.hogsag.importers.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hogsag.core.InputException;
import org.hogsag.model.Limits;

/** The rows of a CSV file or a worksheet that are not empty, before any is known as the header. */
final class Grid {
  /** How far a cell's text can be trusted. */
  enum Kind {
    /** As somebody typed it. */
    TEXT,
    /** A workbook's number, always with a decimal point. */
    NUMBER,
    /** No usable value; the text says why. */
    FAULT
  }

  record Cell(Kind kind, String text) {
    static final Cell EMPTY = new Cell(Kind.TEXT, "");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200b\\u200e\\u200f\\ufeff\\x1a]");
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");

    static Cell typed(String text) {
      if (text.isEmpty()) {
        return EMPTY;
      }
      if (isPlainAscii(text)) {
        return new Cell(Kind.TEXT, text.strip());
      }
      String plain = SPACE.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
      return new Cell(
          Kind.TEXT,
          Normalizer.normalize(plain.strip().replace("\r\n", "\n"), Normalizer.Form.NFC));
    }

    boolean isEmpty() {
      return text.isEmpty();
    }

    private static boolean isPlainAscii(String text) {
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
          return false;
        }
      }
      return true;
    }
  }

  /** A row, numbered as a spreadsheet shows it. */
  record Line(int number, List<Cell> cells) {
    Cell cell(int index) {
      return index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }
  }

  /** The separator of a worksheet, which has none. */
  static final char NO_SEPARATOR = 0;

  private final String source;
  private final char separator;
  private final List<Line> lines = new ArrayList<>();
  private int cells;

  Grid(String source, char separator) {
    this.source = source;
    this.separator = separator;
  }

  /** The file, with the sheet if it has several. */
  String source() {
    return source;
  }

  char separator() {
    return separator;
  }

  List<Line> lines() {
    return lines;
  }

  void add(int number, List<Cell> row) {
    if (number > Limits.TABLE_LINES) {
      throw error(number, Limits.exceeded(Limits.TABLE_LINES, "rows, empty ones included"));
    }
    if (row.stream().allMatch(Cell::isEmpty)) {
      return;
    }
    cells += row.size();
    if (lines.size() == Limits.TABLE_ROWS) {
      throw error(number, Limits.exceeded(Limits.TABLE_ROWS, "rows"));
    }
    if (cells > Limits.TABLE_CELLS) {
      throw error(number, Limits.exceeded(Limits.TABLE_CELLS, "cells"));
    }
    if (row.stream().anyMatch(cell -> cell.text().length() > Limits.TEXT_CHARACTERS)) {
      throw error(number, "a cell has " + Limits.exceeded(Limits.TEXT_CHARACTERS, "characters"));
    }
    lines.add(new Line(number, row));
  }

  InputException error(int row, String cause) {
    return InputException.at(source, "row " + row, cause);
  }

  /** A column's letters, as a spreadsheet shows them. */
  static String letters(int index) {
    return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
  }
}
