package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.RuleSet;
import org.hogsag.testing.PlainJvm;
import org.hogsag.testing.SmallShip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rule set is one class and one line of registration; nothing in the product names it. */
class NewRuleSetTest {
  @TempDir Path folder;

  @Test
  void aRegisteredRuleSetChecksAShipAndLoadsItsHolds() throws Exception {
    Ship ship = SmallShip.create();
    ship.setRuleSet("YARD");
    Path file = folder.resolve("ship.hogsag");
    ShipFiles.save(ship, file);
    assertTrue(Ran.run("check", file).err().contains("'YARD' is not one of CSR-H"));

    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(RuleSet.class.getName()), YardRules.class.getName());
    JsonObject check = run(Main.NOT_MET, "check", file.toString(), "--json");
    assertEquals("YARD", check.get("rule_set").getAsString());
    assertEquals(
        Set.of("bending"),
        check.getAsJsonArray("checks").asList().stream()
            .map(each -> each.getAsJsonObject().get("kind").getAsString())
            .collect(Collectors.toSet()));
    JsonObject cases =
        run(
            Main.DONE,
            "loadcases",
            file.toString(),
            "--hold",
            "3",
            "--list",
            "--json",
            "--case",
            "full-H2");
    assertEquals("YARD", cases.get("rule_set").getAsString());
  }

  /** With the folder on the class path. */
  private JsonObject run(int exitCode, String... arguments) throws Exception {
    List<String> command = PlainJvm.command(512, Main.class, List.of(arguments));
    int classPath = command.indexOf("-cp") + 1;
    command.set(classPath, command.get(classPath) + File.pathSeparator + folder);
    Path err = folder.resolve("err.txt");
    Process process = new ProcessBuilder(command).redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(exitCode, process.waitFor(), Files.readString(err));
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
