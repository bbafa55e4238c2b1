package tomewright.export.foundry;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class FoundryExportTest {
    @TempDir
    Path folder;

    @TempDir
    Path out;

    @Test
    void aCreaturesAttacksAndSavesRoll() throws IOException {
        export(new SmallProject(folder).file("content/creatures/newt.yaml", """
                name: Newt
                ac: 13 (slime)
                dex: 14
                cr: 1
                skills: Stealth +7
                actions:
                  Bite: "*Melee Weapon Attack:* +4 to hit, reach 10 ft. *Hit:* 5 (1d6 + 2) piercing damage plus 1 acid damage. It may deal 2d6 fire damage."
                  Spit (Recharge 5–6): "*Dexterity Saving Throw:* DC 12. *Failure:* 7 (2d6) acid damage. *Success:* Half damage."
                """));

        Map<String, JsonNode> pack = pack("creatures");
        JsonNode newt = named(pack, "Newt");
        assertThat(newt.at("/system/attributes/ac").toString()).isEqualTo("{\"calc\":\"flat\",\"flat\":13}");
        assertThat(newt.at("/system/details/biography/value").asText()).contains("13 (slime)");
        assertThat(newt.at("/system/skills/ste").toString())
                .isEqualTo("{\"value\":2,\"ability\":\"dex\",\"bonuses\":{\"check\":\"1\"}}");
        assertThat(pack)
                .containsKey("!actors.items!" + newt.get("_id").asText() + "."
                        + newt.at("/items/0").asText());
        JsonNode bite = named(pack, "Bite").at("/system/activities").elements().next();
        assertThat(bite.at("/attack/bonus").asText()).isEqualTo("4");
        assertThat(bite.at("/damage/parts").toString().replace("\"", ""))
                .isEqualTo(
                        "[{types:[piercing],number:1,denomination:6,bonus:2},{types:[acid],custom:{enabled:true,formula:1}}]");
        JsonNode spit = named(pack, "Spit").get("system");
        assertThat(spit.at("/uses/recovery/0/formula").asText()).isEqualTo("5");
        JsonNode save = spit.get("activities").elements().next();
        assertThat(save.get("save").toString().replace("\"", ""))
                .isEqualTo("{ability:[dex],dc:{calculation:,formula:12}}");
        assertThat(save.at("/damage/onSave").asText()).isEqualTo("half");
    }

    @Test
    void aHomebrewSchoolIsInTheDescription() throws IOException {
        export(new SmallProject(folder)
                .file(
                        "content/spells/a.yaml",
                        "[{name: Tick, level: 1, school: time}, {name: Glow, level: 1, school: illusion}]"));

        assertThat(named(pack("spells"), "Tick").at("/system/description/value").asText())
                .contains("Level 1 time");
        assertThat(named(pack("spells"), "Glow").at("/system/description/value").asText())
                .isEmpty();
    }

    @Test
    void spellsAndWeaponsHaveTheirFields() throws IOException {
        export(new SmallProject(folder).file("content/all.yaml", """
                - {kind: spell, name: Glow, level: 2, school: evocation, casting_time: 1 bonus action, range: Self (15-foot cone),
                   duration: "Concentration, up to 1 minute", text: "A Wisdom saving throw, or 3d6 radiant damage.",
                   higher_levels: The damage increases by 1d6 for each slot level above 2nd.}
                - {kind: item, name: Pike, category: weapon (martial), damage: 1d10 piercing, cost: "1,500 gp", properties: [reach, wet]}
                """));

        JsonNode glow = named(pack("spells"), "Glow").get("system");
        assertThat(Stream.of("/school", "/activation/type", "/target/template/type", "/duration/units", "/properties/0")
                        .map(path -> glow.at(path).asText()))
                .containsExactly("evo", "bonus", "cone", "minute", "concentration");
        assertThat(glow.get("activities")
                        .elements()
                        .next()
                        .at("/damage/parts/0/scaling/number")
                        .asInt())
                .isEqualTo(1);
        JsonNode pike = named(pack("items"), "Pike").get("system");
        assertThat(Stream.of("/type/value", "/damage/base/denomination", "/price/value", "/properties/0")
                        .map(path -> pike.at(path).asText()))
                .containsExactly("martialM", "10", "1500", "rch");
        assertThat(pike.at("/description/value").asText()).contains("reach, wet");
    }

    @Test
    void linksSurviveALaterExportAndTextMakesNone() throws IOException {
        var project = new SmallProject(folder)
                .file("site/site.yaml", "sources: {fen: {license: CC BY 4.0}}")
                .file("content/spells/glow.yaml", "{name: Glow, level: 1, source: fen}")
                .file(
                        "content/rules.md",
                        "{@spell Glow} \\[\\[/r 1d4]] @UUID\\[x] &Reference\\[prone] `[[1d6]]` "
                                + "Long. ".repeat(20_000));
        export(project);
        String id = named(pack("spells"), "Glow").get("_id").asText();

        BuiltSite run = export(project.file("content/spells/dim.yaml", "{name: Dim, level: 1}"));

        String html = pack("journals").values().stream()
                .map(page -> page.at("/text/content").asText())
                .filter(text -> text.contains("Long."))
                .findFirst()
                .orElseThrow();
        List<String> runs =
                Jsoup.parse(html).nodeStream(TextNode.class).map(TextNode::text).toList();
        assertThat(runs.stream()
                        .flatMap(text -> Pattern.compile("\\[\\[.*?]]|[@&]\\w+\\[.*?]")
                                .matcher(text)
                                .results())
                        .map(found -> found.group()))
                .containsExactly("@UUID[Compendium.fen-rules.spells.Item." + id + "]", "[[/r 1d4]]");
        assertThat(id).matches("[A-Za-z0-9]{16}");
        assertThat(run.json("module.json").get("id").asText()).isEqualTo("fen-rules");
        assertThat(run.read(run.json("module.json").get("license").asText())).contains("CC BY 4.0");
    }

    @Test
    void theFolderMustBeAbleToNameAModule() {
        BuiltSite run = SmallProject.run(
                out,
                "export",
                "foundry",
                folder.toString(),
                "--out",
                out.resolve("my book").toString());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.has("my book")).isFalse();
    }

    private BuiltSite export(SmallProject project) {
        Path module = out.resolve("fen-rules");
        BuiltSite run =
                SmallProject.run(module, "export", "foundry", project.root().toString(), "--out", module.toString());
        assertThat(run.status()).as(run.report()).isZero();
        return run;
    }

    private static JsonNode named(Map<String, JsonNode> pack, String name) {
        return pack.values().stream()
                .filter(document -> document.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The records in a pack's log. Foundry's own tool reads the packs under CI. */
    private Map<String, JsonNode> pack(String name) throws IOException {
        ByteBuffer log = ByteBuffer.wrap(Files.readAllBytes(out.resolve("fen-rules/packs/" + name + "/000003.log")))
                .order(ByteOrder.LITTLE_ENDIAN);
        var batches = new ByteArrayOutputStream();
        while (log.hasRemaining()) {
            int room = 32_768 - log.position() % 32_768;
            int start = log.position() + (room < 7 ? room : 0);
            batches.write(log.array(), start + 7, Short.toUnsignedInt(log.getShort(start + 4)));
            log.position(start + 7 + Short.toUnsignedInt(log.getShort(start + 4)));
        }
        Map<String, JsonNode> records = new TreeMap<>();
        for (ByteBuffer rest = ByteBuffer.wrap(batches.toByteArray()); rest.hasRemaining(); ) {
            records.put(sized(rest.position(rest.position() + 13)), new ObjectMapper().readTree(sized(rest)));
        }
        return records;
    }

    private static String sized(ByteBuffer bytes) {
        int length = 0;
        byte next = -1;
        for (int shift = 0; next < 0; shift += 7) {
            next = bytes.get();
            length |= (next & 0x7f) << shift;
        }
        byte[] text = new byte[length];
        bytes.get(text);
        return new String(text, StandardCharsets.UTF_8);
    }
}
