package io.extremum.problem.design;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault is refused with its place and its cause. */
class DesignRefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "interest": ["kn"]                                      | /interest/0            | did you mean 'km'
            "interest": ["km", "km"]                                | /interest/1            | twice
            "factors": {"s": {"lower": 0}}                          | /factors/s             | 'upper'
            "factors": {"s": {"levels": [1, 3], "upper": 2}}        | /factors/s/levels      | outside
            "runs": 0                                               | /runs                  | at least 1
            "parameters": null                                      | /parameters            | warmStart
            "scaling": "relative", "parameters": {"vmax": {}, "km": {}} | /parameters/vmax   | which is 0
            "prior": {"covariance": [[1, 2], [2, 1]]}               | /prior/covariance      | positive definite
            "robust": {"covariance": [[-1, 0], [0, 1]]}             | /robust/covariance     | semidefinite
            "robust": {"radius": 1}                                 | /robust/covariance     | is needed
            "candidates": {"s": [0.5, 7]}                           | /candidates            | row 2
            "previous": [{}]                                        | /previous/0/constants  | 's'
            "previous": [{"constants": {"s": -0.064}}]              | /previous/0            | fails
            "sampling": {"times": [1]}                              | /sampling              | 'states'
            "options": {"method": "relax-and-round"}                | /options/method        | column-generation
            """)
    void withoutStates(String change, String pointer, String cause) {
        assertThat(refusal("michaelis-menten-d-optimal", change))
                .startsWith(pointer + ":")
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "sampling": null                                          | /sampling                 | 'times'
            "sampling": {"times": [2, 1]}                             | /sampling/times/1         | ascend
            "sampling": {"times": [1, 13]}                            | /sampling/times/1         | after the end
            "sampling": {"times": [1], "perObservable": {"z": 1}}     | /sampling/perObservable/z | no observable
            "runs": 3                                                 | /runs                     | without states
            "pauses": [{"from": 0, "to": 13}]                         | /pauses                   | inside a pause
            "costs": {"budget": 1, "measurements": {"y": -1}}         | /costs/measurements/y     | 0 or more
            "horizon": {"end": {"lower": 12, "upper": 20}}            | /horizon/end              | fixed end
            "previous": [{"times": [1]}]                              | /previous/0/controls      | 'u'
            "previous": [{"controls": {"u": {"value": 1}}}]           | /previous/0               | no measurement
            "constraints": {"c": "blood <= final(blood)"}             | /constraints/c            | not both
            "constraints": {"c": "at(13, blood) <= 1"}                | /constraints/c            | no time of the horizon
            """)
    void withStates(String change, String pointer, String cause) {
        assertThat(refusal("two-compartment-infusion-input", change))
                .startsWith(pointer + ":")
                .contains(cause);
    }

    private static String refusal(String example, String change) {
        return Requests.designing(Requests.with(Requests.example(example), change))
                .refusal();
    }
}
