package tomewright.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import tomewright.model.Counterparts;
import tomewright.model.Draft;
import tomewright.model.Manuscript;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.project.Languages;
import tomewright.project.Project;

/**
 * Pairs each translation with what it translates, and gives the manuscript as one language has it. Every language has
 * the same entries and pages, in the same order and with the same slugs.
 */
final class Translations {
    /**
     * The manuscript in one language.
     *
     * @param successors the draft in it for each that a file gave, where the two differ
     * @param otherTitles the titles that a page has in any language, by its address
     */
    record Version(
            Manuscript manuscript, IdentityHashMap<Draft, Draft> successors, Map<String, List<String>> otherTitles) {}

    private final Project project;
    private final Languages languages;
    private final Manuscript all;
    private final Problems problems;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<Page> pages = new ArrayList<>();

    /** By original, and then by language. */
    private final IdentityHashMap<Draft, Map<String, Draft>> translatedDrafts = new IdentityHashMap<>();

    private final IdentityHashMap<Page, Map<String, Page>> translatedPages = new IdentityHashMap<>();

    /** Each inline entry of a translation, laid over its original. Only its own language shows it. */
    private final IdentityHashMap<Draft, Draft> inlineTranslations = new IdentityHashMap<>();

    Translations(Project project, Manuscript all, Problems problems) {
        this.project = project;
        this.languages = project.languages();
        this.all = all;
        this.problems = problems;
        if (languages.all().size() > 1) {
            pairDrafts();
            pairInlineDrafts();
            pairPages();
        }
    }

    Version in(String language) {
        if (languages.all().size() == 1) {
            return new Version(all, new IdentityHashMap<>(), Map.of());
        }
        IdentityHashMap<Draft, Draft> successors = new IdentityHashMap<>(inlineTranslations);
        translatedDrafts.forEach((original, translations) -> {
            Draft merged = overlay(original, translations, language);
            successors.put(original, merged);
            translations.values().forEach(translation -> successors.put(translation, merged));
        });
        Map<String, List<String>> titles = new HashMap<>();
        all.pages()
                .forEach(page -> titles.computeIfAbsent(page.address(), none -> new ArrayList<>())
                        .add(page.title()));
        var manuscript = new Manuscript(
                drafts.stream()
                        .map(draft -> successors.getOrDefault(draft, draft))
                        .toList(),
                pages.stream()
                        .map(page -> Optional.ofNullable(translatedPages
                                        .getOrDefault(page, Map.of())
                                        .get(language))
                                .map(translation -> Overlay.page(page, translation))
                                .orElse(page))
                        .toList(),
                all.labels(),
                all.copied(),
                all.sources(),
                all.lenient());
        return new Version(manuscript, successors, titles);
    }

    private void pairDrafts() {
        Map<String, List<Draft>> originals = new HashMap<>();
        Map<String, List<Draft>> byFile = new LinkedHashMap<>();
        for (Draft draft : all.drafts()) {
            if (draft.inline() || isMain(draft.position())) {
                drafts.add(draft);
            }
            if (!draft.inline()) {
                (isMain(draft.position())
                                ? originals.computeIfAbsent(stem(draft.position()), none -> new ArrayList<>())
                                : byFile.computeIfAbsent(draft.position().path(), none -> new ArrayList<>()))
                        .add(draft);
            }
        }
        byFile.values()
                .forEach(file ->
                        pair(file, originals.getOrDefault(stem(file.get(0).position()), List.of())));
    }

    /** An entry is matched by its slug or its name; or by its place, if the two files have as many entries. */
    private void pair(List<Draft> translations, List<Draft> originals) {
        var counterparts = new Counterparts(originals);
        for (int at = 0; at < translations.size(); at++) {
            Draft translation = translations.get(at);
            Draft original = counterparts
                    .find(translation.slug(), translation.name(), translations.size() == originals.size() ? at : -1)
                    .orElse(null);
            if (originals.isEmpty()) {
                warnOfOrphan(translation.position());
                drafts.add(translation);
            } else if (original == null
                    || translatedDrafts
                                    .computeIfAbsent(original, none -> new HashMap<>())
                                    .putIfAbsent(languages.of(translation.position()), translation)
                            != null) {
                problems.error(
                        translation.position(),
                        original == null
                                ? "it is not clear which entry of "
                                        + originals.get(0).position().path() + " this translates"
                                : Problem.quote(original.name()) + " has a translation in this language already",
                        "Give it the slug of its original, as in \"slug: "
                                + Names.slug(originals.get(0).name()) + "\".");
                drafts.add(translation.unsound());
            }
        }
    }

    /** One that matches none of its original file's is the translation's own. */
    private void pairInlineDrafts() {
        Map<String, Map<String, List<Draft>>> byFile = all.drafts().stream()
                .filter(Draft::inline)
                .collect(Collectors.groupingBy(
                        draft -> stem(draft.position()) + " " + draft.kind(),
                        Collectors.groupingBy(draft -> languages.of(draft.position()))));
        for (Map<String, List<Draft>> byLanguage : byFile.values()) {
            List<Draft> originals = byLanguage.getOrDefault(languages.main(), List.of());
            byLanguage.forEach((language, own) -> {
                if (!language.equals(languages.main())) {
                    pairInline(own, originals, language);
                }
            });
        }
    }

    private void pairInline(List<Draft> translations, List<Draft> originals, String language) {
        var counterparts = new Counterparts(originals);
        for (int at = 0; at < translations.size(); at++) {
            Draft own = translations.get(at);
            counterparts
                    .find(own.slug(), own.name(), translations.size() == originals.size() ? at : -1)
                    .ifPresent(original ->
                            inlineTranslations.put(own, overlay(original, Map.of(language, own), language)));
        }
    }

    private Draft overlay(Draft original, Map<String, Draft> translations, String language) {
        return Overlay.entry(project.kinds().get(original.kind()), original, translations, language, languages.main());
    }

    private void pairPages() {
        Map<String, Page> originals = new HashMap<>();
        all.pages().stream().filter(page -> isMain(page.position())).forEach(page -> {
            pages.add(page);
            originals.putIfAbsent(stem(page.position()) + " " + page.address(), page);
        });
        for (Page page :
                all.pages().stream().filter(each -> !isMain(each.position())).toList()) {
            Page original = originals.putIfAbsent(stem(page.position()) + " " + page.address(), page);
            if (original == null) {
                warnOfOrphan(page.position());
                pages.add(page);
            } else if (translatedPages
                            .computeIfAbsent(original, none -> new HashMap<>())
                            .putIfAbsent(languages.of(page.position()), page)
                    != null) {
                problems.error(
                        page.position(),
                        "this page has a translation in this language already",
                        "Keep one of the two files.");
            }
        }
    }

    private void warnOfOrphan(Position position) {
        problems.warning(
                position,
                "this translates nothing, so every language shows it as it is",
                "Put its original beside it, with the same name but for \"." + languages.of(position) + "\".");
    }

    private boolean isMain(Position position) {
        return languages.of(position).equals(languages.main());
    }

    private String stem(Position position) {
        return languages.stemOf(project.contentPath(position)).path();
    }
}
