package io.extremum.problem;

import io.extremum.engine.input.InvalidInputException;
import java.util.List;

/**
 * One kind of problem. A public class below this package with a constructor without arguments is found by {@link Kinds}
 * and gets its routes, its OpenAPI operations and its examples (from {@code examples/NAME/}) with no further line. One
 * instance serves all threads.
 *
 * <p>The three records are the kind's contract. A component is required unless it is {@code @Nullable}, and is described
 * by {@code @Schema(description = …)}. A record's constructor may throw {@link InvalidInputException} with a pointer
 * relative to that record.
 *
 * @param <Q> the JSON body, less its {@code options}
 * @param <O> the kind's own options: a {@code @Nullable} enum {@code method} that has {@code AUTO}, and any others but
 *     the {@link CommonOptions}
 * @param <R> the fields that the kind adds to those of every {@link Result}
 */
public interface ProblemKind<Q extends Record, O extends Record, R extends Record> {

    /** The name in routes, such as {@code least-squares}. */
    String name();

    /** One sentence for the OpenAPI document. */
    String summary();

    Class<Q> requestType();

    Class<O> optionsType();

    Class<R> resultType();

    /**
     * Checks the request and builds the engine's model. This runs when a job is submitted and may run again on a worker,
     * so it finds every fault of the request and leaves all heavy work to {@link Prepared#solver()}.
     */
    Prepared<R> prepare(Q request, Context<O> context);

    /** As {@link #prepare}, for a body that is not JSON. The bytes are as sent, after gunzip. */
    default Prepared<R> prepareFile(byte[] file, Context<O> context) {
        throw InvalidInputException.at("", "the body must be a JSON object; '" + name() + "' reads no model file");
    }

    /** The model file formats that {@link #prepareFile} reads. */
    default List<String> fileFormats() {
        return List.of();
    }

    /** The file parts that a multipart request may hold beside {@code problem}; see {@link Context#part}. */
    default List<String> fileParts() {
        return List.of();
    }

    /** Small bodies, a few milliseconds each, that are solved repeatedly at start-up to get the hot paths compiled. */
    default List<String> warmUpBodies() {
        return List.of();
    }
}
