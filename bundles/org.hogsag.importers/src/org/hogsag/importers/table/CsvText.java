package org.hogsag.importers.table;

/** What a CSV file needs so that a spreadsheet reads it as it was written. */
public final class CsvText {
  private CsvText() {}

  /** Excel takes a file without a byte-order mark for the machine's code page. */
  public static String marked(String csv) {
    return csv.chars().allMatch(c -> c < 128) ? csv : "\ufeff" + csv;
  }
}
