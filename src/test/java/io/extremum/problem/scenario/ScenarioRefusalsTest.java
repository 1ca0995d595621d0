package io.extremum.problem.scenario;

import static io.extremum.problem.scenario.Requests.control;
import static io.extremum.problem.scenario.Requests.nlp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.extremum.engine.input.LimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioRefusalsTest {
    private static final String NLP = """
            {'variables': {'size': {}, 'made': {'perScenario': true}}, 'constants': {'demand': 1, 'table': [1, 2]},
             'minimize': 'size^2 + (made - table[demand])^2', 'constraints': {'limit': 'made <= size'}, %s}""";
    private static final String CONTROL = """
            {'states': {'x': {'rate': 'u + p', 'initial': 0}}, 'controls': {'u': {}}, 'parameters': {'p': {'perScenario': true}},
             'constants': {'k': 1}, 'horizon': {'end': {'lower': 1, 'upper': 5}}, 'minimize': 'integral(u^2 + x^2)', %s}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'scenarios': []                                                  | /scenarios: at least one
            'aggregate': 'worst-case'                                        | /aggregate: needs 'scenarios'
            'scenarios': [{'constants': {'demnad': 1}}]                      | /scenarios/0/constants/demnad: the request has no constant 'demnad'; did you mean 'demand'?
            'scenarios': [{'over': {'size': [1]}}]                           | /scenarios/0/over/size: the request has no constant
            'scenarios': [{'over': {'table': [1]}}]                          | /scenarios/0/over/table: is an array
            'scenarios': [{'over': {'demand': []}}]                          | /scenarios/0/over/demand: expected an array
            'scenarios': [{'over': {'demand': [1, null]}}]                   | /scenarios/0/over/demand/1:
            'scenarios': [{'over': {'demand': [0]}, 'constants': {'demand': 1}}] | /scenarios/0/over/demand: is also set
            'scenarios': [{'over': {'demand': {'from': 0, 'to': 1}}}]        | /scenarios/0/over/demand/count: give either
            'scenarios': [{'over': {'demand': {'from': 0, 'to': 1, 'step': 0}}}] | /scenarios/0/over/demand/step: must be
            'scenarios': [{'over': {'demand': {'from': 0, 'to': 1, 'count': 2, 'spacing': 'log'}}}] | /scenarios/0/over/demand/spacing: log needs
            'scenarios': [{'name': 'a-1'}, {'name': 'a', 'over': {'demand': [0, 1]}}] | /scenarios/1/name: the name 'a-1' is used twice
            'scenarios': [{'weight': -1}]                                    | /scenarios/0/weight: must be
            'scenarios': [{'weight': 'size'}]                                | /scenarios/0/weight:
            'scenarios': [{'weight': 0}]                                     | /scenarios: every weight is 0
            'scenarios': [{}, {'maximize': 'size'}]                          | /scenarios/1/maximize: all objectives must have one sense
            'scenarios': [{'constraints': {'c': 'sise <= 1'}}]               | /scenarios/0/constraints/c: unknown name 'sise'
            'scenarios': [{'definitions': {'size': 1}}]                      | /scenarios/0/definitions/size: the request declares
            'scenarios': [{}], 'coupling': {'c': 'made <= 1'}                | /coupling/c: 'made' differs from scenario to scenario
            'scenarios': [{}], 'coupling': {'limit': 'across(made) <= 1'}    | /coupling/limit: one of the 'constraints' is also named
            'scenarios': [{}], 'coupling': {'c': 'across(across(made)) <= 1'} | /coupling/c:
            'scenarios': [{}], 'sweep': [{'weight': 2}]                      | /sweep/0/weight: a sweep adds nothing up
            'scenarios': [{}], 'options': {'method': 'bfgs'}                 | /options/method: 'bfgs' cannot take
            """)
    void aFaultInAProgramIsNamed(String fields, String fault) {
        assertThat(nlp(NLP.formatted(fields)).refusal()).startsWith(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'scenarios': [{'states': {'y': {'rate': 1}}}]                    | /scenarios/0/states/y: the model has no state
            'scenarios': [{'controls': {'u': {'perScenario': true}}}]        | /scenarios/0/controls/u/perScenario: belongs
            'scenarios': [{'controls': {'u': {'levels': [0, 1]}}}]           | /controls: controls with 'levels' cannot
            'scenarios': [{}], 'coupling': {'c': 'across(x) <= 1'}           | /coupling/c: 'across(x)' at column 1 changes with time
            'scenarios': [{}], 'coupling': {'c': 'p <= 1'}                   | /coupling/c: 'p' differs
            'scenarios': [{}], 'coupling': {'c': 'across(p) <= u'}           | /coupling/c: 'u' differs
            'scenarios': [{}], 'coupling': {'c': 'across(at(2, x)) <= 1'}    | /coupling: on a free horizon
            'scenarios': [{}, {'minimize': 'at(2, x)'}]                      | /scenarios/1: the control 'u' is shared
            'scenarios': [{}], 'sweep': [{'minimize': 'at(2, x)'}]           | /sweep/0: the control 'u' is shared
            'scenarios': [{}, {'constraints': ['u <= x']}]                   | /options/interpolation: is needed
            """)
    void aFaultInAControlProblemIsNamed(String fields, String fault) {
        assertThat(control(CONTROL.formatted(fields)).refusal()).startsWith(fault);
    }

    @Test
    void aFaultInACommonFormulaNamesTheScenarioThatBringsItOut() {
        assertThat(nlp(NLP.formatted("'scenarios': [{'name': 'd', 'over': {'demand': [0, 1, 2]}}]"))
                        .refusal())
                .startsWith("/minimize: ")
                .endsWith("(in the scenario 'd-2')");
    }

    @Test
    void droppedConstraintsGetAWarning() {
        assertThat(nlp(NLP.formatted("'scenarios': [{'name': 'free', 'constraints': {'cap': 'made <= 9'}}]"))
                        .solve()
                        .text("warnings.0"))
                .isEqualTo("the scenario 'free' replaces all constraints, and so goes without 'limit'");
    }

    @Test
    void tooManyScenariosAreRefusedBeforeTheyAreMade() {
        assertThatExceptionOfType(LimitException.class)
                .isThrownBy(
                        nlp(NLP.formatted("'scenarios': [{'over': {'demand': {'from': 0, 'to': 1, 'step': 1e-300}}}]"))
                                ::prepare)
                .withMessageContaining("limit of 10000");
        assertThatExceptionOfType(LimitException.class)
                .isThrownBy(
                        control(
                                        CONTROL.formatted(
                                                "'scenarios': [{'over': {'k': {'from': 0, 'to': 1, 'count': 9000}}}], 'options': {'intervals': 1000}"))
                                ::prepare)
                .withMessageContaining("variables");
    }
}
