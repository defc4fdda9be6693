package org.hogsag.fe.deck;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;

/**
 * Writes the text of a deck. A job has tens of millions of numbers, so it formats them itself:
 * {@code String.format} would take minutes.
 */
public final class DeckText {
  /** CalculiX reads 20 characters of a number. */
  private static final int FREE_DIGITS = 10;

  private static final int LONGEST_COMMENT = 200;
  private static final int LARGEST_POWER = 60;
  private static final double NEGLIGIBLE = 1e-30;
  private static final double[] POWERS =
      IntStream.rangeClosed(-LARGEST_POWER, LARGEST_POWER)
          .mapToDouble(i -> Double.parseDouble("1e" + i))
          .toArray();

  private final StringBuilder text = new StringBuilder();
  private final OutputStream sink;
  private final DeckFormat format;

  private DeckText(OutputStream sink, DeckFormat format) {
    this.sink = sink;
    this.format = format;
  }

  /** Writes a whole file, atomically. */
  public static void write(Path file, DeckFormat format, Consumer<DeckText> content) {
    AtomicFiles.write(
        file,
        sink -> {
          DeckText out = new DeckText(sink, format);
          try {
            content.accept(out);
            out.flush();
          } catch (UncheckedIOException e) {
            throw new IOException(e.getCause().getMessage(), e);
          }
        });
  }

  /** Text as it is. Users' words go through {@link #comment} or {@link #tag}. */
  public DeckText text(String raw) {
    text.append(raw);
    return this;
  }

  public DeckText line(String raw) {
    return text(raw).end();
  }

  /** Ends the line. */
  public DeckText end() {
    text.append('\n');
    if (text.length() > 1 << 15) {
      flush();
    }
    return this;
  }

  public DeckText comment(String words) {
    return text(format.comment()).text(" ").line(oneLine(words, LONGEST_COMMENT));
  }

  public DeckText tag(String key, Object value) {
    return comment(Tag.PREFIX + key + "=" + value);
  }

  /** Tags that let a reader undo the frame without being told. */
  public DeckText frame(DeckFrame frame) {
    Vector3D origin = frame.originM();
    return tag("units", frame.units().id())
        .tag("axes", frame.axes())
        .tag("origin", origin.getX() + "," + origin.getY() + "," + origin.getZ());
  }

  public DeckText integer(int value) {
    text.append(value);
    return this;
  }

  public DeckText real(double value) {
    appendReal(value, FREE_DIGITS, false);
    return this;
  }

  /** Numbers with commas between them. */
  public DeckText reals(double... values) {
    for (int i = 0; i < values.length; i++) {
      text(i == 0 ? "" : ",").real(values[i]);
    }
    return this;
  }

  /** A Nastran field of fixed width. */
  public DeckText field(String word, int width) {
    text.append(word);
    return pad(text.length() - word.length(), width);
  }

  public DeckText field(int value, int width) {
    int start = text.length();
    return integer(value).pad(start, width);
  }

  /** As many digits as fit, with Nastran's short exponent. */
  public DeckText field(double value, int width) {
    int start = text.length();
    int digits = Math.min(FREE_DIGITS, width - (value < 0 ? 2 : 1));
    do {
      text.setLength(start);
      appendReal(value, digits--, true);
    } while (text.length() - start > width);
    return pad(start, width);
  }

  /** Words with no control character or line break, cut to a length. */
  public static String oneLine(String words, int longest) {
    String plain = words.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").strip();
    return plain.substring(0, Math.min(longest, plain.length()));
  }

  private DeckText pad(int start, int width) {
    if (text.length() - start > width) {
      throw new InputException(
          text.substring(start)
              + " does not fit a Nastran field; renumber the mesh with lower ids");
    }
    while (text.length() - start < width) {
      text.append(' ');
    }
    return this;
  }

  private void appendReal(double value, int digits, boolean terse) {
    double size = Math.abs(value);
    if (!(size < 1 / NEGLIGIBLE)) {
      throw new ComputationException("A deck cannot hold the number " + value);
    }
    if (size < NEGLIGIBLE) {
      text.append("0.");
      return;
    }
    int exponent = (int) Math.floor(Math.log10(size));
    long mantissa = Math.round(size * POWERS[LARGEST_POWER + digits - 1 - exponent]);
    if (mantissa >= POWERS[LARGEST_POWER + digits]) {
      exponent++;
    }
    while (mantissa % 10 == 0) {
      mantissa /= 10;
    }
    text.append(value < 0 ? "-" : "");
    int start = text.length();
    text.append(mantissa);
    if (exponent >= digits || exponent < -3) {
      text.insert(start + 1, '.')
          .append(terse ? "" : "E")
          .append(exponent < 0 ? "" : "+")
          .append(exponent);
    } else if (exponent < 0) {
      text.insert(start, "0.00", terse ? 1 : 0, 1 - exponent);
    } else {
      while (text.length() <= start + exponent) {
        text.append('0');
      }
      text.insert(start + exponent + 1, '.');
    }
  }

  private void flush() {
    try {
      sink.write(text.toString().getBytes(StandardCharsets.UTF_8));
      text.setLength(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
