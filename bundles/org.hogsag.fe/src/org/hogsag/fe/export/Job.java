package org.hogsag.fe.export;

import java.util.List;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Mesh;

/** A model, how it is held, and its cases. */
public record Job(String title, Mesh mesh, Constraints constraints, List<LoadStep> steps) {
  public Job {
    steps = List.copyOf(steps);
  }
}
