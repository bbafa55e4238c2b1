package tomewright.build;

/** Hears how a build is getting on. Steps may be told from several threads. */
public interface Progress {
    Progress SILENT = new Progress() {};

    enum Stage {
        READING,
        LINKING,
        WRITING
    }

    default void begin(Stage stage, int steps) {}

    default void step() {}
}
