package tomewright.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tomewright.html.Links;
import tomewright.kind.Kind;
import tomewright.link.Addresses;
import tomewright.model.Block;
import tomewright.model.PlainText;
import tomewright.model.Target;
import tomewright.output.Output;
import tomewright.problem.Position;
import tomewright.site.view.LayoutView;
import tomewright.site.view.LinkView;
import tomewright.site.view.MenuItem;

/** Puts a page's content into the site's frame: head, menus, table of contents and footer. */
final class Layout {
    private static final int DESCRIPTION_LENGTH = 200;
    private static final int FEWEST_SECTIONS = 3;

    private final Renderer renderer;
    private final Site site;
    private final String title;
    private String description = "";
    private String image = "";
    private String editUrl = "";
    private String untranslated = "";
    private List<MenuItem> toc = List.of();
    private List<LinkView> breadcrumbs;

    Layout(Renderer renderer, String title) {
        this.renderer = renderer;
        this.site = renderer.site();
        this.title = title;
        this.breadcrumbs = new Menus(renderer).breadcrumbs();
    }

    /** Words for search engines and link previews, which are cut to a length that those show. */
    Layout describedAs(String words) {
        String line = words.substring(0, Math.min(words.length(), 2 * DESCRIPTION_LENGTH))
                .replace('\n', ' ')
                .strip();
        if (line.length() <= DESCRIPTION_LENGTH) {
            description = line;
        } else {
            int space = line.lastIndexOf(' ', DESCRIPTION_LENGTH);
            description =
                    line.substring(0, space > 0 ? space : line.offsetByCodePoints(0, DESCRIPTION_LENGTH / 2)) + "…";
        }
        return this;
    }

    Layout picturedBy(Target picture) {
        image = picture instanceof Target.Site file ? site.urlOf(file.address()) : ((Target.Web) picture).url();
        return this;
    }

    /** The page is edited where it was written, and is in the language of that file. */
    Layout writtenAt(Position position) {
        editUrl = EditLinks.to(site.settings().repository(), position.path());
        String language = site.languages().of(position);
        if (!language.equals(site.languages().tag())) {
            untranslated = site.strings()
                    .format(
                            "translation.missing",
                            Map.of("language", site.languages().name(language)));
        }
        return this;
    }

    Layout partlyTranslated() {
        untranslated = untranslated.isEmpty() ? site.strings().get("translation.partial") : untranslated;
        return this;
    }

    /** The table of contents has the two top levels of headings. */
    Layout outlining(List<Block> prose) {
        List<MenuItem> sections = new ArrayList<>();
        int count = 0;
        for (Block block : prose) {
            if (block instanceof Block.Heading heading
                    && heading.level() <= 2
                    && !heading.content().isEmpty()) {
                List<MenuItem> parent = heading.level() == 1 || sections.isEmpty()
                        ? sections
                        : sections.get(sections.size() - 1).children();
                parent.add(new MenuItem(
                        PlainText.ofLine(heading.content()), "#" + heading.id(), false, new ArrayList<>()));
                count++;
            }
        }
        toc = count < FEWEST_SECTIONS ? List.of() : sections;
        return this;
    }

    Layout below(Kind kind) {
        breadcrumbs = List.of(
                new LinkView(site.wording().plural(kind), renderer.links().to(kind.address())));
        return this;
    }

    /** Renders a template for the content, and writes the whole page. */
    void write(String template, Object view, Output.Sink sink) {
        String address = renderer.links().address();
        var menus = new Menus(renderer);
        var layout = new LayoutView(
                template,
                title,
                description.isEmpty() ? site.compendium().project().description() : description,
                address.equals(Addresses.NOT_FOUND) ? "" : site.urlOf(address),
                image,
                editUrl,
                renderer.render(template, view),
                address.isEmpty(),
                menus.kinds(),
                menus.aroundPage(),
                breadcrumbs,
                toc,
                menus.beside(-1),
                menus.beside(1),
                site.switcher(renderer.links()),
                untranslated);
        sink.put(Links.fileOf(address), renderer.render("layout", layout));
    }
}
