package org.hogsag.ui.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.hogsag.analysis.check.Checks;
import org.hogsag.core.Progress;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.Strake;
import org.hogsag.testing.Checkout;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.kit.Jobs;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.Look;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Dialogs;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.User;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class DesignToolsTest {
  private static final double THIN_DECK_MM = 13;

  @BeforeEach
  void saveATankerWithAThinDeck() {
    Ship ship = ShipFiles.load(Checkout.file("tests/data/formats/version-1-tanker.hogsag"));
    // CSR-OT has no grounding search, so it is quick to optimise.
    ship.setRuleSet("CSR-OT");
    deck(ship.getSections().get(0)).setThicknessMm(THIN_DECK_MM);
    Bench.save("tanker.hogsag", ship);
  }

  @Test
  void sensitivityColoursTheDrawingUntilTheShipChanges() {
    choose("Sensitivity");
    Await.idle();
    assertEquals(Look.VALUES, session().look());
    assertEquals("Gain in sagging, kNm per t/m", session().values().orElseThrow().title());
    User.click(Find.button(view(), "Gain in hogging"));
    assertEquals("Gain in hogging, kNm per t/m", session().values().orElseThrow().title());
    User.select(Find.row(Find.first(view(), Table.class), "deck longitudinals"));
    Strake deck = deck(session().section());
    assertEquals(deck.getPlate().getStiffenerRows(), session().selection());
    session().edit("Thicken", () -> deck.setThicknessMm(20));
    Await.idle();
    assertEquals(DesignView.STALE, Find.text(view()));
  }

  @Test
  void aProposalChangesNothingUntilItIsAppliedAndCanBeUndone() {
    Dialogs.answer(
        () -> choose("Optimise"),
        shell -> {
          assertTrue(Find.text(shell).contains("Nothing is thinned below"));
          Text add = Find.after(shell, "Most to add", Text.class);
          add.setText("ten");
          assertFalse(Find.button(shell, "OK").isEnabled());
          add.setText("7,5");
          User.click(Find.button(shell, "OK"));
        });
    Await.idle();
    ShipDocument document = CurrentSection.document().orElseThrow();
    assertTrue(Find.text(view()).startsWith("Changing "), Find.text(view()));
    assertFalse(document.isDirty());
    assertFalse(passes());
    User.click(Find.button(view(), "Apply"));
    assertTrue(passes());
    document.commands().undo();
    assertFalse(passes());
    assertFalse(document.isDirty());
  }

  @Test
  void gaugingsAreMappedAsLossesAndABadTableIsExplained() {
    Bench.write("good.csv", "name;t\ndeck;11,7\n".getBytes(StandardCharsets.UTF_8));
    Bench.write("bad.csv", "name;t\npoop;11,7\n".getBytes(StandardCharsets.UTF_8));
    gauge("good.csv");
    Await.idle();
    assertEquals(10, session().values().orElseThrow().values().values().iterator().next(), 1e-9);
    assertTrue(Find.text(view()).contains("is left in hogging"));
    assertEquals(THIN_DECK_MM, deck(session().section()).getThicknessMm());
    Job.getJobManager().suspend();
    try {
      gauge("bad.csv");
      assertTrue(
          Dialogs.press("OK", Job.getJobManager()::resume).contains("row 2, column name: 'poop'"));
    } finally {
      Job.getJobManager().resume();
    }
  }

  @Test
  void aCancelledJobShowsNothing() {
    Job.getJobManager().suspend();
    try {
      choose("Sensitivity");
      Stream.of(Job.getJobManager().find(Jobs.FAMILY))
          .filter(job -> job.getName().equals("Sensitivity"))
          .findFirst()
          .orElseThrow()
          .cancel();
    } finally {
      Job.getJobManager().resume();
    }
    Await.idle();
    assertTrue(DesignSession.of(session().section()).result().isEmpty());
  }

  @Test
  void startingAToolCancelsTheOneBeforeIt() {
    Job.getJobManager().suspend();
    try {
      choose("Sensitivity");
      choose("Sensitivity");
      assertEquals(
          1,
          Stream.of(Job.getJobManager().find(Jobs.FAMILY))
              .filter(job -> job.getName().equals("Sensitivity"))
              .count());
    } finally {
      Job.getJobManager().resume();
    }
  }

  private static void gauge(String file) {
    Dialogs.answer(
        () -> choose("Apply Gaugings"),
        shell -> {
          Find.after(shell, "Table of gaugings", Text.class).setText(file);
          User.click(Find.button(shell, "OK"));
        });
  }

  private static boolean passes() {
    return Checks.run(session().section(), Checks.Detail.CRITERIA, Progress.NONE)
        .failed()
        .isEmpty();
  }

  private static void choose(String tool) {
    Bench.rightClick(List.of("tanker.hogsag", "midship"), "Design Tools", tool);
  }

  private static SectionSession session() {
    return CurrentSection.get().orElseThrow();
  }

  private static Composite view() {
    return Find.control(Ui.page().findView(DesignView.ID));
  }

  private static Strake deck(Section section) {
    return section.getPlates().stream()
        .filter(plate -> "deck".equals(plate.getName()))
        .findFirst()
        .orElseThrow()
        .getStrakes()
        .get(0);
  }
}
