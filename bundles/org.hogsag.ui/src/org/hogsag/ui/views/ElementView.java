package org.hogsag.ui.views;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.ui.edits.SectionEdits;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.paint.Exportable;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.Cursor;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.session.SessionView;
import org.hogsag.ui.session.Strength;

/**
 * The selected element: the rule that made it, its inputs and its curves, and ways to override it.
 */
public final class ElementView extends SessionView implements Exportable {
  private static final int MOST_NOTE_LINES = 7;
  private static final int CHART_PX = 215;

  private final Map<MeshingOverride, IAction> overrides = new EnumMap<>(MeshingOverride.class);
  private Label heading;
  private Text notes;
  private ChartPanel panel;

  @Override
  protected Topic helpTopic() {
    return Topic.ELEMENTS;
  }

  @Override
  protected Control createContent(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(root);
    heading = Widgets.heading(root, 0);
    ((GridData) heading.getLayoutData()).horizontalIndent = 8;
    ((GridData) heading.getLayoutData()).verticalIndent = 4;
    notes = Widgets.notes(root);
    GridDataFactory.fillDefaults().hint(50, notes.getLineHeight()).indent(8, 0).applyTo(notes);
    // The notes scroll, so they give way to the chart.
    root.addListener(
        SWT.Resize,
        event ->
            ((GridData) notes.getLayoutData()).heightHint =
                notes.getLineHeight()
                    * Math.max(
                        2,
                        Math.min(
                            MOST_NOTE_LINES,
                            (root.getSize().y - CHART_PX) / notes.getLineHeight())));
    panel = new ChartPanel(root);
    for (MeshingOverride override : MeshingOverride.VALUES) {
      IAction action =
          Actions.of(
              SectionEdits.label(override),
              "meshing-" + override.getValue(),
              () ->
                  CurrentSection.get()
                      .ifPresent(
                          session ->
                              session.editPicked(
                                  "Override Meshing",
                                  steel -> SectionEdits.override(steel, override))));
      overrides.put(override, action);
      getViewSite().getActionBars().getToolBarManager().add(action);
    }
    return root;
  }

  @Override
  public void exportPicture(Path file) {
    panel.export(file);
  }

  @Override
  protected String hint(SectionSession session) {

    overrides
        .values()
        .forEach(action -> action.setEnabled(session.isEditable() && session.picked().hasSteel()));
    if (!session.hasElementSelected()) {
      return "Colour the drawing by element type, failure mode or stress, and click an element.";
    }
    boolean gone =
        session.notice().isEmpty() && session.strength().flatMap(session::element).isEmpty();
    return gone ? "This steel is no longer part of any element." : "";
  }

  @Override
  protected void show(SectionSession session) {
    Optional<Strength> strength = session.strength().filter(shown -> session.notice().isEmpty());
    Optional<Integer> index = strength.flatMap(session::element);
    if (index.isEmpty()) {
      Widgets.setText(heading, "");
      Widgets.setText(notes, "");
      panel.show(Optional.empty(), session.notice());
      return;
    }
    Element element = strength.get().elements().get(index.get());
    Cursor.At cursor = session.cursor(strength.get());
    Widgets.setText(heading, element.name());
    Widgets.setText(
        notes,
        "No. "
            + (index.get() + 1)
            + ", "
            + element.kind().label()
            + ". "
            + ElementFacts.rule(element)
            + "\n"
            + ElementFacts.inputs(element));
    panel.show(
        Optional.of(
            ElementFacts.chart(
                cursor.curve().section().curve(index.get()), cursor.states().get(index.get()))),
        "");
  }
}
