package io.extremum.problem.scenario;

import io.extremum.problem.formula.Layout.Block;
import io.extremum.problem.formula.Unknowns;
import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which of a request's variables or parameters all scenarios share, and which each has for itself.
 *
 * @param shared places in the vector of the unknowns, ascending, as {@code own} are
 */
public record Sharing(Unknowns unknowns, List<Block> sharedBlocks, List<Block> ownBlocks, int[] shared, int[] own) {

    public static Sharing of(Unknowns unknowns, @Nullable Map<String, Variable> declared) {
        List<Block> shared = blocks(unknowns, Objects.requireNonNullElse(declared, Map.of()), false);
        List<Block> own = blocks(unknowns, Objects.requireNonNullElse(declared, Map.of()), true);
        return new Sharing(unknowns, shared, own, places(shared), places(own));
    }

    /** The shared ones among the values of all unknowns. */
    public Map<String, Numbers> sharedByName(double[] values) {
        return without(ownBlocks, values);
    }

    public Map<String, Numbers> ownByName(double[] values) {
        return without(sharedBlocks, values);
    }

    private Map<String, Numbers> without(List<Block> blocks, double[] values) {
        Map<String, Numbers> named = unknowns.layout().byName(values);
        blocks.forEach(block -> named.remove(block.name()));
        return named;
    }

    private static List<Block> blocks(Unknowns unknowns, Map<String, Variable> declared, boolean areOwn) {
        return unknowns.layout().blocks().stream()
                .filter(block -> areOwn
                        == Boolean.TRUE.equals(Objects.requireNonNull(declared.get(block.name()))
                                .perScenario()))
                .toList();
    }

    private static int[] places(List<Block> blocks) {
        return blocks.stream()
                .flatMapToInt(block -> IntStream.range(block.offset(), block.offset() + block.count()))
                .toArray();
    }
}
