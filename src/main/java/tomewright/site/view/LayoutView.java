package tomewright.site.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds a page's own content.
 *
 * @param template the name of the template that made the content
 * @param canonical the page's whole URL, if the site has a base URL
 * @param image the whole URL of a picture for link previews
 * @param toc the page's sections, if it is long enough to need them
 * @param languages empty if the site has just one
 * @param untranslated a notice, if some or all of the content is in another language
 */
public record LayoutView(
        String template,
        String title,
        String description,
        String canonical,
        String image,
        String editUrl,
        String html,
        boolean home,
        List<LinkView> kinds,
        List<MenuItem> menu,
        List<LinkView> breadcrumbs,
        List<MenuItem> toc,
        @Nullable LinkView previous,
        @Nullable LinkView next,
        List<LanguageView> languages,
        String untranslated) {}
