package io.extremum.problem.dynamic;

import static io.extremum.problem.dynamic.Overrides.orNone;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.Limits;
import io.extremum.problem.formula.Variable;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a model description and writes it out: {@code new ModelReader(request, limits).read()}. */
public final class ModelReader {
    /** Finding out which constants can be live costs one translation each. */
    private static final int MOST_CONSTANTS_TRIED = 16;

    private final DynamicRequest request;
    private final Limits limits;
    private Map<String, Variable> factors = Map.of();
    private Set<String> live = Set.of();
    private boolean differentiatesConstants;

    public ModelReader(DynamicRequest request, Limits limits) {
        this.request = request;
        this.limits = limits;
    }

    /** Further quantities that are constant in time, declared at {@code /factors}. */
    public ModelReader withFactors(@Nullable Map<String, Variable> given) {
        factors = orNone(given);
        return this;
    }

    /**
     * Keeps these constants as parameters of the engine's model, so that they can change without new code. One that
     * serves as an index or a range stays a number: {@link TranslatedModel#liveConstants} tells. Other names are ignored.
     */
    public ModelReader withLiveConstants(Collection<String> names, boolean areDifferentiated) {
        live = new LinkedHashSet<>(names);
        live.retainAll(orNone(request.constants()).keySet());
        differentiatesConstants = areDifferentiated;
        return this;
    }

    public TranslatedModel read() {
        try {
            return read(live);
        } catch (InvalidInputException fault) {
            if (live.isEmpty()) {
                throw fault;
            }
            return withMostLive();
        }
    }

    /** As {@link #read}, but a live constant that has to be a number is a fault. */
    public TranslatedModel readAllLive() {
        return read(live);
    }

    /** A fault that remains without live constants is the request's own. */
    private TranslatedModel withMostLive() {
        TranslatedModel best = read(Set.of());
        Set<String> kept = new LinkedHashSet<>();
        for (String name : live.stream().limit(MOST_CONSTANTS_TRIED).toList()) {
            kept.add(name);
            try {
                best = read(kept);
            } catch (InvalidInputException needsANumber) {
                kept.remove(name);
            }
        }
        return best;
    }

    private TranslatedModel read(Set<String> liveConstants) {
        Declarations names = new Declarations(request, factors, liveConstants, differentiatesConstants, limits);
        return new TranslatedModel(names, Layers.of(request));
    }
}
