package tomewright.read.book;

import java.util.List;

/** How a book prints one kind of entry: a name, a caption below it, labelled values, and prose. */
sealed interface Form permits CreatureForm, SpellForm {
    String kind();

    Labels labels();

    /** The fields without which some labelled lines are no such entry. The search begins at the first. */
    List<String> essentials();

    /** The field that is printed last. */
    String lastField();

    /** The field for the prose around an entry. */
    String loreField();

    boolean hasScores();

    /** Whether these words begin the line below the name, such as "Small fey, neutral". */
    boolean isCaption(String words);

    /** How many of the lines below the values, which no heading interrupts, are still the entry's. */
    int length(List<Line> body);

    void fill(Sheet sheet, Head head, List<Line> body);
}
