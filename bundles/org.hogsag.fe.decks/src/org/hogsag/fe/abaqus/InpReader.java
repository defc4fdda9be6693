package org.hogsag.fe.abaqus;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.DeckLimits;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.DeckSource;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.RawMesh;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.deck.Reading;
import org.hogsag.fe.deck.Skipped;
import org.hogsag.fe.deck.Tag;
import org.hogsag.fe.export.Job;

/** Reads the mesh of an Abaqus or CalculiX deck, flat or with parts and instances. */
public final class InpReader {
  private static final int MOST_SECTION_LINES = 1000;
  private static final int HIGHEST_ID = 999_999_999;

  private final Reading reading;
  private final DeckSource source;
  private final InpLexer lexer;
  private final InpGeometry geometry;
  private final InpMaterials materials;
  private final InpLinks links;
  private final InpDialect dialect = new InpDialect();
  private final InpPart root;
  private final Map<String, InpPart> parts = new HashMap<>();
  private final Map<String, InpInstance> instances = new LinkedHashMap<>();
  private final Deque<Keyword> openBlocks = new ArrayDeque<>();
  private InpPart part;

  private InpReader(DeckLines lines) {
    reading = new Reading(lines);
    source = reading.source();
    lexer = new InpLexer(lines, source, this::tag);
    geometry = new InpGeometry(reading, lexer);
    materials = new InpMaterials(reading, lexer);
    links = new InpLinks(reading, lexer);
    root = new InpPart(lines);
    part = root;
    source.obstacle("it is not a Nastran deck", DeckFormat.NASTRAN);
  }

  public static MeshFile read(Path file, ReadOptions options, Progress progress) {
    try (DeckLines lines = new DeckLines(file, progress)) {
      InpReader reader = new InpReader(lines);
      reader.parse();
      reader.assemble();
      return reader.reading.finish(options);
    }
  }

  /** Reads back the end conditions and the case that {@link InpExporter} wrote. */
  public static Job readJob(MeshFile deck) {
    try (DeckLines lines = new DeckLines(deck.file(), Progress.NONE)) {
      return new InpLoadReader(deck, lines).read();
    }
  }

  private void tag(Tag tag) {
    reading.tag(tag);
    materials.tag(tag);
  }

  private void parse() {
    for (Keyword keyword = lexer.keyword(); keyword != null; keyword = lexer.keyword()) {
      dialect.note(keyword);
      if (!structure(keyword) && !model(keyword) && !links.accept(keyword)) {
        other(keyword);
      }
    }
    DeckLines lines = reading.lines();
    if (!openBlocks.isEmpty()) {
      throw unclosed(openBlocks.element());
    }
    reading.checkComplete();
    if (lines.isUnterminated() && !lexer.lastLine().startsWith("*")) {
      reading.note(
          Finding.warning(
              "no-line-end",
              lines.place(lines.mark()) + " has no line end. Check that the file is complete."));
    }
  }

  private boolean structure(Keyword keyword) {
    switch (keyword.name()) {
      case "PART" -> {
        open(keyword);
        part = new InpPart(reading.lines());
        if (parts.putIfAbsent(Keyword.squeeze(keyword.required("NAME")), part) != null) {
          throw keyword.place().error("this part is defined twice");
        }
      }
      case "ASSEMBLY" -> open(keyword);
      case "INSTANCE" -> instance(keyword);
      case "ENDPART", "ENDINSTANCE", "ENDASSEMBLY" -> close(keyword);
      case "STEP" -> step(keyword);
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean model(Keyword keyword) {
    switch (keyword.name()) {
      case "NODE" -> geometry.nodes(keyword, ownPart(keyword));
      case "ELEMENT" -> geometry.elements(keyword, ownPart(keyword));
      case "SYSTEM" -> geometry.system();
      case "NORMAL" -> {
        if (keyword.word("TYPE").startsWith("CONTACT")) {
          return false;
        }
        lexer.forEachData(ownPart(keyword).normals::add);
      }
      case "NODALTHICKNESS", "ELEMENTPROPERTIES" ->
          throw keyword
              .place()
              .error("it is not supported. Give each set of elements a section with its size");
      case "NSET" -> geometry.set(keyword, part.nodeSets, "NSET");
      case "ELSET" -> geometry.set(keyword, part.elementSets, "ELSET");
      case "MATERIAL" -> materials.start(keyword);
      case "ELASTIC", "DENSITY", "PLASTIC" -> materials.option(keyword);
      case "SHELLSECTION",
          "SHELLGENERALSECTION",
          "MEMBRANESECTION",
          "BEAMSECTION",
          "BEAMGENERALSECTION",
          "SOLIDSECTION" ->
          section(keyword);
      case "CENTROID", "BEAMSECTIONOFFSET" -> {
        if (part.sections.isEmpty()) {
          throw keyword.place().error("there is no beam section before it");
        }
        part.sections
            .get(part.sections.size() - 1)
            .options()
            .put(keyword.name(), lexer.requireData(keyword));
        source.obstacle("it has Abaqus beam sections", DeckFormat.CALCULIX);
      }
      case "NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY", "IMPORT" ->
          throw keyword
              .place()
              .error(
                  "generated meshes are not supported. Export the deck with all nodes and elements written out");
      default -> {
        return false;
      }
    }
    return true;
  }

  private void other(Keyword keyword) {
    Skipped.Kind kind =
        switch (keyword.name()) {
          case "REBARLAYER", "REBAR" -> Skipped.Kind.STRUCTURE;
          case "FOUNDATION", "MATRIXASSEMBLE" -> Skipped.Kind.CONNECTOR;
          default -> Skipped.Kind.OTHER;
        };
    reading.skip(keyword.place().name(), kind, keyword.mark());
    switch (keyword.name()) {
      case "HEADING", "PREPRINT" -> source.omit(keyword.mark(), lexer.finishBlock());
      case "BOUNDARY", "INITIALCONDITIONS" -> {
        source.omit(keyword.mark(), lexer.finishBlock());
        source.explainOmission("its " + keyword.place().name());
      }
      case "TRANSFORM" -> source.obstacle("it uses *TRANSFORM", DeckFormat.values());
      case "RELEASE" ->
          reading.note(
              Finding.warning(
                  "releases-not-read",
                  "*RELEASE was not read; in a cut section and in a converted deck those beams are continuous."));
      default -> {
        // It stays in a copy as it is.
      }
    }
  }

  private void section(Keyword keyword) {
    keyword.required("ELSET");
    List<Fields> data = new ArrayList<>();
    lexer.forEachData(
        line -> {
          if (data.size() < MOST_SECTION_LINES) {
            data.add(line);
          }
        });
    InpSection section = new InpSection(keyword, data, new HashMap<>());
    ownPart(keyword).sections.add(section);
    dialect.note(section);
    if (keyword.name().contains("GENERAL")
        || keyword.name().equals("BEAMSECTION") && !keyword.word("SECTION").equals("RECT")) {
      source.obstacle(
          "it has sections other than plain shells and rectangles", DeckFormat.CALCULIX);
    }
  }

  private void step(Keyword start) {
    for (Keyword keyword = lexer.keyword(); keyword != null; keyword = lexer.keyword()) {
      dialect.note(keyword);
      if (keyword.name().equals("MODELCHANGE") && !keyword.word("TYPE").startsWith("CONTACT")) {
        reading.skip("*MODEL CHANGE", Skipped.Kind.STRUCTURE, keyword.mark());
      }
      if (keyword.name().equals("ENDSTEP")) {
        source.omit(start.mark(), keyword.mark());
        source.explainOmission("its steps");
        reading.skip("*STEP", Skipped.Kind.OTHER, start.mark());
        return;
      }
    }
    throw unclosed(start);
  }

  private void instance(Keyword keyword) {
    open(keyword);
    InpPart shared = parts.get(Keyword.squeeze(keyword.required("PART")));
    if (shared == null) {
      throw keyword
          .place()
          .error("part " + DeckLines.quote(keyword.text("PART")) + " is not defined");
    }
    // An independent instance brings its own mesh.
    part = shared.raw.nodeCount() == 0 ? new InpPart(reading.lines()) : shared;
    if (instances.putIfAbsent(keyword.word("NAME"), InpInstance.read(keyword, part, lexer))
        != null) {
      throw keyword.place().error("this instance is defined twice");
    }
  }

  private InpPart ownPart(Keyword keyword) {
    if (!openBlocks.isEmpty()
        && openBlocks.element().name().equals("INSTANCE")
        && parts.containsValue(part)) {
      throw keyword
          .place()
          .error("an instance of a meshed part cannot add to its mesh or sections");
    }
    return part;
  }

  private void open(Keyword keyword) {
    if (openBlocks.size() != (keyword.name().equals("INSTANCE") ? 1 : 0)) {
      throw keyword
          .place()
          .error(
              openBlocks.isEmpty()
                  ? "it must be inside *ASSEMBLY"
                  : "the *END of " + openBlocks.element().place().name() + " is missing before it");
    }
    openBlocks.push(keyword);
    source.obstacle("it has parts and instances", DeckFormat.CALCULIX);
  }

  private void close(Keyword keyword) {
    if (openBlocks.isEmpty() || !keyword.name().equals("END" + openBlocks.pop().name())) {
      throw keyword.place().error("it does not match the block that is open");
    }
    if (keyword.name().equals("ENDASSEMBLY")) {
      source.assemblyEndsAt(keyword.mark());
    }
    part = root;
    geometry.resetSystem();
  }

  private InputException unclosed(Keyword start) {
    return reading
        .lines()
        .error(
            "the "
                + start.place().name()
                + " begun in "
                + reading.lines().place(start.mark())
                + " has no *END; the file is truncated");
  }

  /** Instances reuse ids, so each is numbered on from the one before. */
  private void assemble() {
    DeckLines lines = reading.lines();
    if (dialect.isCalculix()) {
      source.obstacle("it is written for CalculiX", DeckFormat.ABAQUS);
    }
    InpInstance.root(root).place(reading, materials, dialect, 0);
    long shift = root.hasStructure() ? root.raw.highestId() : 0;
    long size = root.raw.elementCount();
    for (InpInstance instance : instances.values()) {
      RawMesh raw = instance.part().raw;
      size += Math.max(1, raw.elementCount());
      if (shift + raw.highestId() > HIGHEST_ID || size > DeckLimits.ELEMENTS) {
        throw lines.error(
            "the instances have more than "
                + DeckLimits.ELEMENTS
                + " elements, or ids that add up to more than "
                + HIGHEST_ID);
      }
      source.instance(
          instance.name().matches("[\\w-]+") ? instance.name() : '"' + instance.name() + '"',
          (int) shift);
      instance.place(reading, materials, dialect, (int) shift);
      shift += raw.highestId();
    }
    source.useId((int) Math.max(shift, root.raw.highestId()));
    links.resolve(root, List.copyOf(instances.values()));
  }
}
