package tomewright.kind.book;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Stat.Duration;
import tomewright.model.Value;

/** {@code Instantaneous}, {@code 8 hours}, {@code Concentration, up to 1 minute}, {@code Until dispelled}. */
final class DurationReader extends StatReader {
    private static final Pattern BEFORE = pattern("(conc(?:entration)?\\b\\.?[,:;]? ?\\(?)?(up to )?");
    private static final Pattern AFTER = pattern(",? \\(?conc(?:entration)?\\b\\.?\\)?$");
    private static final Pattern SPAN = pattern(TimeReader.SPAN + "\\)?");
    private static final Pattern INSTANT = pattern("instant(?:aneous)?\\b");
    private static final Pattern PERMANENT = pattern("permanent\\b|(?=until dispelled)");

    @Override
    @Nullable
    Value parse(String text) {
        Matcher after = AFTER.matcher(text);
        boolean trailing = after.find();
        String words = trailing ? text.substring(0, after.start()) : text;
        Matcher before = BEFORE.matcher(words);
        boolean concentration = (before.lookingAt() && before.group(1) != null) || trailing;
        String rest = words.substring(before.end());

        Matcher span = SPAN.matcher(rest);
        if (span.lookingAt()) {
            boolean whole = span.end() == rest.length() && (concentration || before.group(2) == null);
            return keeping(text, whole, new Duration(Duration.Type.TIMED, TimeReader.span(span, null), concentration));
        }
        Matcher instant = INSTANT.matcher(rest);
        Matcher word = instant.lookingAt() ? instant : PERMANENT.matcher(rest);
        if (word.lookingAt()) {
            Duration.Type type = instant.lookingAt() ? Duration.Type.INSTANTANEOUS : Duration.Type.PERMANENT;
            return keeping(text, endsAt(rest, word.end()) && !concentration, new Duration(type, null, concentration));
        }
        return concentration ? new Value.Worded(text, new Duration(Duration.Type.TIMED, null, true)) : null;
    }

    @Override
    String phrase(Structure structure) {
        String type = structure.text("type");
        String span = TimeReader.amount(structure);
        boolean concentration = structure.flag("concentration") || type.equalsIgnoreCase("concentration");
        if (span.isEmpty()) {
            return concentration && !type.equalsIgnoreCase("concentration") ? "Concentration, " + type : type;
        }
        return concentration ? "Concentration, up to " + span : span;
    }
}
