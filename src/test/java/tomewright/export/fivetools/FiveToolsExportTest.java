package tomewright.export.fivetools;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class FiveToolsExportTest {
    private static final String FILE = "brew.json";
    private static final String BESTIARY = """
            - kind: creature
              name: Eel
              source: fen
              size: small
              type: beast
              ac: 12 (slime)
              hp: half its keeper's
              cr: 1/4
              actions:
                - name: Shock (Recharge 5-6)
                  text: "*Melee Spell Attack:* +4 to hit. *Hit:* 5 (2d4) lightning damage (DC 12), as {@spell Spark}."
              lair_actions: [{name: Surge, text: The water rises.}]
            - {kind: spell, name: Spark, level: 1, school: stormcraft, range: a stone's throw, duration: "Concentration, up to 1 minute"}
            - {kind: class, name: Keeper, source: fen, skills: Choose two from Nature and Survival, features: [{name: Call, level: 1, text: It comes.}]}
            - {kind: subclass, name: Of Weirs, source: fen, class: Keeper, features: [{name: Dam, level: 3, text: It stays.}]}
            """;

    @TempDir
    Path folder;

    @Test
    void entriesHaveTypedFieldsAndTags() {
        BuiltSite export = export(project().file("content/all.yaml", BESTIARY));
        JsonNode file = export.json(FILE);

        assertThat(file.at("/monster/0/ac/0/from/0").asText()).isEqualTo("slime");
        assertThat(file.at("/monster/0/hp/special").asText()).isEqualTo("half its keeper's");
        assertThat(file.at("/monster/0/cr").asText()).isEqualTo("1/4");
        assertThat(file.at("/monster/0/action/0/name").asText()).isEqualTo("Shock {@recharge 5}");
        assertThat(file.at("/monster/0/action/0/entries/0").asText())
                .isEqualTo(
                        "{@atk ms} {@hit 4} to hit. {@h}5 ({@damage 2d4}) lightning damage ({@dc 12}), as {@spell Spark|marsh-lore}.");
        assertThat(file.at("/legendaryGroup/0/lairActions/0/name").asText()).isEqualTo("Surge");
        assertThat(file.at("/_meta/spellSchools/x-stormcraft/full").asText()).isEqualTo("Stormcraft");
        assertThat(file.at("/spell/0/duration/0/concentration").asBoolean()).isTrue();
        assertThat(file.at("/spell/0/entries/0").asText()).isEqualTo("{@b Range.} a stone's throw");
        assertThat(file.at("/class/0/startingProficiencies/skills/0/choose/count")
                        .asInt())
                .isEqualTo(2);
        assertThat(file.at("/class/0/classFeatures/1/gainSubclassFeature").asBoolean())
                .isTrue();
        assertThat(file.at("/subclassFeature/0/level").asInt()).isEqualTo(3);
        assertThat(export.report()).contains("Spell: Range", "fen (homebrew-fen)");
    }

    @Test
    void oneSourceComesAloneWithItsCredits() {
        JsonNode file = export(project().file("content/all.yaml", BESTIARY), "--source", "fen")
                .json(FILE);

        assertThat(file.at("/_meta/sources").findValuesAsText("json")).containsExactly("homebrew-fen");
        assertThat(file.has("spell")).isFalse();
        assertThat(file.at("/monster/0/action/0/entries/0").asText()).endsWith("as Spark.");
        assertThat(file.get("bookData").toString()).contains("CC0", "Told by eel-wives.");
    }

    @Test
    void markupInTextStaysTextAndComesBack() {
        String odd = "<b>x</b> {@b y} {=z} {#w} a|b &lt; **c** }";
        BuiltSite export = export(project().file("content/odd.yaml", """
                        - {kind: feat, name: 'ODD', prerequisite: 'ODD', aliases: [Odd], text: '`ODD`'}
                        - {kind: creature, name: Toad, languages: ['ODD'], traits: [{name: 'ODD', text: '**{@feat Odd}**'}]}
                        """.replace("ODD", odd)));
        assertThat(export.read(FILE)).doesNotContain("<", "{@b y", "{=", "{#", "a|b", "**");

        BuiltSite site = new SmallProject(folder.resolve("again"))
                .file("content/" + FILE, export.read(FILE))
                .buildCleanly();
        String feat = "feats/marsh-lore/b-x-b-b-y-z-w-a-b-lt-c";
        assertThat(site.main(feat + "/").select("h1, code").eachText()).containsExactly(odd, odd);
        assertThat(site.fields(feat).get("prerequisite").asText()).isEqualTo(odd);
        assertThat(site.fields("creatures/marsh-lore/toad").at("/languages/0").asText())
                .isEqualTo(odd);
        assertThat(site.links("creatures/marsh-lore/toad/")).anyMatch(link -> link.contains(feat));
    }

    @Test
    void pagesAreChaptersAndOwnKindsAreRules() {
        JsonNode file = export(project()
                        .file("site/kinds/boat.yaml", "plural: boats\nfields: {oars: integer}")
                        .file("content/all.yaml", BESTIARY + "- {kind: boat, name: Punt, oars: 1}")
                        .file(
                                "content/index.md",
                                "# Home\n\nSee [tides](sea.md#tides).\n\n```{embed} creature Eel\n```\n")
                        .file("content/sea.md", "# Sea\n\n## Tides\n\nThey turn."))
                .json(FILE);

        assertThat(file.at("/bookData/0/data/0/entries/0").asText()).isEqualTo("See {@book tides|marsh-lore|1|Tides}.");
        assertThat(file.at("/bookData/0/data/0/entries/1/type").asText()).isEqualTo("statblock");
        assertThat(file.at("/variantrule/0/entries").toString()).contains("{@b Oars} 1");
    }

    @Test
    void onlyAnEarlierExportIsReplaced() throws IOException {
        SmallProject project = project().file("content/all.yaml", BESTIARY);
        String first = export(project).read(FILE);
        assertThat(export(project).read(FILE)).isEqualTo(first);

        String byHand = "{\"_meta\": {\"sources\": []}}";
        Files.writeString(folder.resolve(FILE), byHand);
        BuiltSite refused = run(project);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.read(FILE)).isEqualTo(byHand);
    }

    private SmallProject project() {
        return new SmallProject(folder.resolve("project")).file("site/site.yaml", """
                title: Marsh Lore
                sources:
                  fen: {name: The Fen Book, license: CC0, attribution: Told by eel-wives.}
                """);
    }

    private BuiltSite export(SmallProject project, String... flags) {
        BuiltSite export = run(project, flags);
        assertThat(export.status()).as(export.report()).isZero();
        return export;
    }

    private BuiltSite run(SmallProject project, String... flags) {
        Stream<String> command = Stream.of(
                "export",
                "5etools",
                project.root().toString(),
                "--out",
                folder.resolve(FILE).toString());
        return SmallProject.run(folder, Stream.concat(command, Stream.of(flags)).toArray(String[]::new));
    }
}
