package tomewright.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class ReferencesTest {
    private final SmallProject project;

    ReferencesTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @BeforeEach
    void addTargets() {
        project.file("content/creatures/all.yaml", """
                        - {name: Pêcheur’s Gull, aliases: [Fish Thief], text: "## Nest"}
                        - {name: "Crab #9"}
                        """).file("content/tides.md", "# Tide tables\n\n## Neap\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            {@creature pecheur's gull}          ; creatures/pecheurs-gull/
            {@monster Fish Thief||the bird}     ; creatures/pecheurs-gull/
            [[PECHEURS GULL]]                   ; creatures/pecheurs-gull/
            [[creature:Fish Thief|the bird]]    ; creatures/pecheurs-gull/
            [[Fish Thief#Nest]]                 ; creatures/pecheurs-gull/#nest
            [[Crab #9]]                         ; creatures/crab-9/
            [[Tide tables]]                     ; tides/
            [[tides#Neap]]                      ; tides/#neap
            [[#Moorings]]                       ; log/#moorings
            [[Creatures]]                       ; creatures/
            """)
    void aMarkdownReferenceLeadsToItsTarget(String reference, String address) {
        BuiltSite site = project.file("content/log.md", "# Log\n\n" + reference + "\n\n## Moorings\n")
                .buildCleanly();

        assertThat(site.links("log")).contains(address);
    }

    @Test
    void rolesLeadToEntriesDocumentsAndLabels() {
        BuiltSite site = project.file("content/log.rst", """
                        :creature:`fish thief`, :creature:`a crab <Crab #9>`, :doc:`tides` and :ref:`knots`.
                        """)
                .file("content/skills.rst", """
                        Skills
                        ======

                        .. _knots:

                        Tying up
                        --------
                        """)
                .buildCleanly();

        assertThat(site.links("log"))
                .containsSubsequence("creatures/pecheurs-gull/", "creatures/crab-9/", "tides/", "skills/#tying-up");
        assertThat(site.text("log")).contains("fish thief, a crab, Tide tables and Tying up.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            {@creature Crub #9}  ; Did you mean "Crab #9"?
            [[Tide tabels]]      ; Did you mean "Tide tables"?
            [[tides#Neep]]       ; Did you mean "neap"?
            {@item Fish Thief}   ; Did you mean the creature of that name?
            """)
    void aDeadReferenceIsAWarningWithAdvice(String reference, String advice) {
        BuiltSite site = project.file("content/log.md", "See " + reference).build();

        assertThat(site.problems()).singleElement().asString().matches("log.md:1:\\d+: warning: .*");
        assertThat(site.report()).contains(advice);
        assertThat(site.status()).isZero();
    }

    @Test
    void aLabelInCopiedTextStaysWithTheOriginal() {
        BuiltSite site = project.file("content/a.yaml", "{kind: item, name: Spare Net, copy: Net}")
                .file("content/b.rst", """
                        .. item:: Net

                           It catches fish.

                           .. _mending:

                           It tears often.
                        """)
                .file("content/log.rst", "See :ref:`this <mending>`.")
                .buildCleanly();

        assertThat(site.links("log")).contains("items/net/#mending");
    }

    @Test
    void anEntryLeadsBackToWhatMentionsIt() {
        BuiltSite site = project.file("content/log.md", "[[Crab #9]]").buildCleanly();

        assertThat(site.links("creatures/crab-9")).contains("log/");
    }
}
