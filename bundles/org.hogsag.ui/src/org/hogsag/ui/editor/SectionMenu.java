package org.hogsag.ui.editor;

import java.util.List;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.edits.Pick;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.edits.SectionEdits;
import org.hogsag.ui.edits.Selection;
import org.hogsag.ui.edits.SelectionEdits;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.SectionSession;

/** The context menu of the drawing and of the outline. */
final class SectionMenu {
  private SectionMenu() {}

  static void fill(IMenuManager menu, SectionSession session) {
    if (session.isEditable()) {
      if (session.picked().isEmpty()) {
        addSectionActions(menu, session);
      } else if (!session.picked().owners().isEmpty()) {
        addMemberActions(menu, session);
      }
    }
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  static void delete(SectionSession session) {
    session.edit("Delete", () -> SelectionEdits.delete(session.picked()));
  }

  static void selectAll(SectionSession session) {
    session.select(session.section().getPlates());
  }

  static void addSection(ShipDocument document) {
    Section section = ShipFactory.eINSTANCE.createSection();
    section.setName(Ships.freeName(List.copyOf(document.ship().getSections()), "section"));
    section.setSymmetric(true);
    document.edit("New Section", () -> document.ship().getSections().add(section));
    CurrentSection.show(section);
  }

  private static void addMemberActions(IMenuManager menu, SectionSession session) {
    menu.add(Actions.global(ActionFactory.DELETE, "&Delete", () -> delete(session)));
    Selection picked = session.picked();
    if (!picked.only(Pick.Bar.class).isEmpty()) {
      menu.add(
          Actions.of(
              "Select Whole &Row",
              () ->
                  session.select(
                      picked.owners().stream().filter(StiffenerRow.class::isInstance).toList())));
    }
    List<Plate> plates = Plates.selected(picked.owners());
    if (!plates.isEmpty()) {
      menu.add(Actions.of("Select &Whole Plate", () -> session.select(plates)));
    }
    if (plates.size() == 1 && Plates.hasShape(plates.get(0))) {
      menu.add(
          Actions.of(
              "Add &Opening",
              () ->
                  session.create(
                      "Add Opening", () -> List.of(SectionEdits.addOpening(plates.get(0))))));
    }
    if (picked.hasSteel()) {
      MenuManager meshing = new MenuManager("&Meshing");
      for (MeshingOverride override : MeshingOverride.VALUES) {
        meshing.add(
            Actions.of(
                SectionEdits.label(override),
                () ->
                    session.editPicked(
                        "Override Meshing", steel -> SectionEdits.override(steel, override))));
      }
      menu.add(meshing);
    }
  }

  private static void addSectionActions(IMenuManager menu, SectionSession session) {
    Section section = session.section();
    ShipDocument document = ShipDocument.of(section).orElseThrow();
    MenuManager sections = new MenuManager("&Section");
    sections.add(Actions.of("&New", () -> addSection(document)));
    sections.add(
        Actions.of(
            "D&uplicate",
            () -> {
              List<Section> all = document.ship().getSections();
              document.edit("Duplicate Section", () -> Ships.addCopy(document.ship(), section));
              CurrentSection.show(all.get(all.size() - 1));
            }));
    sections.add(
        Actions.of(
            "&Delete",
            () -> document.edit("Delete Section", () -> SectionEdits.deleteSection(section))));
    menu.add(sections);
  }
}
