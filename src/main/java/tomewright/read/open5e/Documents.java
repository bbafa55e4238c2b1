package tomewright.read.open5e;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.Source;
import tomewright.problem.Rejection;

/** Documents become sources. Licences become pages, since some ask that their text go with what they cover. */
final class Documents {
    private static final Pattern BETWEEN_AUTHORS = Pattern.compile(",? and |[,;] ");

    private Documents() {}

    static void declare(Library library) {
        Rows rows = library.rows();
        rows.all(Model.DOCUMENT)
                .filter(document -> !document.key().isEmpty())
                .forEach(document -> document.reading().declare(source(document, rows)));
        rows.all(Model.LICENSE).filter(licence -> licence.says("desc")).forEach(licence -> page(licence, library));
    }

    private static Source source(Row document, Rows rows) {
        String publisher = rows.name(Model.PUBLISHER, document.text("publisher"));
        String link = document.text("permalink");
        return new Source(
                document.key(),
                document.says("name") ? document.text("name") : document.key(),
                document.key().toUpperCase(Locale.ROOT),
                BETWEEN_AUTHORS
                        .splitAsStream(document.text("author"))
                        .filter(author -> !author.isEmpty())
                        .toList(),
                "",
                link.matches("https?://\\S+") ? link : "",
                document.get("licenses").texts().stream()
                        .map(key -> licence(key, rows))
                        .collect(Collectors.joining(", ")),
                new Phrases(document.reading().strings())
                        .say("published_by", publisher.equalsIgnoreCase(document.text("author")) ? "" : publisher));
    }

    /** A book lacks the rows of its licences, which lie beside the publishers' folders. */
    private static String licence(String key, Rows rows) {
        return rows.find(Model.LICENSE, key).map(rows::name).orElseGet(() -> switch (key) {
            case "cc-by-40" -> "CC BY 4.0";
            case "ogl-10a" -> "OGL 1.0a";
            default -> key.toUpperCase(Locale.ROOT);
        });
    }

    private static void page(Row licence, Library library) {
        try {
            licence.reading()
                    .page(new Page(
                            "licenses/" + Names.slug(licence.key()) + "/",
                            library.rows().name(licence),
                            "",
                            new Conversion(licence, library).prose(licence),
                            licence.position()));
        } catch (Rejection rejection) {
            licence.reading().problems().add(rejection.problem());
        }
    }
}
