package tomewright.problem;

/** Leads from an offset in some text back to the file that it came from. */
interface Locator {
    String path();

    Location locate(int offset);
}
