package org.hogsag.importers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.Inputs;
import org.hogsag.testing.PlainJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  private static final int HEAP_MEGABYTES = 192;
  private static final String HEADER = "y1,z1,y2,z2,t,yield,span,profile,at,side\n";
  private static final Path EXAMPLE = Checkout.file("tests/data/one-section/bulk-carrier.hogsag");

  @TempDir Path folder;
  private final List<String> arguments = new ArrayList<>(List.of("read"));
  private final List<String> expected = new ArrayList<>();

  private Path add(byte[] content, String outcome) throws IOException {
    Path file = Files.write(folder.resolve("input" + expected.size()), content);
    arguments.add(file.toString());
    expected.add(outcome);
    return file;
  }

  private Path add(String content, String outcome) throws IOException {
    return add(content.getBytes(StandardCharsets.UTF_8), outcome);
  }

  private void addWorkbook(String rows, String outcome) throws IOException {
    add(Inputs.zip(Inputs.workbook(rows)), outcome);
  }

  private static String ship(String content) {
    return "<ship formatVersion=\"1\"><material name=\"A\" yieldMpa=\"235\"/>"
        + content
        + "</ship>";
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static List<String> run(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return output.lines().filter(line -> !line.startsWith("Picked up ")).toList();
  }

  private void assertOutcomes() throws IOException {
    List<String> output = run(PlainJvm.command(HEAP_MEGABYTES, Probe.class, arguments));
    assertEquals(expected.size(), output.size(), () -> String.join("\n", output));
    for (int i = 0; i < output.size(); i++) {
      assertTrue(
          output.get(i).contains(expected.get(i)),
          i + ": " + expected.get(i) + " is not in " + output.get(i));
    }
  }

  @Test
  void shipFilesAndCsvBeyondTheLimitsAreRefusedInLittleMemory() throws IOException {
    try (RandomAccessFile sparse =
        new RandomAccessFile(add("", "more than 16 MB").toFile(), "rw")) {
      sparse.setLength(3L << 30);
    }
    add(ship("<section>".repeat(1_000_000)), "cannot hold an element 'section'");
    add(ship("<section>" + "<plate/>".repeat(1_900_000)), "more than 200,000 elements");
    add(ship("<section>" + "<plate/>".repeat(5001) + "</section>"), "more than 5,000 plates");
    add(
        ship("<section><plate><stiffenerRow positionsM=\"" + "1 ".repeat(7_000_000) + "\"/>"),
        "more than 50,000 values");
    add(ship("<section name=\"" + "x".repeat(15_000_000) + "\"/>"), "more than 32,767 characters");
    add(HEADER + "0,0,1,0,9,235,2\n".repeat(900_000), "more than 20,000 rows");
    add(HEADER + ("1,".repeat(10_000) + "\n").repeat(700), "more than 500,000 cells");
    add(HEADER + "\"" + "x".repeat(15_000_000), "too long to read");
    add("\n".repeat(15_000_000), "more than 1,048,576 rows");
    add(",".repeat(15_000_000), "too long to read");
    add(HEADER + "0,0,1,0,9,235,2\n".repeat(5001), "more than 5,000 plates");
    add(
        HEADER + ("0,0,1,0,9,235,2,FB 99x9," + "1 ".repeat(16_000) + ",left\n").repeat(450),
        "more than 500,000 numbers");
    add(
        HEADER + ("0,0,1,0,9,235,2,FB 99x9," + "1 ".repeat(16_000) + ",left\n").repeat(4),
        "more than 50,000 longitudinals");
    add(
        HEADER + lines(500, i -> "-99," + i / 10.0 + ",99," + i / 10.0 + ",9,235,2"),
        "more than 200,000 elements");
    add(
        HEADER
            + lines(
                300,
                i ->
                    "0,"
                        + i / 10.0
                        + ",30,"
                        + i / 10.0
                        + ",9,235,2\n"
                        + i / 10.0
                        + ",0,"
                        + i / 10.0
                        + ",30,9,235,2"),
        "more than 50,000 junctions");
    add(HEADER + "0,0,1,0,9,235,2\n".repeat(5000), "overlaps");
    add(
        HEADER + lines(5000, i -> (i - 2500) / 32.0 + ",1," + (i - 2499) / 32.0 + ",1,9,235,2"),
        "accepted");
    assertOutcomes();
  }

  @Test
  void workbooksBeyondTheLimitsAreRefusedInLittleMemory() throws IOException {
    String table = Inputs.sheetRows(Inputs.TABLE);
    byte[] bomb = Inputs.zip(Inputs.workbook(" ".repeat(200 << 20)));
    add(bomb, "unpacks to more than 32 MB");
    add(withSizesDeclaredAsOneByte(bomb), "unpacks to more than 32 MB");
    addWorkbook("<a>".repeat(100_000), "more than 32 levels");
    addWorkbook("<row>" + "<c/>".repeat(5_000_000) + "</row>", "more than 500,000 cells");
    addWorkbook("<row r=\"1\"><c r=\"ZZZZZZ1\"><v>1</v></c></row>", "a cell outside any sheet");
    addWorkbook(
        "<row r=\"1\"><c r=\"A1\"><v>" + "1".repeat(20_000_000) + "</v></c></row>",
        "more than 32,767 characters");
    addWorkbook(
        table
            + lines(
                100,
                i -> "<row r=\"" + (i + 9) + "\"><c r=\"XFD" + (i + 9) + "\"><v>1</v></c></row>"),
        "more than 500,000 cells");
    addWorkbook(table.replace("<v>11</v>", "<v>1e999999999</v>"), "column t");
    Map<String, String> parts = Inputs.workbook(table);
    parts.compute(
        "xl/workbook.xml",
        (name, xml) -> "<!DOCTYPE w [<!ENTITY e SYSTEM \"" + EXAMPLE.toUri() + "\">]>" + xml);
    add(Inputs.zip(parts), "DOCTYPE is not allowed");
    IntStream.range(0, 2000).forEach(i -> parts.put("part" + i, ""));
    add(Inputs.zip(parts), "more than 2,000 parts");
    addWorkbook(table, "accepted");
    assertOutcomes();
  }

  private static byte[] withSizesDeclaredAsOneByte(byte[] zip) {
    byte[] lying = zip.clone();
    for (int i = lying.length - 1000; i < lying.length - 28; i++) {
      if (lying[i] == 'P' && lying[i + 1] == 'K' && lying[i + 2] == 1 && lying[i + 3] == 2) {
        System.arraycopy(new byte[] {1, 0, 0, 0}, 0, lying, i + 24, 4);
      }
    }
    return lying;
  }

  @Test
  void aFullDiskLeavesTheOldFileWhole() throws IOException {
    Path target = Files.copy(Inputs.EVERY_VALUE, folder.resolve("ship.hogsag"));
    // A cap on file size fails a write half way, as a full disk does, and needs no privileges.
    List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 4 && exec \"$@\"", "sh"));
    command.addAll(
        PlainJvm.command(
            HEAP_MEGABYTES, Probe.class, List.of("save", EXAMPLE.toString(), target.toString())));
    List<String> output = run(command);
    assertTrue(output.get(0).contains("ship.hogsag: cannot be written"), output::toString);
    assertEquals(Inputs.everyValue(), Files.readString(target));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(target), files.toList());
    }
  }

  @Test
  void aKillDuringSaveLeavesAWholeFile() throws IOException, InterruptedException {
    Path target = Files.copy(EXAMPLE, folder.resolve("ship.hogsag"));
    byte[] whole = Files.readAllBytes(target);
    List<String> command =
        PlainJvm.command(
            HEAP_MEGABYTES,
            Probe.class,
            List.of("keep-saving", EXAMPLE.toString(), target.toString()));
    try (WatchService watcher = folder.getFileSystem().newWatchService()) {
      folder.register(
          watcher, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_MODIFY);
      Process saver = new ProcessBuilder(command).inheritIO().start();
      try {
        // What a reader sees at any moment is what a kill at that moment would leave.
        for (int change = 0; change < 40; change++) {
          var key = watcher.poll(60, TimeUnit.SECONDS);
          assertTrue(key != null, "the saver did not write");
          assertArrayEquals(whole, Files.readAllBytes(target));
          key.pollEvents();
          key.reset();
        }
      } finally {
        saver.destroyForcibly().waitFor();
      }
    }
    assertArrayEquals(whole, Files.readAllBytes(target));
  }
}
