package tomewright.read.book;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes page numbers and running titles out of pasted text, so that what they interrupted runs on. */
final class PageFurniture {
    private static final Pattern NUMBER = Pattern.compile("(?i)(?:page |[-–—] ?)?\\d{1,3}(?: of \\d{1,3}| ?[-–—])?");
    private static final Pattern NUMBERED =
            Pattern.compile("(\\d{1,3}) (\\p{Lu}.{5,150})|(\\p{Lu}.{5,150}) (\\d{1,3})");

    /** What a number in the next line belongs to. */
    private static final Pattern AWAITS_NUMBER =
            Pattern.compile("(?i).*\\b(?:perception|dc|class|points|ac|hp|cr|challenge|level):?");

    /** Numbers that stand closer than this many lines are a table's. */
    private static final int SHORTEST_PAGE = 8;

    private final List<Line> lines;
    private final BitSet furniture = new BitSet();

    private PageFurniture(List<Line> lines) {
        this.lines = lines;
    }

    static List<Line> remove(List<Line> lines) {
        var page = new PageFurniture(lines);
        page.findNumbers();
        page.findNumberedTitles();
        page.findNeighbours();
        return page.rest();
    }

    private void findNumbers() {
        int[] numbers = IntStream.range(0, lines.size())
                .filter(at -> NUMBER.matcher(words(at)).matches() && !isAwaited(at))
                .toArray();
        for (int i = 0; i < numbers.length; i++) {
            if ((i == 0 || numbers[i] - numbers[i - 1] >= SHORTEST_PAGE)
                    && (i + 1 == numbers.length || numbers[i + 1] - numbers[i] >= SHORTEST_PAGE)) {
                furniture.set(numbers[i]);
            }
        }
    }

    private boolean isAwaited(int at) {
        return AWAITS_NUMBER.matcher(words(at - 1)).matches() && !words(at + 1).matches("\\d.*");
    }

    /** A title that comes back with one page's number after another. */
    private void findNumberedTitles() {
        record Sighting(int line, int page) {}
        Map<String, List<Sighting>> titles = new HashMap<>();
        for (int at = 0; at < lines.size(); at++) {
            Matcher numbered = NUMBERED.matcher(words(at));
            if (numbered.matches() && mayBeTitle(words(at).replaceAll("^\\d+ | \\d+$", ""))) {
                boolean first = numbered.group(1) != null;
                titles.computeIfAbsent(numbered.group(first ? 2 : 3), none -> new ArrayList<>())
                        .add(new Sighting(at, Integer.parseInt(numbered.group(first ? 1 : 4))));
            }
        }
        for (List<Sighting> seen : titles.values()) {
            boolean running = IntStream.range(1, seen.size()).allMatch(i -> {
                int pages = seen.get(i).page() - seen.get(i - 1).page();
                return pages > 0
                        && pages <= 2
                        && seen.get(i).line() - seen.get(i - 1).line() >= SHORTEST_PAGE;
            });
            if (running && seen.size() > 1) {
                seen.forEach(sighting -> furniture.set(sighting.line()));
            }
        }
    }

    private static boolean mayBeTitle(String words) {
        return Titles.isOne(words) && !AWAITS_NUMBER.matcher(words).matches();
    }

    /** A line that stands beside a page number again and again. It gives away the numbers that were in doubt. */
    private void findNeighbours() {
        Map<String, List<Integer>> places = IntStream.range(0, lines.size())
                .filter(at -> !words(at).isEmpty())
                .boxed()
                .collect(Collectors.groupingBy(this::words));
        List<Integer> titles = places.values().stream()
                .filter(same -> same.size() > 2
                        && same.stream().filter(this::isBesideNumber).count() > same.size() * 2L / 3)
                .flatMap(List::stream)
                .toList();
        for (int title : titles) {
            if (!isBesideNumber(title)) {
                IntStream.of(title - 1, title + 1)
                        .filter(at -> NUMBER.matcher(words(at)).matches())
                        .limit(1)
                        .forEach(furniture::set);
            }
            furniture.set(title);
        }
    }

    private boolean isBesideNumber(int at) {
        return !furniture.get(Math.max(0, at - 2), at + 3).isEmpty();
    }

    /** The space around a page's end goes with it, as does any in the middle of a sentence. */
    private List<Line> rest() {
        List<Line> rest = new ArrayList<>();
        int from = 0;
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            if (!line.isSpace() && !furniture.get(at)) {
                boolean runsOn = !furniture.get(from, at).isEmpty()
                        || (line.isWorded()
                                && Character.isLowerCase(line.words().charAt(0)));
                if (from < at
                        && !rest.isEmpty()
                        && (!runsOn || rest.get(rest.size() - 1).endsSentence())) {
                    rest.add(lines.get(from).blank());
                }
                rest.add(line);
                from = at + 1;
            }
        }
        return rest;
    }

    private String words(int at) {
        return at < 0 || at >= lines.size() ? "" : lines.get(at).words();
    }
}
