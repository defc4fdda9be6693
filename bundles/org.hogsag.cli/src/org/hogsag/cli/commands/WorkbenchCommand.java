package org.hogsag.cli.commands;

import java.util.concurrent.Callable;
import org.hogsag.core.InputException;
import picocli.CommandLine.Command;

/** The help of {@code hogsag workbench}. The start script runs it, in another kind of JVM. */
@Command(
    customSynopsis = "hogsag workbench [FILE]",
    description = "Open the desktop application, with the examples or with FILE.")
public final class WorkbenchCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new InputException("start the workbench with the hogsag script, not from the jar");
  }
}
