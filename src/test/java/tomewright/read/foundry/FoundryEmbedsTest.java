package tomewright.read.foundry;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class FoundryEmbedsTest {
    @TempDir
    Path folder;

    private SmallProject pack(String documents) {
        return new SmallProject(folder).file("content/pack.yml", documents);
    }

    @Test
    void showsAnActivityOrAnEffectUnderItsOwnName() {
        BuiltSite site = pack("""
                _id: lore
                name: Fen Lore
                type: feat
                effects: [{_id: damp, name: Damp, description: <p>You drip.</p>}]
                system:
                  description:
                    value: >-
                      <p>@Embed[Compendium.m.p.Item.lore.Activity.wade caption=false nameStyle=inline]</p>
                      <p>@Embed[.ActiveEffect.damp]</p>
                  activities:
                    wade: {type: damage, name: Wade, description: {value: '<p>Splash for [[/damage]].</p>'},
                           damage: {parts: [{number: 1, denomination: 4}]}}
                """).buildCleanly();

        assertThat(site.text("feats/fen-lore/")).contains("Wade. Splash for 1d4. Damp You drip.");
    }

    @Test
    void anActivityThatEmbedsItselfIsAWarning() {
        BuiltSite site = pack("""
                name: Echo
                type: feat
                system:
                  description: {value: '@Embed[.Activity.a inline]'}
                  activities: {a: {description: {value: 'Again. @Embed[.Activity.a inline]'}}}
                """).build();

        assertThat(site.problems()).singleElement().asString().contains("leads back to itself");
    }

    @Test
    void withoutACaptionShowsOnlyTheTextThatIsMeantForEmbeds() {
        BuiltSite site = pack("""
                - name: Newtfolk
                  type: race
                  system: {description: {value: '<p>@Embed[Item.gills caption=false nameStyle=inline]</p><p>Last.</p>'}}
                - _id: gills
                  name: Gills
                  type: feat
                  system:
                    requirements: Newtfolk
                    description:
                      value: <p>You breathe mud.</p><p class="hide-in-embed">Drag me.</p>@Embed[Item.tip inline classes="hide-in-embed"]
                - {_id: tip, name: Tip, type: loot, system: {description: {value: Drop me.}}}
                """).buildCleanly();

        assertThat(site.text("species/newtfolk/")).contains("Gills. You breathe mud. Last.");
        assertThat(site.text("feats/gills/")).contains("Drag me. Drop me.");
    }

    @Test
    void leavesOutLoreThatThePacksDoNotInclude() {
        BuiltSite site = pack("""
                name: Eel
                type: npc
                system:
                  details:
                    biography:
                      value: >-
                        <p>Slippery.</p><h1>Kin</h1>
                        <p>@Embed[Compendium.m.lore.JournalEntry.a.JournalEntryPage.b inline classes="mm free-rules-embed"]</p>
                """).buildCleanly();

        assertThat(site.text("creatures/eel/")).contains("Slippery.").doesNotContain("Kin", "m.lore");
    }
}
