package org.hogsag.ui.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hogsag.analysis.check.Check;
import org.hogsag.core.units.Numbers;
import org.hogsag.pictures.Ink;
import org.hogsag.report.Html;
import org.hogsag.report.check.Substitution;
import org.hogsag.rules.Figure;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.paint.SwtPen;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.session.SessionView;

/** The selected check as formulas with their numbers, and where each number comes from. */
public final class WorkingView extends SessionView {
  private static final Pattern MARKUP = Pattern.compile("<(sub|sup)>(.*?)</\\1>|[^<]+");
  private static final Pattern ENTITY = Pattern.compile("&(?:#x?(\\w+)|(\\w+));");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"");

  private StyledText text;
  private Font small;
  private Check shown;

  @Override
  protected Topic helpTopic() {
    return Topic.CHECKS;
  }

  @Override
  protected Control createContent(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(8, 4, 8, 4);
    text.setWrapIndent(16);
    text.setAlwaysShowScrollBars(false);
    small =
        JFaceResources.getResources()
            .create(FontDescriptor.createFrom(text.getFont()).increaseHeight(-2));
    return text;
  }

  @Override
  protected String hint(SectionSession session) {
    return session.check().isPresent()
        ? ""
        : "Select a check in Rule Checks to see how it is worked.";
  }

  @Override
  protected void show(SectionSession session) {
    Check check = session.check().orElseThrow();
    if (check == shown) {
      return;
    }
    shown = check;
    text.setText("");
    append(check.criterion().label() + "\n", SWT.BOLD, Ink.TEXT);
    append(
        check.criterion().clause()
            + "; x = "
            + Numbers.rounded(check.xM())
            + " m"
            + (check.place().isEmpty() ? "" : "; " + check.place())
            + "\n",
        SWT.NORMAL,
        Ink.MUTED);
    formula(check.demand(), check.inputs());
    formula(check.capacity(), check.inputs());
    typeset(
        check.demand().symbol()
            + " / "
            + check.capacity().symbol()
            + " = "
            + Numbers.utilisation(check.utilisation())
            + (check.passed() ? " <= 1, met" : " > 1, NOT MET")
            + "\n\n",
        SWT.BOLD,
        check.passed() ? Ink.TEXT : Ink.VERMILION);
    for (Figure input : check.inputs()) {
      typeset(input.symbol() + " = " + amount(input), SWT.NORMAL, Ink.TEXT);
      typeset("  " + input.source() + "\n", SWT.NORMAL, Ink.MUTED);
    }
  }

  private void formula(Figure figure, List<Figure> inputs) {
    Optional<String> numbers = Substitution.of(figure, inputs);
    typeset(
        figure.symbol()
            + " = "
            + numbers.map(with -> figure.source() + "\n    = " + with + " = ").orElse(""),
        SWT.NORMAL,
        Ink.TEXT);
    typeset(amount(figure), SWT.BOLD, Ink.TEXT);
    typeset((numbers.isPresent() ? "" : "  " + figure.source()) + "\n", SWT.NORMAL, Ink.MUTED);
  }

  private static String amount(Figure figure) {
    return (Numbers.auto(figure.value()) + " " + figure.unit()).strip();
  }

  /** With the Greek letters, subscripts and powers of the report. */
  private void typeset(String plain, int style, Ink ink) {
    Matcher piece = MARKUP.matcher(Html.symbols(plain).toString());
    while (piece.find()) {
      String level = piece.group(1);
      StyleRange range =
          append(unescape(level == null ? piece.group() : piece.group(2)), style, ink);
      if (level != null) {
        range.font = small;
        range.rise = level.equals("sub") ? -3 : 4;
        text.setStyleRange(range);
      }
    }
  }

  private StyleRange append(String words, int style, Ink ink) {
    StyleRange range =
        new StyleRange(
            text.getCharCount(),
            words.length(),
            SwtPen.color(ink, SwtPen.isDark(text)),
            null,
            style);
    text.append(words);
    text.setStyleRange(range);
    return range;
  }

  private static String unescape(String html) {
    return ENTITY
        .matcher(html)
        .replaceAll(
            entity ->
                Matcher.quoteReplacement(
                    entity.group(1) == null
                        ? NAMED.getOrDefault(entity.group(2), "")
                        : Character.toString(
                            Integer.parseInt(
                                entity.group(1), entity.group().startsWith("&#x") ? 16 : 10))));
  }
}
