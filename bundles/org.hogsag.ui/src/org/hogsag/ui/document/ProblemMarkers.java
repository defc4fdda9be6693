package org.hogsag.ui.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.ui.Ids;
import org.hogsag.ui.kit.Jobs;
import org.hogsag.ui.kit.Snapshot;
import org.hogsag.ui.kit.Ui;

/** Keeps the Problems view in step with a document, unsaved edits included. */
public final class ProblemMarkers {
  private static final String PART = "org.hogsag.part";
  private static final int MOST_MARKERS = 500;

  private ProblemMarkers() {}

  /** The part of the ship that a marker is about. */
  public static Optional<EObject> subject(IMarker marker, Ship ship) {
    String path = marker.getAttribute(PART, "");
    try {
      return Optional.ofNullable(path.isEmpty() ? ship : EcoreUtil.getEObject(ship, path));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      // The ship has changed, and its new markers are on their way.
      return Optional.empty();
    }
  }

  static void update(ShipDocument document) {
    Snapshot snapshot = Snapshot.of(document.ship());
    Ship copy = snapshot.copyOf(document.ship());
    Job job =
        Jobs.create(
            "Validate",
            progress -> ShipValidator.validate(copy),
            problems -> {
              if (snapshot.isCurrent()) {
                document.file().ifPresent(file -> write(file, copy, problems));
              }
            },
            Ui::log);
    job.setSystem(true);
    job.schedule();
  }

  static void clear(IFile file) {
    write(file, ShipFactory.eINSTANCE.createShip(), List.of());
  }

  private static void write(IFile file, Ship ship, List<Problem> problems) {
    ICoreRunnable replace =
        monitor -> {
          file.deleteMarkers(Ids.PROBLEM_MARKER, false, IResource.DEPTH_ZERO);
          for (Problem problem : problems.subList(0, Math.min(MOST_MARKERS, problems.size()))) {
            file.createMarker(
                Ids.PROBLEM_MARKER,
                Map.of(
                    IMarker.MESSAGE,
                    problem.message(),
                    IMarker.SEVERITY,
                    problem.isError()
                        ? IMarker.SEVERITY_ERROR
                        : problem.severity() == Problem.Severity.NOTE
                            ? IMarker.SEVERITY_INFO
                            : IMarker.SEVERITY_WARNING,
                    IMarker.LOCATION,
                    Labels.of(problem.element()),
                    PART,
                    EcoreUtil.getRelativeURIFragmentPath(ship, problem.element())));
          }
        };
    try {
      file.getWorkspace().run(replace, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      if (file.exists()) {
        Ui.log(e);
      }
    }
  }
}
