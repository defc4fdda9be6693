package org.hogsag.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.gef.commands.Command;
import org.hogsag.model.ship.Ship;

/** Any change of a ship, recorded as it is made so that it can be undone. */
final class ModelChange extends Command {
  private final ChangeDescription description;

  private final List<EObject> touched = new ArrayList<>();

  private ModelChange(String label, ChangeDescription description) {
    super(label);
    this.description = description;
  }

  /** Makes the change. It is taken back if it throws, and is empty if it altered nothing. */
  static Optional<ModelChange> make(String label, Ship ship, Runnable change) {
    ChangeRecorder recorder = new ChangeRecorder(ship);
    ChangeDescription description;
    try {
      change.run();
      description = recorder.endRecording();
    } catch (RuntimeException e) {
      recorder.endRecording().apply();
      throw e;
    } finally {
      recorder.dispose();
    }
    return description.getObjectChanges().isEmpty()
        ? Optional.empty()
        : Optional.of(new ModelChange(label, description));
  }

  @Override
  public void undo() {
    touched.clear();
    // What comes back first, as a section that does is all that there is to show.
    touched.addAll(description.getObjectsToAttach());
    touched.addAll(description.getObjectChanges().keySet());
    description.applyAndReverse();
  }

  @Override
  public void redo() {
    undo();
  }

  /** What the last undo or redo changed or brought back. */
  List<EObject> touched() {
    return touched;
  }
}
