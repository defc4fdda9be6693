package org.hogsag.ui.drawing;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.draw2d.Graphics;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Camera;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Paper;
import org.hogsag.pictures.Pen;
import org.hogsag.ui.edits.Pick;
import org.hogsag.ui.edits.Selection;
import org.hogsag.ui.paint.PictureFiles;
import org.hogsag.ui.paint.SwtPen;
import org.hogsag.ui.session.SectionSession;

/** Draws a session's section and keeps the two selections in step. */
public final class SectionViewer extends GraphicalViewerImpl {
  /**
   * On Windows, current GEF turns off SWT's scaling of the canvas, and tells the root edit part the
   * monitor's zoom under this key. Elsewhere the key is absent.
   */
  public static final String MONITOR_SCALE = "monitorScale";

  private static final double PICK_PX = 6;
  private static final double JOINT_PX = 4;

  private final SectionSession session;
  private Scene scene;
  private Camera camera;
  private Camera fitted;
  private List<Mark> feedback = List.of();
  private boolean refreshing;

  public SectionViewer(Composite parent, SectionSession session, EditDomain domain) {
    this.session = session;
    scene = Scenes.of(session);
    setRootEditPart(new SimpleRootEditPart());
    // Otherwise Draw2d paints outside paint events, which macOS and Wayland do not show.
    Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    setControl(canvas);
    domain.addViewer(this);
    setContents(new SectionPart(this));
    addSelectionChangedListener(event -> publishSelection());
    session.onChange(canvas, this::refresh);
    Navigation.install(this);
    addPropertyChangeListener(
        event -> {
          if (MONITOR_SCALE.equals(event.getPropertyName())) {
            resized();
          }
        });
    refresh();
  }

  public SectionSession session() {
    return session;
  }

  public Scene scene() {
    return scene;
  }

  /** Until the user zooms or pans, the section fills the canvas. */
  public Camera camera() {
    return camera == null ? fitted() : camera;
  }

  /** The place under a pixel of the canvas. */
  public Point at(int x, int y) {
    return camera().at(x / monitorScale(), y / monitorScale());
  }

  /** Pixels of the canvas for each of the camera's. */
  double monitorScale() {
    return getProperty(MONITOR_SCALE) instanceof Number scale ? scale.doubleValue() : 1;
  }

  /** Fits the view unless the point is in sight. */
  public void reveal(Point point) {
    double x = camera().x(point);
    double y = camera().y(point);
    if (x < 0 || y < 0 || x > paper().widthPx() || y > paper().heightPx()) {
      fit();
    }
  }

  public void setCamera(Camera camera) {
    this.camera = camera;
    repaint();
  }

  public void fit() {
    fitted = null;
    setCamera(null);
  }

  /** Zooms about the middle of the canvas. */
  public void zoom(double factor) {
    setCamera(camera().zoomed(factor, paper().widthPx() / 2.0, paper().heightPx() / 2.0));
  }

  /** Shows what a gesture would do. */
  public void showFeedback(List<Mark> marks) {
    if (!marks.equals(feedback)) {
      feedback = marks;
      repaint();
    }
  }

  /** Writes what the canvas shows as SVG or PNG. */
  public void export(Path file) {
    Paper paper = paper();
    PictureFiles.write(scene.picture(camera()), file, paper.widthPx(), paper.heightPx());
  }

  /** The nearest item within a few pixels. */
  public Optional<Scene.Item> itemAt(int x, int y) {
    return pick(x, y).map(scene.items()::get);
  }

  @Override
  @SuppressWarnings("rawtypes")
  public @Nullable EditPart findObjectAtExcluding(
      org.eclipse.draw2d.geometry.Point at,
      Collection exclude,
      EditPartViewer.Conditional condition) {
    EditPart part = pick(at.x, at.y).map(this::part).orElse(getContents());
    return condition == null || condition.evaluate(part) ? part : null;
  }

  Paper paper() {
    return scene.paper(
        (int) Math.ceil(getControl().getSize().x / monitorScale()),
        (int) Math.ceil(getControl().getSize().y / monitorScale()));
  }

  Pen pen(Graphics graphics) {
    if (monitorScale() != 1) {
      graphics.scale(monitorScale());
    }
    return new SwtPen(graphics, SwtPen.isDark(getControl().getParent()));
  }

  List<Mark> feedback() {
    return feedback;
  }

  /** Fitted once for each size of the canvas, so that an edit does not move the view. */
  private Camera fitted() {
    if (fitted == null) {
      fitted = SwtPen.measure(getControl(), pen -> paper().fit(pen, scene.extent()));
    }
    return fitted;
  }

  void resized() {
    fitted = null;
    repaint();
  }

  private EditPart part(Object model) {
    return (EditPart) getEditPartRegistry().get(model);
  }

  private Optional<Object> pick(int x, int y) {
    Point point = at(x, y);
    Object nearest = null;
    double leastM = PICK_PX / camera().pxPerM();
    for (Map.Entry<Object, Scene.Item> entry : scene.items().entrySet()) {
      double distanceM = entry.getValue().distanceM(point);
      if (entry.getKey() instanceof Pick.Joint) {
        // A joint lies on its plates, and would never be nearer than they are.
        double reachM = JOINT_PX / camera().pxPerM();
        distanceM = distanceM <= reachM ? distanceM - 2 * reachM : Double.POSITIVE_INFINITY;
      }
      if (distanceM <= leastM) {
        nearest = entry.getKey();
        leastM = distanceM;
      }
    }
    return Optional.ofNullable(nearest);
  }

  private void repaint() {
    if (getControl() != null && !getControl().isDisposed()) {
      getControl().redraw();
    }
  }

  private void refresh() {
    refreshing = true;
    try {
      List<Object> keys = List.copyOf(scene.items().keySet());
      scene = Scenes.of(session);
      if (!keys.equals(List.copyOf(scene.items().keySet()))) {
        getContents().refresh();
      }
      List<EditPart> selected =
          scene.items().entrySet().stream()
              .filter(entry -> entry.getValue().selected())
              .map(entry -> part(entry.getKey()))
              .toList();
      setSelection(new StructuredSelection(selected));
      repaint();
    } finally {
      refreshing = false;
    }
  }

  private void publishSelection() {
    if (refreshing) {
      return;
    }
    List<?> all = getSelectedEditParts();
    List<ItemPart> parts =
        all.stream().filter(ItemPart.class::isInstance).map(ItemPart.class::cast).toList();
    Selection steel =
        Selection.of(
            parts.stream()
                .flatMap(part -> part.item().stream())
                .flatMap(item -> item.picks().stream())
                .toList());
    if (parts.size() == 1 && parts.get(0).getModel() instanceof Integer index) {
      session.selectElement(index, steel);
    } else {
      session.pick(steel.gathered());
    }
  }
}
