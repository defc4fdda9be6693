package org.hogsag.ui.editor;

import org.eclipse.gef.EditDomain;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.geometry.Point;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.drawing.Scene;
import org.hogsag.ui.drawing.SectionViewer;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.session.Look;
import org.hogsag.ui.session.Option;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.tools.DrawingTool;
import org.hogsag.ui.tools.GestureTool;

/** The drawing of one section, with its toolbar above and a line of help below. */
public final class SectionPane extends Composite {

  private final SectionSession session;
  private final SectionToolbar toolbar;
  private final EditDomain domain;
  private final SectionViewer viewer;
  private final Label status;
  private final Label position;
  private final Text entry;
  private Event mouse;
  private DrawingTool tool = DrawingTool.SELECT;

  SectionPane(Composite parent, SectionSession session, MenuManager menu) {
    super(parent, SWT.NONE);
    this.session = session;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    toolbar = new SectionToolbar(this, session);

    domain =
        new EditDomain() {
          @Override
          public void loadDefaultTool() {
            super.loadDefaultTool();

            if (tool != DrawingTool.SELECT && !isDisposed()) {
              showTool(DrawingTool.SELECT);
            }
          }
        };
    ShipDocument.of(session.section())
        .ifPresent(document -> domain.setCommandStack(document.commands()));
    viewer = new SectionViewer(this, session, domain);
    Control canvas = viewer.getControl();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.setMenu(menu.createContextMenu(canvas));
    canvas.addListener(SWT.MouseMove, this::describe);
    canvas.addListener(SWT.KeyDown, this::chooseByKey);
    Composite bottom = new Composite(this, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bottom);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 0).applyTo(bottom);
    entry = createEntry(bottom);
    // The drawing must not change its size, and so its scale, when the box comes and goes.
    ((GridData) bottom.getLayoutData()).heightHint = entry.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    status = new Label(bottom, SWT.NONE);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, true)
        .hint(50, SWT.DEFAULT)
        .applyTo(status);
    position = new Label(bottom, SWT.RIGHT);
    GridDataFactory.swtDefaults()
        .hint(new PixelConverter(this).convertWidthInCharsToPixels(22), SWT.DEFAULT)
        .applyTo(position);

    showTool(DrawingTool.SELECT);

    session.onChange(this, this::showStatus);
    canvas.addListener(SWT.MouseExit, event -> describe(null));
    addDisposeListener(event -> domain.setActiveTool(null));
  }

  public SectionViewer viewer() {
    return viewer;
  }

  @Override
  public boolean setFocus() {
    // GEF lets go of the canvas while it is being disposed.
    return viewer.getControl() != null && viewer.getControl().setFocus();
  }

  private Text createEntry(Composite parent) {
    Text box = new Text(parent, SWT.BORDER);
    GridDataFactory.swtDefaults()
        .hint(new PixelConverter(this).convertWidthInCharsToPixels(36), SWT.DEFAULT)
        .applyTo(box);
    box.addListener(
        SWT.DefaultSelection,
        event -> {
          if (domain.getActiveTool() instanceof GestureTool active && !box.getText().isBlank()) {
            if (Ui.attempt(tool.label(), () -> active.enter(box.getText()))) {
              box.setText("");
            } else {
              box.selectAll();
            }
          }
        });
    box.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE
              && domain.getActiveTool() instanceof GestureTool active) {
            event.doit = false;
            box.setText("");
            active.reset();
            setFocus();
          }
        });
    return box;
  }

  void choose(DrawingTool chosen) {
    if (chosen.editsMembers() && session.look().showsElements()
        || chosen == DrawingTool.COMPARTMENT) {
      session.setLook(Look.MEMBERS);
    }
    domain.setActiveTool(chosen.create(viewer));
    showTool(chosen);
    setFocus();
  }

  private void chooseByKey(Event event) {
    if (!tool.entry().isEmpty() && "0123456789.@".indexOf(event.character) >= 0) {
      entry.setFocus();
      entry.setText(String.valueOf(event.character));
      entry.setSelection(1);
    } else if (event.character == 'j' && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
      session.set(Option.KEEP_JOINTS, !session.has(Option.KEEP_JOINTS));
    }
    for (DrawingTool each : toolbar.offered()) {
      if (event.character == each.key() && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
        choose(each);
      }
    }
  }

  private void showTool(DrawingTool shown) {
    tool = shown;
    toolbar.show(shown);
    entry.setText("");
    entry.setMessage(shown.entry());
    Widgets.show(entry, !shown.entry().isEmpty());
    showStatus();
  }

  /** Null once the mouse has left. */
  private void describe(Event move) {
    mouse = move;
    showStatus();
  }

  private void showStatus() {
    String text = tool.label() + ": " + tool.hint();
    String place = "";
    if (mouse != null) {
      Point at = viewer.at(mouse.x, mouse.y);
      place = "y " + Numbers.plain(at.yM(), 2) + "   z " + Numbers.plain(at.zM(), 2) + " m";
      if (tool == DrawingTool.SELECT) {
        text = viewer.itemAt(mouse.x, mouse.y).map(Scene.Item::description).orElse(text);
      }
    }
    status.setText(LegacyActionTools.escapeMnemonics(text));
    position.setText(place);
  }
}
