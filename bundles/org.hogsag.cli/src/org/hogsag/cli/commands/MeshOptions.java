package org.hogsag.cli.commands;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.io.MeshFiles;
import picocli.CommandLine.Option;

/** The options of every command that reads a user's mesh. */
@NonNullByDefault({})
final class MeshOptions {
  @Option(
      names = "--units",
      paramLabel = "UNITS",
      description =
          "The mesh's units, such as mm-N, m-N or m-kN. Default: found from E and the sizes.")
  private String units;

  @Option(
      names = "--axes",
      paramLabel = "FORWARD,UP",
      description = "The mesh's axes that point forward and up, such as -z,y. Default: x,z.")
  private String axes;

  @Option(
      names = "--origin",
      paramLabel = "X,Y,Z",
      description = "Where the mesh's origin is in the ship, in metres. Default: 0,0,0.")
  private String origin;

  @Option(
      names = "--skip-unsupported",
      description = "Go on without elements that are not understood, such as solids.")
  private boolean skipUnsupported;

  boolean skipsUnsupported() {
    return skipUnsupported;
  }

  /** For a file that states its own units and axes. */
  void requireNoFrame(Path file) {
    if (units != null || axes != null || origin != null) {
      throw new InputException(
          file + ": --units, --axes and --origin are for meshes; this file states its own");
    }
  }

  MeshFile read(Path file) {
    return MeshFiles.read(
        file, ReadOptions.parse(units, axes, origin, skipUnsupported), Progress.NONE);
  }
}
