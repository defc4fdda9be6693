package org.hogsag.core;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file beside its target and then renames it, so that a failure or a kill leaves the old
 * file whole. Missing folders are made. A failure is an {@link InputException} naming the file.
 */
public final class AtomicFiles {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Produces a file's content. It must not close the sink. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T sink) throws IOException;
  }

  private AtomicFiles() {}

  /** Writes UTF-8. */
  public static void writeString(Path file, String text) {
    writeText(file, writer -> writer.write(text));
  }

  /** Writes UTF-8. */
  public static void writeText(Path file, Content<Writer> content) {
    write(
        file,
        out -> {
          Writer writer =
              new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), BUFFER_BYTES);
          content.writeTo(writer);
          writer.flush();
        });
  }

  public static void write(Path file, Content<OutputStream> content) {
    try {
      replace(target(file), content);
    } catch (IOException e) {
      throw IoErrors.cannotWrite(file, e);
    }
  }

  private static Path target(Path file) throws IOException {
    if (!Files.exists(file)) {
      Path parent = file.toAbsolutePath().getParent();
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      return file;
    }
    // A rename would replace a device or a read-only file without complaint.
    if (!Files.isRegularFile(file)) {
      throw new FileSystemException(file.toString(), null, "it is not an ordinary file");
    }
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    return file.toRealPath();
  }

  private static void replace(Path target, Content<OutputStream> content) throws IOException {
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = Files.createFile(target.resolveSibling(".hogsag-" + tag + ".tmp"));
    try {
      try (FileOutputStream stream = new FileOutputStream(temporary.toFile())) {
        OutputStream buffered = new BufferedOutputStream(stream, BUFFER_BYTES);
        content.writeTo(buffered);
        buffered.flush();
        // Only an existing file has something to lose in a power cut.
        if (Files.exists(target)) {
          stream.getFD().sync();
          keepPermissions(target, temporary);
        }
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void keepPermissions(Path from, Path to) throws IOException {
    if (Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    }
  }
}
