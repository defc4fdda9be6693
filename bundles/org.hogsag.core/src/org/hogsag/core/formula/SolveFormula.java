package org.hogsag.core.formula;

/** The criteria by which FE results are judged. */
public enum SolveFormula implements Formula {
  FE_YIELD_CRITERION("Von Mises stress at most 235 / k", "CSR-BC Ch 7 Sec 2", Mark.SEEN);

  private final String title;
  private final String clause;
  private final Mark mark;

  SolveFormula(String title, String clause, Mark mark) {
    this.title = title;
    this.clause = clause;
    this.mark = mark;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String clause() {
    return clause;
  }

  @Override
  public Mark mark() {
    return mark;
  }
}
