package tomewright.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.Imported;
import tomewright.SmallProject;

class ImportTest {
    private static final String BREW = """
            {"_meta": {"sources": [{"json": "Fen", "abbreviation": "F", "full": "The Fen", "authors": ["Wren"], "version": "2"}]},
             "spell": [{"name": "Glow: *Bright*", "level": 1, "school": "V", "time": [{"number": 1, "unit": "bonus"}],
               "components": {"v": true, "m": {"text": "a pearl", "cost": 550, "consume": true}},
               "entries": ["A {@chance 25} chance of {@damage 2d6}, as {@creature newt|Fen|a {@i newt}} has [1] <b>or</b> a_b.",
                 {"type": "table", "caption": "Hues", "colLabels": ["d4", "Hue"], "rows": [["1", "-"], ["2", "a|b"]]},
                 {"type": "insetReadaloud", "entries": ["# Look"]},
                 {"type": "statblockInline", "dataType": "spell", "data": {"name": "Dim", "level": 0, "entries": ["```"]}}]}],
             "monster": [{"name": "Newt", "size": "S", "ac": [12], "hp": {"special": "half yours"}, "str": 3, "cr": "1/4",
               "action": [{"name": "Bite", "entries": ["{@atk mw} {@hit 2} to hit."]}], "reaction": [{"name": "Hop", "entries": ["Up."]}]},
               {"name": "Eft", "_copy": {"name": "Newt", "source": "Fen"}, "reaction": null}],
             "class": [{"name": "Warden", "hd": {"number": 1, "faces": 8}, "classFeatures": ["Wade|Warden|Fen|2"],
               "classTableGroups": [{"colLabels": ["Snares"], "rows": [[1], [1], [0], [2]]}, {"rowsSpellProgression": [[2, 0], [3, 1]]}]}],
             "classFeature": [{"name": "Wade", "className": "Warden", "classSource": "Fen", "level": 2, "entries": ["Go."]}],
             "book": [{"name": "Guide", "id": "G"}],
             "bookData": [{"id": "G", "data": [{"type": "section", "name": "One", "entries": ["See {@area the ford|ford|x}."]},
               {"type": "section", "name": "Two", "entries": ["Far.", {"type": "inset", "id": "ford", "entries": ["Wet."]}]}]}]}
            """;

    @TempDir
    Path from;

    @TempDir
    Path to;

    @Test
    void homebrewBuildsTheSameOnceImported() {
        BuiltSite site = Imported.assertSameAs(new SmallProject(from).file("content/fen.json", BREW), to);

        assertThat(site.text("spells/fen/glow-bright")).contains("The Fen", "Wren", "[1]", "Dim");
    }

    @Test
    void aFolderThatIsItsOwnContentStaysSo() {
        new SmallProject(from).file("hush.yaml", "{kind: spell, name: Hush, level: 1}");
        new SmallProject(to).file("spells/glow.yaml", "{name: Glow, level: 1}");

        BuiltSite site = Imported.from(from.resolve("hush.yaml"), to).project().buildCleanly();

        assertThat(site.text("spells")).contains("Glow", "Hush");
    }

    @Test
    void theSourcesThatANewContentFolderLeavesOutAreNamed() {
        new SmallProject(to)
                .file("spells/glow.yaml", "{name: Glow, level: 1}")
                .file("spells/hush.yaml", "{kind: spell, name: Hush, level: 1}");

        assertThat(Imported.from(to.resolve("spells/hush.yaml"), to).run().report())
                .contains("glow.yaml: a build now reads only content/")
                .doesNotContain("hush.yaml: a build");
    }

    @Test
    void aNewProjectTakesTheGameOfTheOneThatItImports() {
        var original = new SmallProject(from)
                .file("site/site.yaml", "system: none")
                .file("site/kinds/ship.yaml", "fields: {hull: integer}")
                .file("content/ships/gull.yaml", "{name: Gull, hull: 4}");

        assertThat(Imported.assertSameAs(original, to).text("ships/gull")).contains("Hull 4");
    }

    @Test
    void aSingleFileComesWithItsPicturesAndDefaults() {
        new SmallProject(from)
                .file("notes/_defaults.yaml", "{kind: spell, level: 2}")
                .file("notes/glow.md", "---\nname: Glow\nimage: a.png\n---\n![](art/b%20c.png) ![](../far.png)")
                .file("notes/a.png", "picture")
                .file("notes/art/b c.png", "picture")
                .file("notes/unused.png", "picture")
                .file("far.png", "picture");

        Imported imported = Imported.from(from.resolve("notes/glow.md"), to);

        assertThat(imported.run().report()).contains("Imported 3 files");
        BuiltSite site = imported.project().build();
        assertThat(site.main("spells/glow").select("img").eachAttr("src"))
                .containsExactlyInAnyOrder("../../a.png", "../../art/b%20c.png");
    }

    @Test
    void ourOwnFormatsBuildTheSameOnceImported() {
        var original = new SmallProject(from)
                .file("site/site.yaml", "sources: {fen: {name: The Fen, license: MIT}}")
                .file("content/spells/_defaults.yaml", "source: fen")
                .file("content/spells/all.yaml", """
                        - {name: Glow, level: 1, range: Self (15-foot cone), image: ../art/map.png, classes: [bard, druid],
                           higher_levels: {text: More., damage: lvl * 1d6}, text: "See [the rules](../rules.rst#light)."}
                        - {name: Glow, slug: bright, level: 2}
                        - {name: Glow, level: 3}
                        - {name: Gleam, copy: Glow, image: null, odd: {a: [b, c]}}
                        """)
                .file("content/art/map.png", "picture")
                .file("content/index.md", "Home.\n```{toctree}\nrules\n```")
                .file("content/rules.rst", """
                        Rules
                        =====

                        .. _light:

                        Light
                        -----

                        .. note:: See :ref:`light` and :spell:`it <Glow>` [1]_.

                        a. One
                        b. Two

                        Term
                           Its meaning.

                        +---+---+
                        | Both  |
                        +===+===+
                        | a | b |
                        +---+---+

                        .. figure:: art/map.png
                           :alt: A map

                           The fen.

                        .. creature:: Newt
                           :ac: 12

                        .. list:: spell
                           :where: level = 1

                        .. [1] A note.
                        """);

        BuiltSite site = Imported.assertSameAs(original, to);

        assertThat(site.main("rules").select("img").attr("src")).isEqualTo("../art/map.png");
    }

    @Test
    void open5eAndFoundryDataBuildTheSameOnceImported() {
        var original = new SmallProject(from).file("content/rows.json", """
                        [{"model": "api_v2.document", "pk": "fen", "fields": {"name": "The Fen", "licenses": ["cc-by-40"]}},
                         {"model": "api_v2.spell", "pk": "fen_glow", "fields": {"document": "fen", "name": "Glow", "level": 1,
                           "casting_time": "action", "desc": "It does *damage*.", "damage_roll": "1d6", "higher_level": "More."}},
                         {"model": "api_v2.spellcastingoption", "pk": 1,
                           "fields": {"parent": "fen_glow", "type": "slot_level_2", "damage_roll": "2d6"}}]""").file("content/newt.json", """
                        {"_id": "newt000000000001", "name": "Newt", "type": "npc", "system": {"details": {"cr": 1}},
                         "items": [{"_id": "bite000000000001", "name": "Bite", "type": "weapon", "system": {
                           "description": {"value": "<p>[[/attack extended]]. [[/damage extended]]. [[/r 1d4]]{Roll}</p>"},
                           "damage": {"base": {"number": 1, "denomination": 4, "types": ["piercing"]}},
                           "activities": {"a": {"type": "attack", "activation": {"type": "action"}}}}}]}""");

        BuiltSite site = Imported.assertSameAs(original, to);

        assertThat(site.fields("spells/fen/glow")
                        .at("/higher_levels/levels/2/damage")
                        .asText())
                .isEqualTo("2d6");
        assertThat(site.text("creatures/newt")).contains("+2 to hit");
    }

    @Test
    void anEntryIsWrittenAsABookPrintsIt() throws IOException {
        new SmallProject(from).file("fen.json", BREW);

        BuiltSite run =
                Imported.from(from.resolve("fen.json"), to.resolve("new")).run();

        assertThat(run.read("content/creatures/fen/newt.md")).isEqualTo("""
                ---
                name: Newt
                kind: creature
                source: Fen
                size: small
                armor_class: 12
                hit_points: half yours
                abilities: Str 3 (−4)
                challenge: 1/4 (50 XP)
                actions:
                  - name: Bite
                    text: '*Melee Weapon Attack:* +2 to hit.'
                reactions:
                  - name: Hop
                    text: Up.
                ---
                """);
        assertThat(run.report()).contains("newt.md", "Added 1 source", "Imported 7 files, and passed over 0.");
    }

    @Test
    void nothingIsOverwrittenOrDoubled() {
        new SmallProject(from).file("fen.json", BREW);
        new SmallProject(to)
                .file("site/site.yaml", "# Mine\nsources:\n    old: {name: Old} # kept\n\ntitle: Mine\n")
                .file("content/creatures/fen/newt.md", "My notes.")
                .file("content/elsewhere.yaml", "{kind: creature, name: Eft, source: fen}");

        BuiltSite run = Imported.from(from, to).run();

        assertThat(run.read("content/creatures/fen/newt.md")).isEqualTo("My notes.");
        assertThat(run.has("content/creatures/fen/eft.md")).isFalse();
        assertThat(run.report()).contains("newt.md: it exists already", "the project has it already");
        assertThat(run.read("site/site.yaml"))
                .startsWith("# Mine\nsources:\n    old: {name: Old} # kept\n    Fen:\n      name: The Fen\n")
                .endsWith("\n\ntitle: Mine\n");
        assertThat(Imported.from(from, to).run().report()).contains("Imported 0 files");
    }

    @Test
    void settingsThatTakeNoLinesAreLeftAlone() {
        new SmallProject(from).file("fen.json", BREW);
        new SmallProject(to).file("site/site.yaml", "{title: Mine}");

        BuiltSite run = Imported.from(from, to).run();

        assertThat(run.read("site/site.yaml")).isEqualTo("{title: Mine}");
        assertThat(run.report()).contains("yours to add", "name: The Fen");
    }

    @Test
    void aCopyStartsFromWhatTheProjectHas() {
        new SmallProject(from).file("a.json", """
                {"monster": [{"name": "Eft", "source": "Fen", "_copy": {"name": "Newt", "source": "MM",
                   "_mod": {"action": {"mode": "appendArr", "items": {"name": "Hop", "entries": ["Up."]}}}}},
                  {"name": "Lich", "source": "Fen", "_copy": {"name": "Gone", "source": "MM"}, "ac": [17]}]}""");
        new SmallProject(to).file("content/creatures/newt.yaml", "{name: Newt, ac: 12, actions: {Bite: Ow.}}");

        BuiltSite site = Imported.from(from, to).project().buildCleanly();

        assertThat(site.text("creatures/fen/eft")).contains("12", "Bite. Ow. Hop. Up.");
        assertThat(site.text("creatures/fen/lich")).contains("17");
    }

    @Test
    void whatCannotBeImportedIsReportedAndTheRestIs() {
        new SmallProject(from)
                .file("spells/a.yaml", "- {name: Good, level: 1}\n- {name: Bad, level: banana}")
                .file("spells/b.json", "{");

        BuiltSite run = Imported.from(from.resolve("spells"), to).run();

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.report()).contains("spells/a.yaml:2:", "spells/b.json:1:", "\"Bad\"", "it has an error");
        assertThat(run.has("content/spells/good.md")).isTrue();
        assertThat(Imported.from(from.resolve("absent"), to).run().status()).isEqualTo(2);
    }

    /** The pieces are whatever Markdown could take for markup, in every place that prose has. */
    @Test
    void anyTextStaysText() {
        List<String> pieces = List.of(
                "*",
                "**",
                "_",
                "`",
                "~",
                "[",
                "]",
                "(",
                ")",
                "<",
                ">",
                "&amp;amp;",
                "&lt;b>",
                "#",
                "-",
                "+",
                "1.",
                "|",
                "\\",
                "!",
                ":",
                "=",
                "{",
                "}",
                "a",
                "b c",
                " ",
                " ",
                "é",
                ".",
                "\"",
                "---",
                "[[",
                "(x)=",
                "1d6");
        List<String> tags = List.of("b", "i", "s", "u", "sup", "code");
        var random = new Random(8);
        Supplier<String> words = () -> random.ints(1 + random.nextInt(4), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining())
                .replace("<", "&lt;");
        Supplier<String> line = () -> IntStream.range(0, 1 + random.nextInt(4))
                .mapToObj(at -> {
                    String tag = tags.get(random.nextInt(tags.size()));
                    return switch (random.nextInt(4)) {
                        case 0 -> "<" + tag + ">" + (tag.equals("code") ? "x`|x" : words.get()) + "</" + tag + ">x";
                        case 1 -> "<b><i>" + words.get() + "</i>" + (random.nextBoolean() ? words.get() : "") + "</b>";
                        default -> words.get();
                    };
                })
                .collect(Collectors.joining());
        var original = new SmallProject(from);
        for (int page = 0; page < 150; page++) {
            original.file(
                    "content/" + page + ".md",
                    "---\ntitle: T\n---\n"
                            + Stream.of(
                                            "<p>%s</p>",
                                            "<h2>h%s</h2>",
                                            "<ul><li>%s</li></ul>",
                                            "<ul><li>x</li><li>%s</li></ul>",
                                            "<blockquote>%s</blockquote>",
                                            "<table><tr><th>a</th></tr><tr><td>%s</td></tr></table>",
                                            "<p><a href=\"https://example.org/a_(b)\">l%s</a></p>")
                                    .map(form -> form.formatted(line.get()))
                                    .collect(Collectors.joining()));
        }

        Imported.assertSameAs(original, to);
    }
}
