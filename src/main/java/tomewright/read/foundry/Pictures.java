package tomewright.read.foundry;

import java.util.Optional;
import java.util.regex.Pattern;

/** Paths of images, which Foundry counts from its data folder. */
final class Pictures {
    private static final Pattern FOUNDRYS_OWN = Pattern.compile("/?(?:icons|systems|ui|cards)/.*|");
    private static final Pattern OF_A_PACKAGE = Pattern.compile("/?(?:modules|worlds)/.*");

    private Pictures() {}

    /** Empty for the art that comes with Foundry and the system, which no project has. */
    static Optional<String> address(String path) {
        return FOUNDRYS_OWN.matcher(path).matches()
                ? Optional.empty()
                : Optional.of(path.contains(":") || path.startsWith("/") ? path : "/" + path);
    }

    /** Every document has an icon, and those of a module are seldom copied with its packs. */
    static Optional<String> portrait(String path) {
        return address(path).filter(any -> !OF_A_PACKAGE.matcher(path).matches());
    }
}
