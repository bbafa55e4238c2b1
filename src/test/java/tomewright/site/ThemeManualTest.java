package tomewright.site;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tomewright.site.view.EntryView;
import tomewright.site.view.FieldView;
import tomewright.site.view.Globals;
import tomewright.site.view.LanguageView;
import tomewright.site.view.LayoutView;
import tomewright.site.view.LinkGroup;
import tomewright.site.view.LinkView;
import tomewright.site.view.ListingView;
import tomewright.site.view.MenuItem;
import tomewright.site.view.Pages;
import tomewright.site.view.SourceView;

/** Keeps the tables of docs/themes.md true. */
class ThemeManualTest {
    private static final Path THEME = Path.of("themes/default");

    /** The view that each row describes, by the first name in the row. */
    private static final Map<String, Class<?>> VIEWS = Map.ofEntries(
            entry("Every one", Globals.class),
            entry("layout", LayoutView.class),
            entry("kinds/_generic", EntryView.class),
            entry("entry", Pages.OfEntry.class),
            entry("embed", Pages.OfEmbed.class),
            entry("page", Pages.OfProse.class),
            entry("home", Pages.OfHome.class),
            entry("list", Pages.OfList.class),
            entry("listing", ListingView.class),
            entry("sources", Pages.OfSources.class),
            entry("search", Pages.OfTool.class),
            entry("sitemap", Sitemap.Urls.class),
            entry("Site", Globals.About.class),
            entry("Language", LanguageView.class),
            entry("Link", LinkView.class),
            entry("Group of links", LinkGroup.class),
            entry("Menu item", MenuItem.class),
            entry("Field", FieldView.class),
            entry("Block", FieldView.BlockView.class),
            entry("Score", FieldView.ScoreView.class),
            entry("Slot", FieldView.SlotView.class),
            entry("Source", SourceView.class),
            entry("Source with its entries", Pages.OfSources.Item.class),
            entry("Column", ListingView.Column.class),
            entry("Group of rows", ListingView.Group.class),
            entry("Row", ListingView.Row.class),
            entry("Cell", ListingView.Cell.class));

    private final List<String> manual;

    ThemeManualTest() throws IOException {
        manual = Files.readAllLines(Path.of("docs/themes.md"));
    }

    @Test
    void everyTemplateIsListed() throws IOException {
        Path folder = THEME.resolve("templates");
        try (Stream<Path> files = Files.walk(folder)) {
            List<String> templates = files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file)
                            .toString()
                            .replace('\\', '/')
                            .replace(".mustache", ""))
                    .toList();

            assertThat(table("Template").flatMap(row -> names(row.get(0) + row.get(1))))
                    .containsExactlyInAnyOrderElementsOf(templates);
        }
    }

    @Test
    void everyRowHasJustTheVariablesOfItsView() {
        List<List<String>> rows =
                Stream.concat(table("Template"), table("Value")).toList();

        assertThat(rows.stream().map(ThemeManualTest::subject)).containsExactlyInAnyOrderElementsOf(VIEWS.keySet());
        assertThat(rows)
                .allSatisfy(row -> assertThat(names(row.get(2)))
                        .containsExactlyInAnyOrderElementsOf(variables(VIEWS.get(subject(row)))
                                .map(Method::getName)
                                .toList()));
    }

    @Test
    void everyViewInsideAnotherHasARow() {
        Stream<Type> inner = VIEWS.values().stream()
                .flatMap(ThemeManualTest::variables)
                .map(Method::getGenericReturnType)
                .flatMap(type -> type instanceof ParameterizedType container
                        ? Arrays.stream(container.getActualTypeArguments())
                        : Stream.of(type))
                .filter(type -> type instanceof Class<?> plain && plain.isRecord());

        assertThat(inner).isNotEmpty().allMatch(VIEWS::containsValue);
    }

    @Test
    void everyStyleVariableIsListed() throws IOException {
        List<String> set = Pattern.compile("(--[\\w-]+):")
                .matcher(Files.readString(THEME.resolve("styles/1-variables.css")))
                .results()
                .map(match -> match.group(1))
                .toList();

        assertThat(table("Variable").flatMap(row -> names(row.get(0)))).containsExactlyInAnyOrderElementsOf(set);
    }

    private static Stream<Method> variables(Class<?> view) {
        return Arrays.stream(view.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !Modifier.isStatic(method.getModifiers()))
                .filter(method -> method.getParameterCount() == 0)
                .filter(method -> !Set.of("toString", "hashCode").contains(method.getName()));
    }

    /** The rows of the table with this first heading. */
    private Stream<List<String>> table(String heading) {
        return manual.stream()
                .dropWhile(line -> !line.startsWith("| " + heading + " |"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> List.of(line.substring(1).split("\\|", -1)));
    }

    private static String subject(List<String> row) {
        return names(row.get(0)).findFirst().orElse(row.get(0).strip());
    }

    private static Stream<String> names(String cell) {
        return Pattern.compile("`([^`]+)`").matcher(cell).results().map(match -> match.group(1));
    }
}
