package tomewright.site.view;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An entry, on its own page or shown elsewhere.
 *
 * @param address from the root of the site; empty for an inline entry
 * @param url empty on its own page, and for an inline entry
 * @param level of the heading for its name
 * @param fields every field of its kind, null where it has no value
 * @param facts the values that fit a line, but for those in the subtitle
 * @param sections the values that are paragraphs
 * @param extraFacts those facts that the game system does not define
 * @param extraSections those sections that the game system does not define
 * @param levelTable markup; what a class or a subclass gives at each level
 * @param listed the entries that belong to it, such as a class's subclasses, by kind
 * @param html its text
 * @param nameLang the attributes for its name, if that is not in the page's language
 * @param textLang the same for its text
 */
public record EntryView(
        String kind,
        String kindLabel,
        String name,
        String address,
        String url,
        int level,
        int sublevel,
        String subtitle,
        @Nullable SourceView source,
        Map<String, @Nullable FieldView> fields,
        List<FieldView> facts,
        List<FieldView> sections,
        List<FieldView> extraFacts,
        List<FieldView> extraSections,
        @Nullable FieldView proficiency,
        String levelTable,
        List<LinkGroup> listed,
        String html,
        String nameLang,
        String textLang) {}
