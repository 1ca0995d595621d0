package io.extremum.format.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares the names in a model with the headers that people write. */
public final class HeaderNames {
    private static final Pattern UNIT = Pattern.compile("[(\\[].*", Pattern.DOTALL);
    private static final Pattern JOINERS = Pattern.compile("[\\s\\p{Z}_-]++");

    private HeaderNames() {}

    /** Equal for names that differ in letter case or in how their accents are encoded. */
    public static String folded(String name) {
        return Normalizer.normalize(Cells.trim(name), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Also equal for {@code Flow rate (l/s)} and {@code flow_rate}. */
    public static String bare(String name) {
        return JOINERS.matcher(UNIT.matcher(folded(name)).replaceFirst("")).replaceAll("");
    }
}
