package tomewright.read.fivetools.copy;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.raw.Data;

class ModesTest {
    private final Shelf shelf = new Shelf();

    ModesTest() {
        shelf.add("""
                {'name': 'Hag', 'size': ['M', 'H'], 'cr': '5', 'str': 18, 'dex': 8, 'con': 14, 'int': 10, 'wis': 12,
                 'cha': 16, 'hp': {'average': 45, 'formula': '6d8'}, 'save': {'str': '+9', 'dex': '-1'},
                 'senses': ['darkvision 60 ft.'], 'languages': ['Elvish', 'Giant'], 'note': 'old',
                 'trait': [{'name': 'Hag Eye', 'entries': ['The hag sees a {@creature hag}.']}],
                 'action': [{'name': 'Claw', 'entries': ['{@hit 7}, {@dc 13}']}, {'name': 'Wail {@recharge 5}'}],
                 'spellcasting': [{'name': 'Coven', 'will': ['a'], 'daily': {'1e': ['b', 'c']},
                                   'spells': {'1': {'slots': 2, 'spells': ['d']}}}]}""");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            'languages': 'remove' => languages => null
            'languages': {'mode': 'appendArr', 'items': 'Orc'} => languages => [Elvish, Giant, Orc]
            'bonus': {'mode': 'appendArr', 'items': {'name': 'Hop'}} => bonus => [{name: Hop}]
            'languages': {'mode': 'prependArr', 'items': ['A', 'B']} => languages => [A, B, Elvish, Giant]
            'languages': {'mode': 'appendIfNotExistsArr', 'items': ['Giant', 'Orc']} => languages => [Elvish, Giant, Orc]
            'languages': {'mode': 'insertArr', 'index': 1, 'items': 'Orc'} => languages => [Elvish, Orc, Giant]
            'languages': {'mode': 'insertArr', 'index': -1, 'items': 'Orc'} => languages => [Elvish, Giant, Orc]
            'action': {'mode': 'replaceArr', 'replace': 'Claw', 'items': 'x'} => action => [x, {name: Wail {@recharge 5}}]
            'action': {'mode': 'replaceArr', 'replace': 'Wail (Recharge 5–6)', 'items': 'x'} => action.1 => x
            'languages': {'mode': 'replaceArr', 'replace': {'index': 1}, 'items': 'x'} => languages => [Elvish, x]
            'action': {'mode': 'replaceArr', 'replace': {'regex': '^w', 'flags': 'i'}, 'items': 'x'} => action.1 => x
            'languages': {'mode': 'replaceOrAppendArr', 'replace': 'Elvish', 'items': 'x'} => languages => [x, Giant]
            'languages': {'mode': 'replaceOrAppendArr', 'replace': 'y', 'items': 'x'} => languages => [Elvish, Giant, x]
            'action': {'mode': 'removeArr', 'names': ['Claw', 'y'], 'force': true} => action => [{name: Wail {@recharge 5}}]
            'languages': {'mode': 'removeArr', 'items': ['Giant', 'Elvish']} => languages => null
            'action': {'mode': 'renameArr', 'renames': {'rename': 'Claw', 'with': 'Nail'}} => action.0.name => Nail
            '*': {'mode': 'replaceTxt', 'replace': 'HAG', 'with': 'crone', 'flags': 'i'} => trait => [{name: Hag Eye, entries: [The crone sees a {@creature hag}.]}]
            'trait': {'mode': 'replaceTxt', 'replace': 'hag', 'with': 'imp', 'tagInsensitive': true} => trait.0.entries => [The imp sees a {@creature imp}.]
            'trait': {'mode': 'replaceTxt', 'replace': 'Hag', 'with': 'Imp', 'props': ['name']} => trait.0.name => Imp Eye
            'languages': {'mode': 'replaceTxt', 'replace': 'ish', 'with': 'en'} => languages => [Elven, Giant]
            'trait': {'mode': 'replaceName', 'replace': '(Hag) (Eye)', 'with': '$2 of $1'} => trait.0.name => Eye of Hag
            'action': {'mode': 'scalarAddHit', 'scalar': -9} => action.0.entries => [{@hit -2}, {@dc 13}]
            '*': {'mode': 'scalarAddDc', 'scalar': 2} => action.0.entries => [{@hit 7}, {@dc 15}]
            '*': {'mode': 'replaceTxt', 'replace': 'sees', 'with': 'x'}, 'trait': {'mode': 'appendArr', 'items': 'sees'} => trait.1 => sees
            'note': {'mode': 'appendStr', 'str': 'wise', 'joiner': ', '} => note => old, wise
            '_': {'mode': 'setProp', 'prop': 'speed.fly', 'value': 30} => speed => {fly: 30}
            'hp.average': {'mode': 'setProp', 'value': 1} => hp => {average: 1, formula: 6d8}
            '*': {'mode': 'setProp', 'prop': 'note', 'value': null} => note => null
            '_': {'mode': 'setProp', 'prop': 'preparedSpells', 'value': '<$level$>'} => preparedSpells => <$level$>
            'hp': {'mode': 'prefixSuffixStringProp', 'prop': 'formula', 'prefix': '(', 'suffix': ')/2'} => hp.formula => (6d8)/2
            'skill': {'mode': 'calculateProp', 'prop': 'stealth', 'formula': '2 * <$prof_bonus$> + <$dex_mod$>'} => skill => {stealth: 5}
            'save': {'mode': 'scalarAddProp', 'prop': '*', 'scalar': 2} => save => {str: +11, dex: +1}
            'hp': {'mode': 'scalarMultProp', 'prop': 'average', 'scalar': 0.5, 'floor': true} => hp.average => 22
            '_': {'mode': 'addSenses', 'senses': [{'type': 'darkvision', 'range': 120}, {'type': 'truesight', 'range': 5}]} => senses => [darkvision 120 ft., truesight 5 ft.]
            '_': {'mode': 'addSenses', 'senses': {'type': 'darkvision', 'range': 30}} => senses => [darkvision 60 ft.]
            '_': {'mode': 'addSaves', 'saves': {'str': 1, 'con': 2}} => save => {str: +9, dex: -1, con: +8}
            '_': {'mode': 'addAllSaves', 'saves': 1} => save => {str: +9, dex: +2, con: +5, int: +3, wis: +4, cha: +6}
            '_': {'mode': 'addSkills', 'skills': {'athletics': 2}} => skill => {athletics: +10}
            '_': {'mode': 'addAllSkills', 'skills': 1} => skill.sleight of hand => +2
            '_': {'mode': 'maxSize', 'max': 'L'} => size => [M]
            '_': {'mode': 'maxSize', 'max': 'S'} => size => [S]
            '*': {'mode': 'scalarMultXp', 'scalar': 0.5} => cr => {cr: 5, xp: 900}
            '_': {'mode': 'addSpells', 'will': ['x'], 'daily': {'2': ['y']}, 'spells': {'1': {'slots': 3, 'spells': ['z']}}} => spellcasting => [{name: Coven, will: [a, x], daily: {1e: [b, c], 2: [y]}, spells: {1: {slots: 3, spells: [d, z]}}}]
            '_': {'mode': 'replaceSpells', 'spells': {'1': [{'replace': 'd', 'with': 'x'}]}} => spellcasting.0.spells => {1: {slots: 2, spells: [x]}}
            '_': {'mode': 'removeSpells', 'daily': {'1e': ['b']}} => spellcasting.0.daily => {1e: [c]}
            """)
    void changesTheCopy(String mods, String path, String expected) {
        assertThat(at(shelf.modify(mods), path)).isEqualTo(expected);
        assertThat(shelf.messages()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            'languages': {'mode': 'replaceArr', 'replace': 'y', 'items': 'x'} => languages => [Elvish, Giant, x] => finds no "y" under "languages"
            'languages': {'mode': 'removeArr', 'items': 'y'} => languages => [Elvish, Giant] => finds no "y"
            'languages': {'mode': 'apendArr', 'items': 'x'} => languages => [Elvish, Giant, x] => unknown mode
            'languages': {'mode': 'appendArr'} => languages => [Elvish, Giant] => has no "items"
            'save': {'mode': 'scalarAddProp', 'prop': 'str', 'scalar': 'two'} => save.str => +9 => has no "scalar"
            '_': {'mode': 'appendArr', 'items': 'x'} => name => Bog Hag => cannot act on a whole entry
            '*': {'mode': 'replaceTxt', 'replace': 'ogre', 'with': 'x'} => note => old => finds no "ogre"
            'hp': {'mode': 'calculateProp', 'prop': 'average', 'formula': '1 +'} => hp.average => 45 => not a formula
            'note': {'mode': 'appendStr', 'str': ' <$pet_name$>'} => note => old pet name => unknown variable
            'note': {'mode': 'appendStr', 'str': ' <$dc__luck$>'} => note => old ? => cannot be worked out
            '_': {'mode': 'addSpells', 'name': 'New', 'will': ['x']} => spellcasting.1 => {will: [x], name: New} => no spellcasting
            """)
    void warnsOnceAndDoesWhatItCan(String mods, String path, String expected, String warning) {
        assertThat(at(shelf.modify(mods), path)).isEqualTo(expected);
        assertThat(shelf.messages())
                .singleElement()
                .asString()
                .startsWith("WARNING")
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            <$name$> => Bog Hag
            <$title_short_name$> and <$short_name$> => The bog hag and the bog hag
            <$dc__con$> <$spell_dc__cha$> <$to_hit__str$> => 13 14 +7
            d4<$damage_mod__str$> d4<$damage_mod__dex$> d4<$damage_mod__int$> => d4 + 4 d4 - 1 d4
            <$damage_avg__(size_mult*2.5)+str$> <$size_mult__2$> => 6 2
            """)
    void fillsInVariables(String text, String expected) {
        assertThat(shelf.modify("'note': {'mode': 'setProp', 'value': '" + text + "'}")
                        .text("note"))
                .isEqualTo(expected);
    }

    @Test
    void keepsTextWhereItWasWritten() {
        Data copy = shelf.modify("""
                'trait': [{'mode': 'replaceTxt', 'replace': 'sees', 'with': 'eyes'},
                          {'mode': 'appendArr', 'items': {'entries': '<$name$>'}}]""");
        assertThat(copy.get("trait").items())
                .map(trait -> trait.get("entries").items().get(0).position().locate())
                .map(location -> location.path() + ":" + location.line())
                .containsExactly("shelf.json:4", "copy.json:2");
    }

    private static String at(Data copy, String path) {
        return Shelf.show(Trees.at(copy, Trees.path(path, copy.position())));
    }
}
