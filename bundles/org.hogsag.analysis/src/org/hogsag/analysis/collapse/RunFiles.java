package org.hogsag.analysis.collapse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;

/** The files of a solver's runs. */
public final class RunFiles {
  private RunFiles() {}

  /** Works in a temporary folder, which stays only if a run fails, for the sake of its log. */
  public static <T> T inScratch(Function<Path, T> work) {
    try {
      Path directory = Files.createTempDirectory("hogsag-collapse");
      try {
        T result = work.apply(directory);
        discard(directory);
        return result;
      } catch (CancellationException | InputException noLog) {
        discard(directory);
        throw noLog;
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  private static void discard(Path directory) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory)) {
      for (Path file : files) {
        Files.delete(file);
      }
    }
    Files.delete(directory);
  }

  public static String sha256(Path file) {
    try (InputStream in = Files.newInputStream(file);
        DigestOutputStream out =
            new DigestOutputStream(
                OutputStream.nullOutputStream(), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(out);
      return HexFormat.of().formatHex(out.getMessageDigest().digest());
    } catch (IOException e) {
      throw IoErrors.cannotRead(file, e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
