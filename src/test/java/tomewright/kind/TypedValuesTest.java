package tomewright.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.read.OneFile;

class TypedValuesTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            spell => casting_time => Bonus Action => {num: 1, unit: bonus action}
            spell => casting_time => 1 reaction, when you slip => {num: 1, unit: reaction, condition: when you slip}
            spell => range => 90 ft. => {type: distance, num: 90, unit: feet}
            spell => range => Self (30-foot line) => {type: self, shape: {num: 30, shape: line}}
            spell => range => “90 ft.” => {type: distance, num: 90, unit: feet}
            spell => ritual => ‘yes’ => true
            spell => area => 10-foot-radius sphere => {num: 10, unit: feet, shape: sphere}
            spell => components => S, M (tar worth 5 gp) => {somatic: yes, material: tar worth 5 gp, cost: 5}
            spell => duration => Concentration, up to 2 hours => {type: timed, num: 2, unit: hour, concentration: true}
            spell => damage => 2d8 + 1 cold => {base: 2d8 + 1, type: cold}
            spell => damage => 2d8 + 1 => {base: 2d8 + 1}
            spell => save => Wisdom => {ability: wis}
            spell => classes => Bard, and Druid => [Bard, Druid]
            item => damage => 1d8 +2 => {base: 1d8 +2}
            creature => speed => 10 ft., Fly 50 ft. (hover) => {walk: 10, fly: 50, hover: true}
            creature => challenge => 3 (XP 700; PB +2) => {value: 3, xp: 700, proficiency: 2}
            creature => armor_class => 14 (shell) => {value: 14, note: shell}
            creature => hit_points => 3d8 => {average: 13, dice: 3d8}
            creature => saves => Dexterity +3, Wis −1 => {dex: 3, wis: -1}
            creature => abilities => 8 9 10 11 12 13 => {str: 8, dex: 9, con: 10, int: 11, wis: 12, cha: {score: 13}}
            """)
    void givesTheSameForWordingAndStructure(String kind, String field, String wording, String structure) {
        String entry = "- kind: " + kind + (kind.equals("spell") ? "\n  level: 1" : "") + "\n  " + field + ": ";
        BuiltSite site = OneFile.buildCleanly(
                root, "a.yaml", entry + wording + "\n  name: A\n" + entry + structure + "\n  name: B\n");

        assertThat(site.fields(kind + "s/a").has(field)).isTrue();
        assertThat(site.fields(kind + "s/a")).isEqualTo(site.fields(kind + "s/b"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            range: Self (10-foot Emanation) => /area/shape => emanation
            duration: Concentration, up to 1 round => /concentration => true
            casting_time: Action or Ritual => /ritual => true
            higher_levels: {damage: (lvl - 1) * 1d8 + 2} => /higher_levels/levels/9/damage => 8d8 + 2
            """)
    void derivesOneValueFromAnother(String given, String pointer, String expected) {
        BuiltSite site = OneFile.buildCleanly(root, "spells/a.yaml", "name: A\nlevel: 2nd-level\n" + given);

        assertThat(site.fields("spells/a").at(pointer).asText()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            speed => {fly: 30, hover: at night} => hover: at night
            speed => {walk: 30, glide: 20} => glide: 20
            challenge => {value: 2, proficiency: yours} => proficiency: yours
            hit_points => {average: 7, value: 9} => value: 9
            """)
    void showsAPartThatItCannotUse(String field, String structure, String words) {
        BuiltSite site = OneFile.build(root, "creatures/a.yaml", "name: A\n" + field + ": " + structure);

        assertThat(site.fields("creatures/a").get(field).get("text").asText()).contains(words);
        assertThat(site.problems()).singleElement().asString().contains("warning", "shown as written");
    }

    @Test
    void refusesToLoseAPartOfAnAbility() {
        BuiltSite site = OneFile.build(root, "creatures/a.yaml", "name: A\nstr: {score: 12, save: 4}");

        assertThat(site.problems()).singleElement().asString().startsWith("a.yaml:2:6: error: an ability has only");
    }
}
