package org.hogsag.cli;

import org.hogsag.analysis.check.Verdict;

/** Turns a verdict into an exit code, for every command that judges. */
public final class ExitCodes {
  private ExitCodes() {}

  /**
   * {@link Main#NOT_MET} for a verdict worse than the command accepts.
   *
   * @param accepted the worst verdict that the command lets through without {@code --strict}
   * @param strict lets only a pass through
   */
  public static int of(Verdict verdict, Verdict accepted, boolean strict) {
    return verdict.compareTo(strict ? Verdict.PASS : accepted) > 0 ? Main.NOT_MET : Main.DONE;
  }
}
